import { rowsIn } from '../../../data/files/json.js';
import type { Query } from '../../../data/rows/row-model.js';
import { askServer, fetchAnswer } from '../ask-server.js';
import type { TablePage } from '../public-types.js';
import type { TreeTable } from './tree-table.js';

/** The most rows that a server is asked for at a time, which is the limit of the server kit. */
const PAGE_SIZE = 10_000;

/**
 * The children of the node with that key or, with none, the roots.
 *
 * @param query - What to sort and filter them by, where that is the server's job.
 */
export async function fetchLevel(
  table: TreeTable,
  parentKey: string | undefined,
  query: Query | undefined,
  signal: AbortSignal,
): Promise<readonly unknown[]> {
  const asking = { parentKey, signal };
  if (!query) return rowsIn(await fetchAnswer(table, table.src ?? '', asking));
  for (let rows: unknown[] = []; ; signal.throwIfAborted()) {
    const answer = await askServer(table, query, rows.length, PAGE_SIZE, asking);
    const page = rowsIn(answer);
    rows = rows.concat(page);
    if (!page.length || !(rows.length < (answer as TablePage).totalRowCount)) return rows;
  }
}
