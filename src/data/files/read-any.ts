// Finds out a file's encoding and format, and reads it. Each function throws an error that gives the cause.
import { readCsv } from './csv.js';
import type { Dataset, FileContent, FileHints, ValueKind } from './dataset.js';
import { decodeText, isBinary } from './decode.js';
import { errorWarnings, openEnvelope } from './envelope.js';
import { JSON_LINES, parseJson, parseLines, partOf } from './json.js';
import { labelOf, readPlain } from './read-plain.js';

export { readSheet } from './sheet-rows.js';

const CSV_LABEL = /csv|tab-separated|\.tsv$/i;
const LINES_LABEL = /ndjson|jsonl/i;
/** Matches a start that shows a file to be JSON, even if its name or its type says CSV. */
const JSON_START = /^\s*(\[\s*[{\]]|\{\s*")/;
/** Matches a start that shows a file to be one list of rows, even if its name or its type says JSON Lines. */
const ROWS_START = /^\s*(\[\s*[{\]]|\{\s*"rows"\s*:\s*\[)/;

/** Removes the fence that Markdown puts around code. The line breaks stay, so that the lines keep their numbers. */
function unfenced(text: string): string {
  const [, before, inside] = /^(\s*)```[\w-]*[ \t]*([\r\n][^]*[\r\n])[ \t]*```\s*$/.exec(text) ?? [];
  return inside ? before + inside : text;
}

function contentOf(value: unknown, { rowsPath }: FileHints, kind: ValueKind): FileContent {
  if (kind === 'any') return { value: partOf(value, rowsPath) };
  if (Array.isArray(value)) return { value };
  const takesObjects = kind !== 'rows' && !!value && typeof value === 'object';
  if (takesObjects && !rowsPath && kind(value)) return { value, warnings: 'rows' in value ? errorWarnings(value) : [] };
  const content = openEnvelope(value, rowsPath);
  if (!takesObjects) return content;
  // Such an element reads `totalRowCount` itself, to ask for more rows or to say that some are missing.
  const { totalRowCount } = value as { totalRowCount?: unknown };
  return { ...content, value: { rows: content.value, totalRowCount } };
}

function readText(text: string, hints: FileHints, kind: ValueKind): FileContent {
  const label = labelOf(hints);
  const start = text.slice(0, 2000).trimStart();
  const isCsv = CSV_LABEL.test(label) || (hints.separator ?? hints.headerLine) !== undefined;
  if (isBinary(start)) throw new Error('It is not a text file. Save a spreadsheet as CSV or as .xlsx first.');
  if (/^<(!|\?xml|html|head|body)/i.test(start) || (start[0] === '<' && !isCsv)) {
    throw new Error('It is a web page or XML, and not JSON or CSV.');
  }
  if (!text.trim()) {
    if (kind === 'any') throw new Error('It is empty.');
    return { value: [] };
  }
  const isScalar = /^("[^"]*"|[-\d][-+.\de]*|true|false|null)\s*$/i.test(text);
  if (isCsv ? JSON_START.test(start) : /^[[{]/.test(start) || /json/i.test(label) || isScalar) {
    // DOS editors end a file with Ctrl+Z.
    const json = text.replace('\x1a', '');
    const isLines = (LINES_LABEL.test(label) && !ROWS_START.test(json)) || JSON_LINES.test(json);
    return isLines ? { value: parseLines(json) } : contentOf(parseJson(json, 'It'), hints, kind);
  }
  // Exports of fixed-width fields pad them with NUL.
  const content = readCsv(text.replaceAll('\0', ''), hints);
  if (isCsv || content.fields?.length !== 1) return content;
  throw new Error(`It is not JSON or CSV. It starts with “${start.slice(0, 40)}”.`);
}

/** Reads a text file that `readPlain` has declined. */
export function readIrregular(bytes: Uint8Array, hints: FileHints, kind: ValueKind): FileContent {
  const { text, doubt } = decodeText(bytes, hints.encoding);
  const content = readText(unfenced(text), hints, kind);
  return doubt ? { ...content, warnings: [doubt, ...(content.warnings ?? [])] } : content;
}

/** Reads the value of a JSON file, or the rows of a file of JSON Lines or CSV. */
export const readValue = (bytes: Uint8Array, hints: FileHints, kind: ValueKind): FileContent =>
  readPlain(bytes, hints, kind) ?? readIrregular(bytes, hints, kind);

/** Reads the rows of a file. */
export function readAny(bytes: Uint8Array, hints: FileHints = {}): Dataset {
  const { value, ...rest } = readValue(bytes, hints, 'rows');
  return { rows: value as unknown[], ...rest };
}
