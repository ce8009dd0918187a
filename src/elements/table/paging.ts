import { emit } from '../../core/element/events.js';
import { lazy } from '../../core/element/lazy.js';
import type { Query, RowModel, RowWindow } from '../../data/rows/row-model.js';
import type { Grid } from './grid.js';
import type { Viewport } from './viewport.js';

/** A page with more rows than this draws only those near the viewport. */
export const DRAW_ALL = 300;
/** What such a page draws until it has been measured. */
export const FIRST_ROWS = 40;

const viewport = lazy(() => import('./viewport.js'));

/** Works out which rows are to be on screen, and reads them from the model. */
export class Paging {
  /** The rows to draw. While a slow read is under way, they are those of the one before. */
  window: RowWindow = { start: 0, entries: [], count: 0 };
  query: Query = { sort: [], filter: { logic: 'and', criteria: [] } };
  /** The slow read that is under way. */
  busy?: Promise<void>;
  /** The read waits for a module. */
  held = false;
  viewport?: Viewport;
  /** Identifies the query and the page that `window` belongs to. */
  resultKey = '';

  readonly #grid: Grid;
  #model?: RowModel;
  #asked = '';
  #abort?: AbortController;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** The rows on all pages. */
  get count(): number {
    return Math.max(this.window.count - this.#grid.table.first, 0);
  }

  get pageCount(): number {
    return Math.ceil(this.count / (this.#grid.table.pageSize || Infinity)) || 1;
  }

  /** The place of the page's first row. */
  get start(): number {
    const { first, pageIndex, pageSize } = this.#grid.table;
    const full = this.count && this.#grid.plugins.some((plugin) => Reflect.get(plugin, 'lastPageMode') === 'full');
    return first + Math.min(pageIndex * pageSize, full ? Math.max(this.count - pageSize, 0) : Infinity);
  }

  /** The rows on the page, drawn or not. */
  get length(): number {
    return Math.max(Math.min(this.#grid.table.pageSize || Infinity, this.window.count - this.start), 0);
  }

  /** Identifies the query and the page that are wanted now. */
  get #key(): string {
    return JSON.stringify([this.query, this.start, this.#grid.table.pageSize]);
  }

  /** Turns the page as the user does. */
  go(index: number): void {
    const { table, layout } = this.#grid;
    const pageIndex = Math.min(Math.max(index, 0), this.pageCount - 1);
    if (pageIndex === table.pageIndex) return;
    layout.hold();
    table.pageIndex = pageIndex;
    emit(table, 'page', { detail: { pageIndex, pageSize: table.pageSize } });
  }

  read(): void {
    const grid = this.#grid;
    const query = { sort: grid.sorting.keys, filter: grid.filters.criteria };
    this.held = grid.waiting || !grid.canAnswer(query);
    if (this.held) return;
    this.query = query;
    this.readRange();
    if (this.viewport || this.busy || this.window.entries.length >= this.length) return;
    this.window = { ...this.window, entries: this.window.entries.slice(0, FIRST_ROWS) };
    viewport(grid.table)?.useViewport(grid);
  }

  /** Has the next read go to the model, although it asks for the same. */
  forget(): void {
    this.#asked = '';
  }

  /** Reads the rows that the viewport asks for, under the query as it stands. Returns whether there are new ones. */
  readRange(): boolean {
    const { model, table, source } = this.#grid;
    if (this.held) return false;
    const key = this.#key;
    const [offset, wanted] = this.viewport?.range(key) ?? [0, source.remote && !table.pageSize ? FIRST_ROWS : DRAW_ALL];
    const size = Math.max(Math.min(wanted, (table.pageSize || Infinity) - offset), 0);
    const asked = `${key} ${offset} ${size}`;
    if (model === this.#model && asked === this.#asked) return false;
    this.pause();
    [this.#model, this.#asked] = [model, asked];
    const { signal } = (this.#abort = new AbortController());
    const take = (window: RowWindow): void => {
      this.window = window;
      this.resultKey = key;
      this.busy = undefined;
      // The page may lie past the end, now that the end is known.
      if (window.count && table.pageIndex >= this.pageCount) table.pageIndex = this.pageCount - 1;
      if (key !== this.#key) this.readRange();
    };
    const fail = (error: unknown): void => {
      this.busy = undefined;
      source.fail(error);
    };
    try {
      const result = model?.read(this.query, this.start + offset, size, signal) ?? { start: 0, entries: [], count: 0 };
      if (source.remote) source.error = undefined;
      if (!(result instanceof Promise)) return (take(result), true);
      const settle =
        <T>(handle: (outcome: T) => void) =>
        (outcome: T) => {
          if (signal.aborted) return;
          handle(outcome);
          this.#grid.invalidate();
        };
      this.busy = result.then(settle(take), settle(fail));
    } catch (error) {
      fail(error);
    }
    return false;
  }

  /** Abandons a slow read. The next one starts over. */
  pause(): void {
    if (!this.busy) return;
    this.#abort?.abort();
    this.busy = undefined;
    this.#asked = '';
  }
}
