import { decoderOf } from '../../../core/body.js';
import { parseJson } from '../../../data/files/json.js';
import type { Query } from '../../../data/row-model.js';
import { childrenUrl, rowsOfAnswer } from '../../../data/tree/wire.js';
import { fetchFile } from '../fetch-rows.js';
import type { TablePage } from '../public-types.js';
import { withQuery } from '../query-string.js';
import { text } from '../text.js';
import type { TreeTable } from './tree-table.js';

/** The most rows that a server is asked for at a time, which is the limit of the server kit. */
const PAGE_SIZE = 10_000;

async function fetchJson(
  table: TreeTable,
  address: string,
  parent: string | undefined,
  signal: AbortSignal,
): Promise<unknown> {
  const { src = '' } = table;
  const url = parent === undefined ? address : childrenUrl(address, document.baseURI, parent);
  const [response, bytes] = await fetchFile(table, url, src, signal);
  if (!response.ok) throw new Error(text(table, 'table.status', src, response.status));
  return parseJson((decoderOf(response) ?? new TextDecoder()).decode(bytes), src);
}

/**
 * The children of the node with the key `parent` or, with none, the roots.
 *
 * @param query - What to sort and filter them by, where that is the server's job.
 */
export async function fetchLevel(
  table: TreeTable,
  parent: string | undefined,
  query: Query | undefined,
  signal: AbortSignal,
): Promise<unknown[]> {
  const { dataProvider, src = '' } = table;
  if (!query) return rowsOfAnswer(await fetchJson(table, src, parent, signal));
  for (let rows: unknown[] = []; ; signal.throwIfAborted()) {
    const asked = structuredClone({ sort: query.sort, filterCriteria: query.filter });
    const answer = await (dataProvider
      ? dataProvider({ ...asked, pageStart: rows.length, pageSize: PAGE_SIZE, parentKey: parent, signal })
      : fetchJson(table, withQuery(src, query, rows.length, PAGE_SIZE).href, parent, signal));
    const page = rowsOfAnswer(answer);
    rows = rows.concat(page);
    if (!page.length || !(rows.length < (answer as TablePage).totalRowCount)) return rows;
  }
}
