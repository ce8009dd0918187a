import type { CompositeCriterion } from '../data/criteria.js';
import { readCriteria } from '../data/read-criteria.js';
import type { TableQuery } from '../data/rows/row-model.js';
import type { SortKey } from '../data/rows/sort.js';
import { readJsonList } from './json-list.js';
import { RequestError } from './request-error.js';

const MAX_PAGE_SIZE = 10_000;
const MAX_SORT_KEYS = 32;
const MAX_CRITERIA_LENGTH = 100_000;

/** A query that is malformed, too large or about a column that is not offered. Its message is fit for the client. */
export class TableQueryError extends RequestError {
  override readonly name = 'TableQueryError';

  constructor(message: string, options?: ErrorOptions) {
    super(message, 400, options);
  }
}

function wholeNumber(params: URLSearchParams, name: string, fallback: number): number {
  const text = params.get(name);
  if (text === null) return fallback;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new TableQueryError(`${name} must be a whole number from 0 up, but is ${JSON.stringify(text.slice(0, 40))}.`);
}

function readSortPairs(params: URLSearchParams): SortKey[] {
  const ids = params.getAll('sortColumnId');
  const directions = params.getAll('sortAscending');
  if (directions.length && directions.length !== ids.length)
    throw new TableQueryError('Each sortColumnId needs its own sortAscending.');
  if (directions.some((text) => !/^(true|false)$/.test(text)))
    throw new TableQueryError('sortAscending must be true or false.');
  return ids.map((columnId, at) => ({ columnId, ascending: directions[at] !== 'false' }));
}

const isSortKey = (key: unknown): key is SortKey =>
  typeof Object(key).columnId === 'string' && typeof Object(key).ascending === 'boolean';

function readSortKeys(json: string): SortKey[] {
  const keys = readJsonList(json, isSortKey);
  if (!keys) throw new TableQueryError('sortKeys must be a JSON list such as [{"columnId":"name","ascending":true}].');
  return keys.map(({ columnId, ascending }) => ({ columnId, ascending }));
}

/** Prefers the JSON, since a proxy in PHP or Rack passes on only the last pair. */
function readSort(params: URLSearchParams): SortKey[] {
  const json = params.get('sortKeys');
  const keys = json ? readSortKeys(json) : readSortPairs(params);
  if (keys.length > MAX_SORT_KEYS)
    throw new TableQueryError(`There are more sort keys than the limit of ${MAX_SORT_KEYS}.`);
  return keys;
}

export function readFilter(json: string | null): CompositeCriterion {
  if (!json) return { logic: 'and', criteria: [] };
  if (json.length > MAX_CRITERIA_LENGTH)
    throw new TableQueryError(`filterCriteria is longer than the limit of ${MAX_CRITERIA_LENGTH} characters.`);
  try {
    return readCriteria(JSON.parse(json));
  } catch (cause) {
    const problem = cause instanceof SyntaxError ? 'It is not JSON.' : (cause as Error).message;
    throw new TableQueryError(`filterCriteria is refused. ${problem}`, { cause });
  }
}

/** Reads and checks the query of a table's request. With no `pageSize` it is 100. Throws a `TableQueryError`. */
export function readTableQuery(source: Request | URL | URLSearchParams): TableQuery {
  const params =
    source instanceof URLSearchParams ? source : new URL(source instanceof URL ? source : source.url).searchParams;
  const pageSize = wholeNumber(params, 'pageSize', 100);
  if (pageSize > MAX_PAGE_SIZE) throw new TableQueryError(`pageSize is larger than the limit of ${MAX_PAGE_SIZE}.`);
  return {
    pageStart: wholeNumber(params, 'pageStart', 0),
    pageSize,
    sort: readSort(params),
    filterCriteria: readFilter(params.get('filterCriteria')),
  };
}
