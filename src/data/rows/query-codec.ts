// The one definition of how a table's query is written in an address. The browser writes it, and the server reads it.
import type { CompositeCriterion } from '../criteria.js';
import { readJsonList } from '../json-list.js';
import { readCriteria } from '../read-criteria.js';
import type { ReportQuery } from '../reports/report-query.js';
import type { Query, TableQuery } from './row-model.js';
import type { SortKey } from './sort.js';

const PARAMETERS = ['pageStart', 'pageSize', 'sortColumnId', 'sortAscending', 'sortKeys', 'filterCriteria'];

/** These are written only while they are in use, and never removed, because a page's `src` may have its own of those names. */
const REPORT_PARAMETERS = ['summaries', 'groupBy', 'groupPath', 'pivotBy', 'distinct', 'timeZone'] as const;

const reportPartOf = (query: ReportQuery): ReportQuery =>
  Object.fromEntries(REPORT_PARAMETERS.flatMap((name) => (query[name] ? [[name, query[name]]] : [])));

const DEFAULT_PAGE_SIZE = 100;
/** The most rows that one query may ask for. */
export const MAX_PAGE_SIZE = 10_000;
const MAX_SORT_KEYS = 32;
const MAX_CRITERIA_LENGTH = 100_000;

/** Says that a query is malformed or too large. The message is fit for the client that sent it. */
export class QueryError extends Error {}

/** Returns a copy of `address` without the parameters of a table's query. */
export function withoutQuery(address: URL): URL {
  const url = new URL(address);
  for (const name of PARAMETERS) url.searchParams.delete(name);
  return url;
}

/** Returns a copy of `address` with a filter, unless the filter is empty. */
export function withFilterCriteria(address: URL, filter: CompositeCriterion): URL {
  const url = new URL(address);
  if (filter.criteria.length) url.searchParams.set('filterCriteria', JSON.stringify(filter));
  return url;
}

/** Returns a copy of `address` with a table's query in place of any that it had. Without `size`, the server decides. */
export function withQuery(address: URL, query: Query, start: number, size?: number): URL {
  const { sort, filter } = query;
  const url = withoutQuery(address);
  const params = url.searchParams;
  params.append('pageStart', String(start));
  if (size) params.append('pageSize', String(size));
  for (const { columnId, ascending } of sort) {
    params.append('sortColumnId', columnId);
    params.append('sortAscending', String(ascending));
  }
  // PHP and Rack keep only the last value of a repeated name, so several keys are also sent as JSON.
  if (sort.length > 1) params.append('sortKeys', JSON.stringify(sort, ['columnId', 'ascending']));
  for (const [name, value] of Object.entries(reportPartOf(query)))
    params.set(name, typeof value === 'string' ? value : JSON.stringify(value));
  return withFilterCriteria(url, filter);
}

/** Returns a query as a `dataProvider` receives it. It is a copy, which the provider may change. */
export const toTableQuery = (query: Query, pageStart: number, pageSize: number): TableQuery =>
  structuredClone({ sort: query.sort, filterCriteria: query.filter, pageStart, pageSize, ...reportPartOf(query) });

function wholeNumber(params: URLSearchParams, name: string, fallback: number): number {
  const text = params.get(name);
  if (text === null) return fallback;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new QueryError(`${name} must be a whole number from 0 up, but is ${JSON.stringify(text.slice(0, 40))}.`);
}

function readSortPairs(params: URLSearchParams): SortKey[] {
  const ids = params.getAll('sortColumnId');
  const directions = params.getAll('sortAscending');
  if (directions.length && directions.length !== ids.length)
    throw new QueryError('Each sortColumnId needs its own sortAscending.');
  if (directions.some((text) => !/^(true|false)$/.test(text)))
    throw new QueryError('sortAscending must be true or false.');
  return ids.map((columnId, at) => ({ columnId, ascending: directions[at] !== 'false' }));
}

const isSortKey = (key: unknown): key is SortKey =>
  typeof Object(key).columnId === 'string' && typeof Object(key).ascending === 'boolean';

function readSortKeys(json: string): SortKey[] {
  const keys = readJsonList(json, isSortKey);
  if (!keys) throw new QueryError('sortKeys must be a JSON list such as [{"columnId":"name","ascending":true}].');
  return keys.map(({ columnId, ascending }) => ({ columnId, ascending }));
}

/** Prefers the JSON, since a proxy in PHP or Rack passes on only the last pair. */
function readSort(params: URLSearchParams): SortKey[] {
  const json = params.get('sortKeys');
  const keys = json ? readSortKeys(json) : readSortPairs(params);
  if (keys.length > MAX_SORT_KEYS) throw new QueryError(`There are more sort keys than the limit of ${MAX_SORT_KEYS}.`);
  return keys;
}

/** Reads and checks the value of `filterCriteria`. */
export function readFilter(json: string | null): CompositeCriterion {
  if (!json) return { logic: 'and', criteria: [] };
  if (json.length > MAX_CRITERIA_LENGTH)
    throw new QueryError(`filterCriteria is longer than the limit of ${MAX_CRITERIA_LENGTH} characters.`);
  try {
    return readCriteria(JSON.parse(json));
  } catch (cause) {
    const problem = cause instanceof SyntaxError ? 'It is not JSON.' : (cause as Error).message;
    throw new QueryError(`filterCriteria is refused. ${problem}`, { cause });
  }
}

/** Reads and checks a table's query. Throws a `QueryError`. */
export function readQuery(params: URLSearchParams): TableQuery {
  const pageSize = wholeNumber(params, 'pageSize', DEFAULT_PAGE_SIZE);
  if (pageSize > MAX_PAGE_SIZE) throw new QueryError(`pageSize is larger than the limit of ${MAX_PAGE_SIZE}.`);
  return {
    pageStart: wholeNumber(params, 'pageStart', 0),
    pageSize,
    sort: readSort(params),
    filterCriteria: readFilter(params.get('filterCriteria')),
  };
}
