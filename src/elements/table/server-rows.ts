import { rowsIn } from '../../data/files/json.js';
import { RemoteRows, type RemotePage } from '../../data/rows/remote-rows.js';
import { RowKeySet } from '../../data/rows/row-key-set.js';
import { askServer } from './ask-server.js';
import type { Chooser } from './choice.js';
import type { Grid } from './grid.js';
import { DRAW_ALL } from './paging.js';
import { ServerMarks } from './server-marks.js';

/** Rows to fetch at a time while scrolling. */
const BLOCK = 100;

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
  for (const { choice } of plugins as Partial<Chooser>[]) if (choice?.marks.all) choice.set(new RowKeySet());
}

/** The model for a table whose server, or whose `dataProvider`, answers queries. */
export function serverRows(grid: Grid): RemoteRows {
  const { table, source } = grid;
  leaveOldRows(grid);
  source.marks ??= new ServerMarks(grid, () => table.src);
  const paged = (): boolean => table.pageSize > 0 && table.pageSize <= DRAW_ALL;
  const clientRows = (): number => Number(Reflect.get(table, 'clientRows') ?? 0);
  return new RemoteRows({
    async fetch(query, start, size, signal) {
      asked.set(grid, { src: table.src, pageIndex: table.pageIndex });
      const page = toPage(await askServer(table, query, start, size, { signal }));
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
