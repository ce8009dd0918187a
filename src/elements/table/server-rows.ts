import { decoderOf } from '../../core/body.js';
import { parseJson, rowsIn } from '../../data/files/json.js';
import { RemoteRows, type RemotePage } from '../../data/remote-rows.js';
import type { Query } from '../../data/row-model.js';
import { Marks } from '../../data/select.js';
import type { Chooser } from './choice.js';
import { fetchFile } from './fetch-rows.js';
import type { Grid } from './grid.js';
import { DRAW_ALL } from './paging.js';
import { withQuery } from './query-string.js';
import { ServerMarks } from './server-marks.js';
import { text } from './text.js';

/** Rows to fetch at a time while scrolling. */
const BLOCK = 100;

async function ask({ table }: Grid, query: Query, start: number, size: number, signal: AbortSignal): Promise<unknown> {
  const { dataProvider, src = '' } = table;
  if (dataProvider)
    return dataProvider({
      ...structuredClone({ sort: query.sort, filterCriteria: query.filter }),
      pageStart: start,
      pageSize: size,
      signal,
    });
  const [response, bytes] = await fetchFile(table, withQuery(src, query, start, size), src, signal);
  const body = (decoderOf(response) ?? new TextDecoder()).decode(bytes);
  if (response.ok) return parseJson(body, src);
  // A refusal in JSON names its cause. An error page has nothing for the user.
  const cause = /^\s*\{\s*"error"\s*:\s*("(?:\\.|[^"\\]){1,300}")/.exec(body)?.[1];
  throw new Error(`${text(table, 'table.status', src, response.status)} ${cause ? JSON.parse(cause) : ''}`.trim());
}

function toPage(answer: unknown): RemotePage {
  const rows = rowsIn(answer);
  const totalRowCount = Number((answer as Partial<RemotePage>).totalRowCount ?? NaN);
  if (Number.isSafeInteger(totalRowCount) && totalRowCount >= 0) return { rows, totalRowCount };
  throw new Error('The answer has no "totalRowCount". Send { "rows": […], "totalRowCount": 1234 }.');
}

/** The address and the page that each table asked for last. */
const asked = new WeakMap<Grid, { src?: string; pageIndex: number }>();

/** Another `src` has other rows, as another filter has. The place among the old ones, and "all" of them, mean nothing there. */
function leaveOldRows(grid: Grid): void {
  const { table, plugins, view } = grid;
  const last = asked.get(grid);
  if (!last || last.src === table.src) return;
  // A page that was set along with the address is meant for it.
  if (table.pageIndex === last.pageIndex) table.pageIndex = 0;
  view.scroller.scrollTop = 0;
  for (const { choice } of plugins as Partial<Chooser>[]) if (choice?.marks.all) choice.set(new Marks());
}

/** The model for a table whose server, or whose `dataProvider`, answers queries. */
export function serverRows(grid: Grid): RemoteRows {
  const { table, source } = grid;
  leaveOldRows(grid);
  source.marks ??= new ServerMarks(grid);
  const paged = (): boolean => table.pageSize > 0 && table.pageSize <= DRAW_ALL;
  const clientRows = (): number => Number(Reflect.get(table, 'clientRows') ?? 0);
  return new RemoteRows({
    async fetch(query, start, size, signal) {
      asked.set(grid, { src: table.src, pageIndex: table.pageIndex });
      const page = toPage(await ask(grid, query, start, size, signal));
      signal.throwIfAborted();
      if (!source.sample.length && page.rows.length) source.learn(page.rows);
      grid.loaded();
      return page;
    },
    blockSize: () => (paged() ? table.pageSize : clientRows() || BLOCK),
    // A page that the user turns back to is fetched afresh.
    spare: () => (paged() ? 0 : 50),
  });
}
