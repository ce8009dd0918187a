// A track is a column of the `<table>` as it is drawn: one of the table's columns, or a gap that stands for several.
import { headerStacks } from '../../api/cells.js';
import type { CellPlan, GridColumn, GridGroup } from '../../api/columns.js';
import type { ViewApi } from '../../api/grid-api.js';
import { writeAttribute } from '../../api/write-attribute.js';

export interface Track {
  column: GridColumn;
  /** The position of its first column among the visible ones. */
  start: number;
  /** The position after its last column. */
  end: number;
  isGap: boolean;
}

const GAP_PARTS = ['gap'];

export const gapPlan = ({ column }: Track): CellPlan => ({ column, parts: GAP_PARTS });

/** Returns the groups that two columns are both in. */
function sharedGroups(a?: GridColumn, b?: GridColumn): GridGroup[] {
  return a?.groups.filter(({ element }, level) => b?.groups[level]?.element === element) ?? [];
}

/** Returns a track for each position in `drawn`, and a gap for each run of columns between them. */
export function tracksFor(columns: readonly GridColumn[], drawn: ReadonlySet<number>): Track[] {
  const tracks: Track[] = [];
  let gaps = 0;
  let start = 0;
  for (const at of [...drawn, columns.length].sort((a, b) => a - b)) {
    if (at > start) {
      // A gap inside a group belongs to it, so that the group has one header and not one on each side.
      const groups = sharedGroups(columns[start - 1], columns[at]);
      const gap = { id: `\ngap ${gaps++}`, label: '', groups, parts: GAP_PARTS, live: true, resizable: false };
      tracks.push({ column: gap, start, end: at, isGap: true });
    }
    if (columns[at]) tracks.push({ column: columns[at], start: at, end: at + 1, isGap: false });
    start = at + 1;
  }
  return tracks;
}

/** Keeps the plans of the cells that cover a drawn column, with their spans counted in tracks, and adds the gaps. */
export function clipPlans(tracks: readonly Track[], plans: readonly CellPlan[]): CellPlan[] {
  const clipped: CellPlan[] = [];
  let end = 0;
  let next = 0;
  for (const plan of plans) {
    end += plan.colSpan ?? 1;
    const first = next;
    while (next < tracks.length && tracks[next]!.start < end) next++;
    const colSpan = next - first;
    if (colSpan === 1 && tracks[first]!.isGap) clipped.push(gapPlan(tracks[first]!));
    else if (colSpan) clipped.push({ ...plan, colSpan });
  }
  return clipped;
}

/** Calls `visit` for each cell of a table, with the positions of the first and the last track that it covers. */
export function eachCell(
  { tableElement, pinnedRows, rows }: ViewApi,
  visit: (cell: HTMLTableCellElement, first: number, last: number) => void,
): void {
  for (const section of [tableElement?.tHead, tableElement?.tFoot]) {
    const seen = new Set<Element>();
    headerStacks([...(section?.rows ?? [])]).forEach((stack, at) => {
      for (const cell of stack) if (!seen.has(cell)) visit(cell, at, at + cell.colSpan - 1);
      for (const cell of stack) seen.add(cell);
    });
  }
  for (const { cells } of [...pinnedRows, ...rows]) {
    let at = 0;
    for (const { td } of cells.values()) {
      const { colSpan } = td;
      visit(td, at, at + colSpan - 1);
      at += colSpan;
    }
  }
}

/** Tells a screen reader which columns a cell covers, and hides a gap from it. Without tracks, it undoes both. */
export function describeCell(cell: HTMLTableCellElement, first?: Track, last?: Track): void {
  const isGap = !!first?.isGap && first === last;
  const span = first && last && !isGap ? last.end - first.start : 0;
  writeAttribute(cell, 'aria-hidden', isGap || undefined);
  writeAttribute(cell, 'aria-colindex', span > 0 ? first!.start + 1 : undefined);
  writeAttribute(cell, 'aria-colspan', span > cell.colSpan ? span : undefined);
  if (isGap) cell.removeAttribute('data-column');
}
