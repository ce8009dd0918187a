import { emit } from '../../../core/element/events.js';
import { clampPageIndex, pageCountOf, pagedRowCount, pageRange } from '../../../data/pages.js';
import type { Preview, Query, RowWindow } from '../../../data/rows/row-model.js';
import { LatestLoad } from '../../shared/latest-load.js';
import { sameList } from '../../shared/same-list.js';
import { afterPaint } from '../api/after-paint.js';
import type { GridApi, PagingApi } from '../api/grid-api.js';
import { DRAW_ALL, FIRST_ROWS, VIEWPORT } from '../api/viewport.js';

/** Works out which rows belong on screen, and reads them from the row model. */
export class Paging implements PagingApi {
  window: RowWindow = { start: 0, entries: [], count: 0 };
  query: Query = { sort: [], filter: { logic: 'and', criteria: [] } };
  resultKey = '';
  busy?: Promise<void>;

  readonly #grid: GridApi;
  readonly #latest = new LatestLoad();
  /** What the last read asked for. A read with the same inputs is skipped. */
  #lastRead: unknown[] = [];

  /** The next update must draw, although a read is under way. */
  #mustDraw = false;

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  get count(): number {
    return pagedRowCount(this.#grid.table, this.window.count);
  }

  get dataCount(): number {
    return pagedRowCount(this.#grid.table, this.window.dataCount ?? this.window.count);
  }

  get pageCount(): number {
    return pageCountOf(this.#grid.table, this.window.count);
  }

  get start(): number {
    return this.#page.start;
  }

  get length(): number {
    return this.#page.length;
  }

  get #page(): { start: number; length: number } {
    const { table } = this.#grid;
    const fillsLastPage = this.#grid.featuresWith('lastPageMode').some(({ lastPageMode }) => lastPageMode === 'full');
    return pageRange(table, this.window.count, fillsLastPage);
  }

  /** Identifies the query and the page that are wanted now. */
  get #wantedKey(): string {
    return JSON.stringify([this.query, this.start, this.#grid.table.pageSize]);
  }

  go(index: number): void {
    const { table, view } = this.#grid;
    const pageIndex = clampPageIndex(index, this.pageCount);
    if (pageIndex === table.pageIndex) return;
    view.widths.hold();
    table.pageIndex = pageIndex;
    emit(table, 'page', { detail: { pageIndex, pageSize: table.pageSize } });
  }

  restart(event: 'sort' | 'filter', detail: object): void {
    const { table, view } = this.#grid;
    view.widths.hold();
    table.pageIndex = 0;
    this.#grid.invalidate();
    emit(table, event, { detail });
  }

  read(query: Query): void {
    this.query = query;
    this.readRange();
  }

  readRange(): boolean {
    const { source } = this.#grid;
    const { model } = source;
    const key = this.#wantedKey;
    const [offset, size] = this.#wantedRange(key);
    const inputs = [model, model?.version, key, offset, size];
    if (sameList(inputs, this.#lastRead)) return false;
    this.pause();
    this.#lastRead = inputs;
    const signal = this.#latest.start();
    try {
      const result = model?.read(this.query, this.start + offset, size, signal) ?? { start: 0, entries: [], count: 0 };
      if (source.remote) source.clearError();
      if (result instanceof Promise) {
        this.#await(result, key, signal);
        return false;
      }
      this.#latest.finish(signal);
      this.#accept(result, key);
      return true;
    } catch (error) {
      this.#latest.finish(signal);
      source.fail(error);
      return false;
    }
  }

  /** Abandons a slow read. The next read starts it again. */
  pause(): void {
    if (!this.busy) return;
    this.#latest.cancel();
    this.busy = undefined;
    this.#lastRead = [];
  }

  readonly preview: Preview = (start, entries) => {
    const viewport = this.#grid.get(VIEWPORT);
    // The viewport cannot scroll to the top of a new result until the height of that result is known.
    if (viewport && start !== this.window.start) return undefined;
    const drawn = viewport || entries.length < DRAW_ALL ? entries : entries.slice(0, FIRST_ROWS);
    this.window = { start, entries: drawn, count: Math.max(this.window.count, start + entries.length) };
    this.#forceDraw();
    return afterPaint();
  };

  /**
   * Returns true to skip this drawing, so that a sort or filter which ends before the next frame is drawn only once.
   * If it is still running at that frame, the table draws its loading state.
   */
  postponesDraw(): boolean {
    const { source, view } = this.#grid;
    const postpones = !this.#mustDraw && !!this.busy && !source.remote && view.rows.length > 0;
    this.#mustDraw = false;
    if (postpones) requestAnimationFrame(() => this.busy && this.#forceDraw());
    return postpones;
  }

  #forceDraw(): void {
    this.#mustDraw = true;
    this.#grid.invalidate();
  }

  /** Returns the rows to read, by their position on the page. */
  #wantedRange(key: string): [offset: number, size: number] {
    const { table, source } = this.#grid;
    const withoutViewport = source.remote && !table.pageSize ? FIRST_ROWS : DRAW_ALL;
    const [offset, size] = this.#grid.get(VIEWPORT)?.range(key) ?? [0, withoutViewport];
    return [offset, Math.max(Math.min(size, (table.pageSize || Infinity) - offset), 0)];
  }

  #await(result: Promise<RowWindow>, key: string, signal: AbortSignal): void {
    this.busy = result.then(
      (window) => {
        if (!this.#latest.finish(signal)) return;
        this.busy = undefined;
        this.#accept(window, key);
        this.#grid.invalidate();
      },
      (error) => {
        if (!this.#latest.finish(signal)) return;
        this.busy = undefined;
        this.#grid.source.fail(error);
      },
    );
  }

  #accept(window: RowWindow, key: string): void {
    const { table } = this.#grid;
    this.window = window;
    this.resultKey = key;
    // Now that the number of rows is known, the page may turn out to lie past the end.
    if (window.count && table.pageIndex >= this.pageCount) table.pageIndex = this.pageCount - 1;
    if (key !== this.#wantedKey) this.readRange();
  }
}
