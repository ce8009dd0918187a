import { native } from '../../core/dom/native.js';
import { decoderOf, fetchData, loadText } from '../../core/http/http.js';
import { decodeText } from '../../data/files/decode.js';
import { parseJson } from '../../data/files/json.js';
import type { Query } from '../../data/rows/row-model.js';
import { childrenUrl } from '../../data/tree/wire.js';
import type { DataTable } from './data-table.js';
import { withQuery } from './query-string.js';

/** Which rows are wanted: those of a table or, with `parentKey`, the children of a node. */
export interface Asking {
  signal: AbortSignal;
  parentKey?: string;
}

/** The JSON at `address`, which is the table's `src` with or without a query. */
export async function fetchAnswer(table: DataTable, address: string, { signal, parentKey }: Asking): Promise<unknown> {
  const { src = '' } = table;
  const url = parentKey === undefined ? address : childrenUrl(address, native(document).baseURI, parentKey);
  const [response, bytes] = await fetchData(table, url, src, signal);
  const body = decodeText(bytes, decoderOf(response)?.encoding).text;
  if (response.ok) return parseJson(body, src);
  // A refusal in JSON names its cause. An error page has nothing for the user.
  const cause = /^\s*\{\s*"error"\s*:\s*("(?:\\.|[^"\\]){1,300}")/.exec(body)?.[1];
  throw new Error(`${loadText(table, 'load.status', src, response.status)} ${cause ? JSON.parse(cause) : ''}`.trim());
}

/** Puts a query to the table's `dataProvider` or, without one, to its `src`. */
export async function askServer(
  table: DataTable,
  query: Query,
  start: number,
  size: number,
  asking: Asking,
): Promise<unknown> {
  const { dataProvider, src = '' } = table;
  if (!dataProvider) return fetchAnswer(table, withQuery(src, query, start, size).href, asking);
  const copy = structuredClone({ sort: query.sort, filterCriteria: query.filter });
  return dataProvider({ ...copy, pageStart: start, pageSize: size, ...asking });
}
