import { send } from '../../ajax/request.js';
import type { Query, RowModel, RowWindow } from '../../data/rows/row-model.js';
import type { Grid } from './grid.js';
import { withQuery } from './query-string.js';
import { ServerMarks } from './server-marks.js';

/**
 * The model for a table that the server renders as HTML: the child table is one page, and the table re-renders
 * itself for another.
 *
 * @param stale - Whether the child table is out of date already.
 */
export function htmlRows(grid: Grid, stale = false): RowModel {
  const { table, source } = grid;
  const address = (): string => table.url ?? location.href;
  source.marks ??= new ServerMarks(grid, address);
  /** The address whose rows the child table holds. The markup came with the one that its attributes describe. */
  let served = stale ? '' : undefined;
  let initial: string | undefined;
  let servedRows: unknown;
  let own = false;

  const readNow = (_query: Query, start: number, size: number): RowWindow => {
    const rows = source.dataset?.rows ?? [];
    const first = grid.paging.start;
    const entries = rows.map((data, at) => ({ data, index: first + at })).slice(start - first, start - first + size);
    return { start, entries, count: table.pageSize ? (table.totalRowCount ?? first + rows.length) : rows.length };
  };

  async function load(url: string, signal?: AbortSignal): Promise<void> {
    if (!table.useAjax) return location.assign(url);
    const { outcome, message } = await send(
      { sender: grid.view.element, target: table },
      {
        url,
        method: 'get',
        render: '@this',
        execute: '@none',
        executeRenderedComponents: false,
        // Loading is not held up by the page's other requests.
        queue: `@table ${table.id}`,
        signal,
        onbeforedomupdate: () => void ((served = url), (own = true)),
        onerror: ({ detail }) => void (detail.reason === 'missing-fragment' && ((served = ''), (own = false))),
      },
    );
    if (outcome === 'error') throw new Error(message);
  }

  return {
    readNow,
    read(query, start, size, signal) {
      const url = withQuery(address(), query, grid.paging.start, table.pageSize).href;
      if (!stale) initial ??= url;
      // Another request re-rendered the table, and knew nothing of the user's sort, filter and page.
      if (servedRows && servedRows !== source.dataset && !own) served = initial ?? '';
      [servedRows, own] = [source.dataset, false];
      if (url === (served ??= url)) return readNow(query, start, size);
      return load(url, signal).then(() => readNow(query, start, size));
    },
  };
}
