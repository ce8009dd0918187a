import { isDataRow, readWhole, type Query, type RowEntry, type RowModel } from '../../../../data/rows/row-model.js';
import type { GridApi } from '../../api/grid-api.js';
import { positionInModel } from '../../api/row-lookup.js';
import { areLoaded } from './copy.js';
import { sayNote } from './outcome.js';
import { endOf, isInDoubt } from './target-cells.js';
import { text } from './text.js';

/** Says that the rows are no longer those that the user chose. */
export class RowsMoved extends Error {}

/** Remembers the row at a position, so that a command that has to wait still gets the rows that the user saw. */
export class Bookmark {
  readonly #grid: GridApi;
  readonly #query: Query;
  readonly #key?: string;
  readonly #isInDoubt: boolean;
  #model: RowModel;
  #end: number;

  constructor(
    grid: GridApi,
    public position: number,
  ) {
    this.#grid = grid;
    this.#query = grid.paging.query;
    this.#model = grid.source.model!;
    this.#end = endOf(grid);
    this.#isInDoubt = isInDoubt(grid, position);
    this.#key = this.#isInDoubt ? undefined : this.#keyAt(position);
  }

  /** Whether the table still has the sort, the filters and the groups that it had. */
  get isCurrent(): boolean {
    return JSON.stringify(this.#grid.paging.query) === JSON.stringify(this.#query);
  }

  /** Resolves to `size` rows of all kinds, from the marked one down, or to as many as there are. */
  async rows(size: number, signal: AbortSignal): Promise<RowEntry[]> {
    if (this.#isInDoubt) throw new RowsMoved();
    this.#follow();
    return this.#check(await this.#read(this.position, size, signal));
  }

  /** Resolves to `count` data rows, from the marked one down, or to as many as there are. */
  async dataRows(count: number, signal: AbortSignal): Promise<{ entries: RowEntry[]; bottom: number }> {
    let read = await this.rows(count, signal);
    let next = this.position + read.length;
    let entries = read.filter(isDataRow);
    while (entries.length < count && read.length && next < this.#end) {
      read = await this.#read(next, count - entries.length, signal);
      next += read.length;
      entries = entries.concat(read.filter(isDataRow));
    }
    return { entries, bottom: next - 1 };
  }

  /** Under the same query, rows may have come or gone, as through an earlier paste. Under another, the old order counts. */
  #follow(): void {
    const grid = this.#grid;
    if (!this.isCurrent || !grid.source.model) return;
    this.#model = grid.source.model;
    this.#end = endOf(grid);
    const found = this.#keyAt(this.position);
    if (this.#key === undefined || found === this.#key || (found === undefined && grid.source.remote)) return;
    this.position = positionInModel(grid, this.#key);
    if (this.position < 0) throw new RowsMoved();
  }

  async #read(start: number, wanted: number, signal: AbortSignal): Promise<RowEntry[]> {
    const grid = this.#grid;
    const size = Math.min(wanted, this.#end - start);
    if (size <= 0) return [];
    if (grid.source.remote) {
      const loaded = this.isCurrent ? this.#model.readNow(this.#query, start, size).entries : [];
      if (areLoaded(loaded, size)) return loaded;
      sayNote(grid, text(grid.table, 'cells.loading'));
    }
    return (await readWhole(this.#model, this.#query, { signal }, start, size)).entries;
  }

  /** A server's rows may have shifted since the user saw them. */
  #check(entries: RowEntry[]): RowEntry[] {
    if (this.#key !== undefined && (!entries[0] || this.#grid.keyOf(entries[0]) !== this.#key)) throw new RowsMoved();
    return entries;
  }

  #keyAt(position: number): string | undefined {
    const [entry] = this.#model.readNow(this.#query, position, 1).entries;
    return entry && entry.kind !== 'loading' ? this.#grid.keyOf(entry) : undefined;
  }
}
