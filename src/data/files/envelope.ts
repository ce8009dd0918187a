// Finds the rows in the object that a server wraps around them.
import type { FileContent } from './dataset.js';
import { ROWS_FIELDS, rowsIn, valueAtPath } from './json.js';

const MAX_DEPTH = 3;
/** Matches the fields whose lists are about the reply itself. */
const NOT_ROWS = /^(errors?|warnings?|_?links|meta|schema|columns|fields|index)$/i;
/** Matches the fields that describe the pages of a reply. */
const PAGING = /^(_?meta|_?links|pag(e|ing|ination)|page_?info)$/i;
const TOTAL = /^(@odata\.)?(count|total(_?(row_?count|count|rows|items|results|records|elements|entries|size))?)$/i;
const NEXT = /^(@odata\.)?(next(_?(link|url|cursor|page(_?(url|token))?))?|has_?(more|next(_?page)?))$/i;

const isObject = (value: unknown): value is object => !!value && typeof value === 'object' && !Array.isArray(value);

/** Returns the lists in an object that may be its rows, by their paths. */
function listsIn(value: unknown, depth = 1): [path: string, rows: unknown[]][] {
  if (!isObject(value) || depth > MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([name, inner]): [string, unknown[]][] => {
    if (NOT_ROWS.test(name)) return [];
    if (!Array.isArray(inner)) return listsIn(inner, depth + 1).map(([path, rows]) => [`${name}.${path}`, rows]);
    return ROWS_FIELDS.includes(name) || inner.every(isObject) ? [[name, inner]] : [];
  });
}

/** Returns the path of the rows, and a warning unless that path is the only usual one. */
function findPath(value: unknown): [path?: string, warning?: string] {
  const lists = listsIn(value).sort(([, a], [, b]) => b.length - a.length);
  const usual = ROWS_FIELDS.filter((name) => lists.some(([path]) => path === name));
  if (usual[0] === 'rows' || usual.length === 1) return [usual[0]];
  const path = usual[0] ?? lists[0]?.[0];
  const others = lists.map(([each]) => `"${each}"`).filter((each) => each !== `"${path}"`);
  const choice = others.length ? `, or to one of ${others.slice(0, 5).join(', ')}` : ' to confirm it';
  return [path, path && `the rows are taken from "${path}". Set rows-path to that${choice}.`];
}

/** Returns the field with which a reply says that it has only some of the rows. */
function signOfMore(holders: readonly unknown[], count: number): [name: string, value: unknown] | undefined {
  const own = holders.filter(isObject).flatMap((holder) => Object.entries(holder));
  const paging = own.flatMap(([name, inner]) => (PAGING.test(name) && isObject(inner) ? Object.entries(inner) : []));
  return [...own, ...paging].find(([name, each]) => (TOTAL.test(name) ? each > count : NEXT.test(name) && each));
}

/** Returns a warning if a reply says that the request failed, since its rows may then be missing. */
export function errorWarnings(reply: unknown): string[] {
  const { error, errors, success, ok, status, message } = Object(reply) as Record<string, unknown>;
  const isFilled = (each: unknown): boolean => !!each && (typeof each !== 'object' || Object.keys(each).length > 0);
  const cause = [error, errors].find(isFilled);
  if (!cause && success !== false && ok !== false && status !== 'error') return [];
  const said = JSON.stringify(cause ? { error: cause, message } : { success, ok, status, message });
  return [`the reply reports an error, so rows may be missing: ${said.slice(0, 200)}`];
}

/** Gives names to rows that are lists, if the reply has them in `columns` as that of pandas does. */
function withNames(rows: readonly unknown[], names: unknown): readonly unknown[] {
  if (!Array.isArray(names) || !names.every((name) => typeof name === 'string') || !rows.every(Array.isArray))
    return rows;
  return (rows as unknown[][]).map((cells) => Object.fromEntries(cells.map((cell, at) => [names[at] ?? at, cell])));
}

/** Returns the rows of a JSON value. Throws an error that says what the value is, if it has none. */
export function openEnvelope(value: unknown, rowsPath?: string): FileContent & { value: readonly unknown[] } {
  const [path, guess] = rowsPath ? [rowsPath] : findPath(value);
  const rows = rowsIn(value, path);
  const holder = valueAtPath(value, path?.replace(/\.?[^.]*$/, '') ?? '');
  const [name, sign] = signOfMore([value, holder], rows.length) ?? [];
  const more =
    name && `the reply has ${rows.length} rows, and says that there are more ("${name}": ${JSON.stringify(sign)}).`;
  return {
    // The lists in `rows` stay lists, which a page reads by their places.
    value: path === 'rows' ? rows : withNames(rows, valueAtPath(holder ?? value, 'columns')),
    warnings: [
      ...errorWarnings(value),
      guess,
      more && `${more} Ask for all of them, or let the server page them.`,
    ].filter((each) => each !== undefined),
  };
}
