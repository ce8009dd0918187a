import type { Dataset } from './dataset.js';

/** Parses JSON. A whole number too long for a double becomes text, so that an id keeps its digits. */
export function parseExactly(text: string): unknown {
  const long = /[:,[]\s*-?\d{16}/.test(text);
  const quoted = (token: string): string =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(+token) ? `"${token}"` : token;
  return JSON.parse(long ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\de]*/gi, quoted) : text);
}

/** The rows of clean JSON, which needs none of the code for files as people save them. For any other text, nothing. */
export function readCleanJson(text: string): Dataset | undefined {
  try {
    if (!/^\s*(\[\s*[{\]]|\{\s*"rows")/.test(text) || text.includes('\ufffd')) return undefined;
    const value = parseExactly(text) as { rows?: unknown };
    const rows = value.rows ?? value;
    return Array.isArray(rows) ? { rows } : undefined;
  } catch {
    return undefined;
  }
}
