import { MAX_PAGE_SIZE } from '../../../../data/rows/query-codec.js';
import { rowsIn } from '../../../../data/files/json.js';
import type { Query } from '../../../../data/rows/row-model.js';
import { askServer, fetchAnswer } from '../server/ask-server.js';
import type { TablePage } from '../../api/public-types.js';
import type { TableHost } from '../../api/grid-api.js';

/**
 * Fetches the children of the node with a key, or the roots if there is no key.
 *
 * @param query - The sort and the filter, if the server applies them.
 */
export async function fetchLevel(
  table: TableHost,
  parentKey: string | undefined,
  query: Query | undefined,
  signal: AbortSignal,
): Promise<readonly unknown[]> {
  const request = { parentKey, signal };
  if (!query) return rowsIn(await fetchAnswer(table, table.src ?? '', request), table.rowsPath);
  for (let rows: unknown[] = []; ; signal.throwIfAborted()) {
    const answer = await askServer(table, query, rows.length, MAX_PAGE_SIZE, request);
    const page = rowsIn(answer, table.rowsPath);
    rows = rows.concat(page);
    if (!page.length || !(rows.length < (answer as TablePage).totalRowCount)) return rows;
  }
}
