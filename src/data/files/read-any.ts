import { readCsv } from './csv.js';
import type { Dataset, FileHints } from './dataset.js';
import { decodeText, isBinary } from './decode.js';
import { parseJson, readJson, rowsIn } from './json.js';

/** What is wanted of a file: its `rows`, or `any` value that JSON can hold. `roots` is like `any`, but an empty file then gives an empty list. */
export type ValueKind = 'rows' | 'any' | 'roots';

const CSV_LABEL = /csv|tab-separated|\.tsv$/i;
const LINES_LABEL = /ndjson|jsonl/i;
/** Matches a start that shows a file to be JSON, even if its name or its type says CSV. */
const JSON_START = /^\s*(\[\s*[{\]]|\{\s*")/;
/** Matches a start that shows a file to be one list of rows, even if its name or its type says JSON Lines. */
const ROWS_START = /^\s*(\[\s*[{\]]|\{\s*"rows"\s*:\s*\[)/;

const labelOf = ({ name = '', type = '' }: FileHints): string => `${type} ${name}`;

const isJsonLines = (text: string, label: string): boolean => LINES_LABEL.test(label) && !ROWS_START.test(text);

function readText(text: string, hints: FileHints): Dataset {
  const label = labelOf(hints);
  const start = text.slice(0, 2000).trimStart();
  const isCsv = CSV_LABEL.test(label);
  if (isBinary(start)) throw new Error('It is not a text file. Save a spreadsheet as CSV first.');
  if (/^<(!|\?xml|html|head|body)/i.test(start) || (start[0] === '<' && !isCsv)) {
    throw new Error('It is a web page or XML, and not JSON or CSV.');
  }
  if (!start) return { rows: [] };
  const looksJson = isCsv ? JSON_START.test(start) : /^[[{]/.test(start) || /json/i.test(label);
  if (looksJson) return readJson(text, isJsonLines(text, label));
  // Exports of fixed-width fields pad them with NUL.
  const dataset = readCsv(text.replaceAll('\0', ''), hints.locale);
  if (isCsv || dataset.fields?.length !== 1) return dataset;
  throw new Error(`It is not JSON or CSV. It starts with “${start.slice(0, 40)}”.`);
}

/** Finds out a file's encoding and format, and reads its rows. Throws an error that gives the cause. */
export function readAny(bytes: Uint8Array, hints: FileHints = {}): Dataset {
  const { text, doubt } = decodeText(bytes, hints.encoding);
  const dataset = readText(text, hints);
  return doubt ? { ...dataset, warnings: [doubt, ...(dataset.warnings ?? [])] } : dataset;
}

/** Returns the value of a file that is one piece of JSON, and `undefined` for any other file. */
function jsonIn(text: string, label: string): unknown {
  if (isJsonLines(text, label) || (CSV_LABEL.test(label) && !JSON_START.test(text))) return undefined;
  try {
    // DOS editors end a file with Ctrl+Z.
    return parseJson(text.replace('\x1a', ''), 'It');
  } catch {
    return undefined;
  }
}

/** Reads the value of a JSON file, or the rows of a file of JSON Lines or CSV. Throws an error that gives the cause. */
export function readValue(
  bytes: Uint8Array,
  hints: FileHints,
  kind: ValueKind,
): { value: unknown; warnings: readonly string[] } {
  const { text, doubt } = decodeText(bytes, hints.encoding);
  const warnings = doubt ? [doubt] : [];
  const value = jsonIn(text, labelOf(hints));
  if (value !== undefined) return { value: kind === 'rows' ? rowsIn(value) : value, warnings };
  if (kind === 'any' && !text.trim()) throw new Error('It is empty.');
  // The reader of rows takes the file for what it is, or says what is wrong with it.
  const dataset = readText(text, hints);
  return { value: dataset.rows, warnings: [...warnings, ...(dataset.warnings ?? [])] };
}
