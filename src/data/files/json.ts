import type { Dataset } from './dataset.js';

/** Parses JSON. A whole number too long for a double becomes text, so that an id keeps its digits. */
export function parseExactly(text: string): unknown {
  const long = /[:,[]\s*-?\d{16}/.test(text);
  const quoted = (token: string): string =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(+token) ? `"${token}"` : token;
  return JSON.parse(long ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\de]*/gi, quoted) : text);
}

/** The rows of an array or of `{ rows }`. Throws an error that says what the value is instead. */
export function rowsIn(value: unknown): readonly unknown[] {
  const rows = Array.isArray(value) ? value : (value as { rows?: unknown } | null)?.rows;
  if (Array.isArray(rows)) return rows;
  const keys = value && typeof value === 'object' ? Object.keys(value).slice(0, 5).join(', ') : '';
  const found = keys ? `an object with ${keys}` : String(JSON.stringify(value)).slice(0, 40);
  throw new Error(`Expected an array or { "rows": […] }, but found ${found}.`);
}

/** Parses JSON, or throws an error that calls it `place`. */
export function parseJson(text: string, place: string): unknown {
  try {
    return parseExactly(text);
  } catch (error) {
    throw new Error(`${place} is not valid JSON: ${(error as Error).message}.`, { cause: error });
  }
}

/** Reads JSON or JSON Lines. One line could be either, and is JSON unless `lines` says otherwise. */
export function readJson(text: string, lines = false): Dataset {
  if (!lines && !/^\s*\{.*\}\s*[\r\n]\s*\{/.test(text)) return { rows: rowsIn(parseJson(text, 'It')) };
  return {
    rows: text.split(/\r\n?|\n/).flatMap((line, at) => (line.trim() ? [parseJson(line, `Line ${at + 1}`)] : [])),
  };
}
