import { heightOf } from '../../../../data/clipboard/rectangles.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { arrangementOf } from '../../../../data/rows/arrangement.js';
import type { RowEntry } from '../../../../data/rows/row-model.js';
import { sameList } from '../../../shared/same-list.js';
import type { CellRectangle } from '../../api/cell-ranges.js';
import type { GridApi } from '../../api/grid-api.js';
import { endOf, rangeColumnIds } from '../clipboard/target-cells.js';
import { EDITING } from '../editing/service.js';

/** A cell, by its row's position among the visible rows of all pages. */
export interface CellPlace {
  readonly position: number;
  readonly columnId: string;
}

/** Identifies a row. A new row is known by its record, because it gets another key when it is saved. */
type RowMark = Pick<RowEdit, 'key'> | undefined;

export interface SelectedRange extends CellRectangle {
  /** The corner at which the user started. */
  readonly anchor: CellPlace;
  /** The opposite corner, which Shift moves. */
  readonly head: CellPlace;
  /** Each row of the range or, if it is long, the first and the last. A server's row has no mark until it is loaded. */
  readonly marks: readonly RowMark[];
}

/** A range with up to this many rows follows each of them. A longer one lies between its first and its last row. */
const MAX_MARKS = 1000;

/** A row that has moved is looked for this many rows above and below, so that the cost does not grow with the table. */
const REACH = 5000;

/** Holds the selected ranges, and keeps them on their rows and columns when those move. */
export class RangeList {
  ranges: readonly SelectedRange[] = [];

  readonly #grid: GridApi;
  /** What the positions of the ranges depend on. */
  #inputs: unknown[] = [];
  #arrangement = '';

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  /** Returns the range between two cells. */
  between(anchor: CellPlace, head: CellPlace): SelectedRange {
    const order = rangeColumnIds(this.#grid);
    const [from, to] = [anchor, head].map(({ columnId }) => order.indexOf(columnId)) as [number, number];
    const [top, bottom] = [Math.min(anchor.position, head.position), Math.max(anchor.position, head.position)];
    const columnIds = order.slice(Math.min(from, to), Math.max(from, to) + 1);
    return { top, bottom, columnIds, anchor, head, marks: this.#marksOf(top, bottom) };
  }

  /** Returns the row at a position, if it is loaded. */
  entryAt(position: number): RowEntry | undefined {
    const { window } = this.#grid.paging;
    const entry = this.#read(position, 1)[0] ?? window.entries[position - window.start];
    return entry?.kind === 'loading' ? undefined : entry;
  }

  /** Finds the ranges again after an update. Returns false if neither the rows nor the columns have changed. */
  follow(): boolean {
    const { source, paging, columns } = this.#grid;
    const arrangement = arrangementOf(paging.query);
    const { model, remote } = source;
    const inputs = [model, model?.version, paging.count, arrangement, columns, remote && paging.window];
    if (paging.busy || source.loading || sameList(inputs, this.#inputs)) return false;
    this.#inputs = inputs;
    // In another order, the selected rows lie all over the table. Only the cell at the head stays selected.
    const ranges = arrangement === this.#arrangement ? this.ranges : this.ranges.slice(-1).map(headOf);
    const keepsUnloaded = arrangement === this.#arrangement;
    this.#arrangement = arrangement;
    const order = rangeColumnIds(this.#grid);
    const finder = this.#finder();
    this.ranges = ranges.flatMap((range) => {
      const columnIds = order.filter((id) => range.columnIds.includes(id));
      return columnIds.length ? this.#relocate({ ...range, columnIds }, finder, keepsUnloaded) : [];
    });
    return true;
  }

  #read(start: number, size: number): RowEntry[] {
    const { source, paging } = this.#grid;
    return source.model?.readNow(paging.query, start, size).entries ?? [];
  }

  #markOf(entry: RowEntry | undefined): RowMark {
    if (!entry || entry.kind === 'loading') return undefined;
    const key = this.#grid.keyOf(entry);
    return this.#grid.get(EDITING)?.edits.rows.get(key) ?? { key };
  }

  #marksOf(top: number, bottom: number): RowMark[] {
    const size = bottom - top + 1;
    if (size > MAX_MARKS) return [top, bottom].map((position) => this.#markOf(this.entryAt(position)));
    const entries = this.#read(top, size);
    return Array.from({ length: size }, (_, at) => this.#markOf(entries[at] ?? this.entryAt(top + at)));
  }

  /** Returns a function that finds a row near where it was. It reads the rows around a place only once. */
  #finder(): (key: string, near: number) => number | undefined {
    const grid = this.#grid;
    const positions = new Map<string, number>();
    const searched = new Set<string>();
    const note = (start: number, entries: readonly RowEntry[]): void =>
      entries.forEach((entry, at) => positions.set(grid.keyOf(entry), start + at));
    note(grid.paging.window.start, grid.paging.window.entries);
    return (key, near) => {
      for (const size of [100, REACH]) {
        for (const side of [0, 1, -1]) {
          const start = (Math.floor(near / size) + side) * size;
          if (positions.has(key) || start < 0 || searched.has(`${start}+${size}`)) continue;
          searched.add(`${start}+${size}`);
          note(start, this.#read(start, size));
        }
      }
      return positions.get(key);
    };
  }

  /** Returns the ranges that now hold a range's rows. There are several if other rows have come between them. */
  #relocate(
    range: SelectedRange,
    find: (key: string, near: number) => number | undefined,
    keepsUnloaded: boolean,
  ): SelectedRange[] {
    const grid = this.#grid;
    const { top, bottom, marks } = range;
    const isLong = marks.length < heightOf(range);
    const old = marks.map((_, at) => (isLong && at ? bottom : top + at));
    const found = marks.map((mark, at) => mark && find(mark.key, old[at]!));
    const firstFound = found.findIndex((position) => position !== undefined);
    const shift = firstFound < 0 ? 0 : found[firstFound]! - old[firstFound]!;
    const last = endOf(grid) - 1;
    const positions = found.flatMap((position, at) => {
      if (position !== undefined) return position <= last ? position : [];
      const assumed = old[at]! + shift;
      if (isLong) return firstFound >= 0 || grid.source.remote ? Math.max(Math.min(assumed, last), 0) : [];
      const isUnknown = keepsUnloaded && assumed >= 0 && assumed <= last && (!marks[at] || !this.entryAt(assumed));
      return isUnknown ? assumed : [];
    });

    const runs: [top: number, bottom: number][] = [];
    for (const position of positions.sort((a, b) => a - b)) {
      const run = runs.at(-1);
      if (run && (isLong || position <= run[1] + 1)) run[1] = position;
      else runs.push([position, position]);
    }
    const isUpwards = range.head.position < range.anchor.position;
    const ends = [range.columnIds[0]!, range.columnIds.at(-1)!];
    const [from, to] = range.head.columnId === ends[0] ? ends.reverse() : ends;
    return (isUpwards ? runs.reverse() : runs).map(([first, end]) => {
      const fresh = this.#marksOf(first, end);
      const isSame = fresh.length === marks.length;
      return {
        top: first,
        bottom: end,
        columnIds: range.columnIds,
        anchor: { position: isUpwards ? end : first, columnId: from! },
        head: { position: isUpwards ? first : end, columnId: to! },
        marks: fresh.map((mark, at) => mark ?? (isSame ? marks[at] : undefined)),
      };
    });
  }
}

/** Returns the cell at a range's head as a range. */
function headOf({ head, top, marks }: SelectedRange): SelectedRange {
  const { position, columnId } = head;
  const mark = position === top ? marks[0] : marks.at(-1);
  return { top: position, bottom: position, columnIds: [columnId], anchor: head, head, marks: [mark] };
}
