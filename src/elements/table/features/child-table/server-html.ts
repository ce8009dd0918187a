import { native } from '../../../../core/dom/native.js';
import { fetchModule } from '../../../../core/element/fetch-module.js';
import type { Dataset } from '../../../../data/files/dataset.js';
import { withQuery } from '../../../../data/rows/query-codec.js';
import type { Query, RowModel, RowWindow } from '../../../../data/rows/row-model.js';
import type { GridApi } from '../../api/grid-api.js';

/**
 * The row model of a table that the server renders as HTML. The child `<table>` holds one page of the rows, and the
 * table re-renders itself to get another.
 */
export class ServerHtmlRows implements RowModel {
  /** Goes up each time the child table has been read again. */
  version = 0;

  readonly #grid: GridApi;
  readonly #prepare: () => Promise<void>;
  /** The address whose rows the child table holds. It is empty if that is unknown, which forces a request. */
  #shownUrl?: string;
  /** The address that the table's attributes described when the markup came with the page. */
  #initialUrl?: string;
  #shownDataset?: Dataset;
  /** The next change of the child table is the reply to this model's own request. */
  #expectsReply = false;

  /**
   * @param prepare - Each request waits for this.
   * @param outdated - Whether the child table is out of date already, as it is after `refresh()`.
   */
  constructor(grid: GridApi, prepare: () => Promise<void>, outdated = false) {
    this.#grid = grid;
    this.#prepare = prepare;
    if (!outdated) return;
    this.#shownUrl = '';
    this.#initialUrl = '';
  }

  get address(): string {
    const { table, features } = this.#grid;
    return table.url ?? features.find((feature) => feature.pageAddress)?.pageAddress?.() ?? location.href;
  }

  /** Whether a re-rendering that happens now brings the rows of another query than those on display. */
  get getsOtherRows(): boolean {
    return this.#expectsReply || this.#shownUrl !== this.#initialUrl;
  }

  read(query: Query, start: number, size: number, signal?: AbortSignal): RowWindow | Promise<RowWindow> {
    const { table, source, paging } = this.#grid;
    const url = withQuery(new URL(this.address, native(document).baseURI), query, paging.start, table.pageSize).href;
    this.#initialUrl ??= url;
    this.#shownUrl ??= url;
    // If another request re-rendered the table, it knew nothing of the user's sort, filter and page.
    const replacedByOther = this.#shownDataset && this.#shownDataset !== source.dataset && !this.#expectsReply;
    if (replacedByOther) this.#shownUrl = this.#initialUrl;
    this.#shownDataset = source.dataset;
    this.#expectsReply = false;
    if (url === this.#shownUrl) return this.readNow(query, start, size);
    return this.#load(url, signal).then(() => this.readNow(query, start, size));
  }

  readNow(_query: Query, start: number, size: number): RowWindow {
    const { table, source, paging } = this.#grid;
    const rows = source.dataset?.rows ?? [];
    const first = paging.start;
    const entries = rows.map((data, at) => ({ data, index: first + at })).slice(start - first, start - first + size);
    return { start, entries, count: table.pageSize ? (table.totalRowCount ?? first + rows.length) : rows.length };
  }

  async #load(url: string, signal?: AbortSignal): Promise<void> {
    const { table, view } = this.#grid;
    if (!table.useAjax) return location.assign(url);
    const [{ send }] = await Promise.all([fetchModule(() => import('../../../../ajax/request.js')), this.#prepare()]);
    signal?.throwIfAborted();
    const { outcome, message } = await send(
      { sender: view.element, target: table },
      {
        url,
        method: 'get',
        render: '@this',
        execute: '@none',
        executeRenderedComponents: false,
        // The table has a queue of its own, so that the page's other requests do not hold up its loading.
        queue: `@table ${table.id}`,
        signal,
        onbeforedomupdate: () => {
          this.#shownUrl = url;
          this.#expectsReply = true;
        },
        onerror: ({ detail }) => {
          if (detail.reason !== 'missing-fragment') return;
          this.#shownUrl = '';
          this.#expectsReply = false;
        },
      },
    );
    if (outcome === 'error') throw new Error(message);
  }
}
