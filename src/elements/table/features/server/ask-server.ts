import { native } from '../../../../core/dom/native.js';
import { fetchData, loadText } from '../../../../core/http/fetch-data.js';
import { parseJson } from '../../../../data/files/json.js';
import type { Query } from '../../../../data/rows/row-model.js';
import { childrenUrl } from '../../../../data/tree/wire.js';
import { toTableQuery, withQuery } from '../../../../data/rows/query-codec.js';
import { textOf } from '../../../shared/fetch-file.js';
import type { TableHost } from '../../api/grid-api.js';

/** Describes a request for a table's rows or, with `parentKey`, for the children of a tree node. */
export interface RowRequest {
  signal: AbortSignal;
  parentKey?: string;
}

/** Returns what answers a table's queries: its `dataProvider`, or its `src` with `custom-data-providing`. */
export const providerOf = ({ dataProvider, customDataProviding, src }: TableHost): unknown =>
  dataProvider ?? (customDataProviding ? src : undefined);

/** Fetches the JSON at `address`, which is the table's `src` with or without a query. */
export async function fetchAnswer(
  table: TableHost,
  address: string,
  { signal, parentKey }: RowRequest,
): Promise<unknown> {
  const { src = '' } = table;
  const url = parentKey === undefined ? address : childrenUrl(address, native(document).baseURI, parentKey);
  const [response, bytes] = await fetchData(table, url, src, signal);
  const body = textOf(response, bytes);
  if (response.ok) return parseJson(body, src);
  // A refusal in JSON names its cause, which is shown. The text of an HTML error page is of no use to the user.
  const cause = /^\s*\{\s*"error"\s*:\s*("(?:\\.|[^"\\]){1,300}")/.exec(body)?.[1];
  const { status } = response;
  const reason: string = cause ? JSON.parse(cause) : '';
  throw Object.assign(new Error(`${loadText(table, 'load.status', src, status)} ${reason}`.trim()), { status, reason });
}

/** Sends a query to the table's `dataProvider` or, if it has none, to its `src`. */
export async function askServer(
  table: TableHost,
  query: Query,
  start: number,
  size: number,
  request: RowRequest,
): Promise<unknown> {
  const { dataProvider, src = '' } = table;
  if (!dataProvider) {
    const url = withQuery(new URL(src, native(document).baseURI), query, start, size);
    return fetchAnswer(table, url.href, request);
  }
  return dataProvider({ ...toTableQuery(query, start, size), ...request });
}
