import type { Dataset } from './dataset.js';

/** Parses JSON. A whole number too long for a double becomes text, so that an id keeps its digits. */
export function parseExactly(text: string): unknown {
  const long = /[:,[]\s*-?\d{16}/.test(text);
  const quoted = (token: string): string =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(+token) ? `"${token}"` : token;
  return JSON.parse(long ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\de]*/gi, quoted) : text);
}

/** The fields in which servers usually put their rows. */
export const ROWS_FIELDS = ['rows', 'data', 'results', 'items'];

const fieldIn = (value: unknown, name: string): unknown => (Object(value) as Record<string, unknown>)[name];

/** Follows a path such as `data.orders`. A field of exactly that name takes priority. */
export const valueAtPath = (value: unknown, path: string): unknown =>
  fieldIn(value, path) ?? path.split('.').reduce(fieldIn, value);

/** Returns the part of a value at `path`, or else all of it. Throws if nothing is there. */
export function partOf(value: unknown, path?: string): unknown {
  const part = path ? valueAtPath(value, path) : value;
  if (part === undefined) throw new Error(`It has nothing at rows-path="${path}".`);
  return part;
}

/** Returns an array, or the one at `path` or in a usual field. Throws an error that says what the value is instead. */
export function rowsIn(value: unknown, path?: string): readonly unknown[] {
  const rows = [value, ...(path ? [path] : ROWS_FIELDS).map((each) => valueAtPath(value, each))].find(Array.isArray);
  if (rows) return rows;
  const keys = value && typeof value === 'object' ? Object.keys(value).slice(0, 5).join(', ') : '';
  const found = keys ? `an object with ${keys}` : String(JSON.stringify(value)).slice(0, 40);
  throw new Error(`Expected an array ${path ? `at rows-path="${path}"` : 'or { "rows": […] }'}, but found ${found}.`);
}

/** Parses JSON, or throws an error that calls it `place`. */
export function parseJson(text: string, place: string): unknown {
  try {
    return parseExactly(text);
  } catch (error) {
    throw new Error(`${place} is not valid JSON: ${(error as Error).message}.`, { cause: error });
  }
}

/** Matches the start of JSON Lines. A single line does not match, since it could also be JSON. */
export const JSON_LINES = /^\s*\{.*\}\s*[\r\n]\s*\{/;

export const parseLines = (text: string): unknown[] =>
  text.split(/\r\n?|\n/).flatMap((line, at) => (line.trim() ? [parseJson(line, `Line ${at + 1}`)] : []));

/** Reads the rows of JSON or JSON Lines. */
export const readJson = (text: string, path?: string): Dataset => ({
  rows: JSON_LINES.test(text) ? parseLines(text) : rowsIn(parseJson(text, 'It'), path),
});
