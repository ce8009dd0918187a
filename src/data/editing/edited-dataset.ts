// Lays the user's edits over rows that are in memory.
import type { EditState } from '../rows/row-model.js';
import type { Edits } from './edits.js';
import type { RowEdit } from './row-edit.js';

/** The rows with all edits applied. A later change of a cell is made in place, by `replaceRow`. */
export interface EditedDataset {
  readonly rows: unknown[];
  readonly state: EditState;
}

/**
 * Finds each edited row among the source's rows, and takes its present values. Returns true if that has changed a row
 * with something to save.
 *
 * @param locate - Returns the indexes of the source's rows that have these keys.
 */
export function rebaseEdits(
  edits: Edits,
  source: readonly unknown[],
  locate: (keys: string[]) => ReadonlyMap<string, number>,
): boolean {
  const moved = [...edits.rows.values()].filter((row) => !row.isNew && !row.isBasedOn(source[row.sourceIndex]));
  const found = locate(moved.map(({ key }) => key));
  let hasChanged = false;
  for (const row of moved) {
    row.sourceIndex = found.get(row.key) ?? -1;
    const isGone = row.sourceIndex < 0;
    hasChanged ||= !!row.change && (isGone ? !row.isGone : row.isGone || !row.isBasedOn(source[row.sourceIndex]));
    // A row that the user has removed needs no saving once the source has lost it too.
    if (isGone && row.isRemoved) row.markDeleted();
    else row.isGone = isGone;
    if (!isGone) row.rebase(source[row.sourceIndex]);
  }
  return hasChanged;
}

/** The edited rows that stand in the place of one of the source's rows. */
interface Slot {
  rows: RowEdit[];
}

/** Replays the placements. Returns the slots by index, and the stand-ins of the rows that are held next to another. */
function arrange(edits: Edits, sourceCount: number): [Map<number, Slot>, Map<RowEdit, unknown>] {
  const end: Slot = { rows: [] };
  const slots = new Map([[sourceCount, end]]);
  const slotOf = new Map<RowEdit, Slot>();
  const held = new Map<RowEdit, unknown>();
  for (const row of edits.rows.values()) {
    const isInSource = !row.isNew && !row.isGone;
    const slot = isInSource ? { rows: [] } : end;
    if (isInSource) slots.set(row.sourceIndex, slot);
    slot.rows.push(row);
    slotOf.set(row, slot);
  }
  for (const { rows, after, before, isActive, holds } of edits.placements) {
    if (!isActive) continue;
    const moving = new Set(rows);
    for (const slot of new Set(rows.map((row) => slotOf.get(row))))
      if (slot) slot.rows = slot.rows.filter((row) => !moving.has(row));
    const neighbour = [after, before].find((row) => row && !row.isGone && slotOf.has(row));
    const slot = neighbour ? slotOf.get(neighbour)! : end;
    const at = neighbour ? slot.rows.indexOf(neighbour) + Number(neighbour === after) : slot.rows.length;
    slot.rows = slot.rows.slice(0, at).concat(rows, slot.rows.slice(at));
    // A row that ties with its neighbour in every column stays next to it, because the sort is stable.
    const standIn = neighbour && (held.get(neighbour) ?? neighbour.standIn ?? neighbour.data);
    for (const row of rows) {
      slotOf.set(row, slot);
      if (holds) held.set(row, standIn ?? row.standIn ?? row.base);
    }
  }
  return [slots, held];
}

/** Returns the source's rows with the edits applied. The edits must have been rebased on those rows. */
export function applyEdits(edits: Edits, source: readonly unknown[]): EditedDataset {
  const kept = new Set<number>();
  if (!edits.rows.size) return { rows: source.slice(), state: { placed: source, kept, replaced: [] } };
  const [slots, held] = arrange(edits, source.length);
  const rows = new Array<unknown>(source.length + edits.rows.size);
  const standIns: [index: number, standIn: unknown][] = [];
  let count = 0;
  let next = 0;
  for (const [index, slot] of [...slots].sort(([a], [b]) => a - b)) {
    while (next < index) rows[count++] = source[next++];
    next++;
    for (const row of slot.rows) {
      row.index = row.isShown ? count++ : -1;
      if (row.index < 0) continue;
      rows[row.index] = row.data;
      if (held.has(row)) kept.add(row.index);
      standIns.push([row.index, held.get(row) ?? row.standIn ?? row.data]);
    }
  }
  rows.length = count;
  const placed = rows.slice();
  for (const [index, standIn] of standIns) placed[index] = standIn;
  return { rows, state: { placed, kept, replaced: [] } };
}

/** Shows a row's changed cells, at a cost that does not depend on the number of rows. */
export function replaceRow({ rows, state }: EditedDataset, { index, data }: RowEdit): void {
  if (rows[index] === data) return;
  state.replaced.push({ index, old: rows[index], row: data });
  rows[index] = data;
}
