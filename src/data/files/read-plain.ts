// Reads the files that leave nothing to guess. Every table page loads this code, and fetches `read-any.ts` only for a
// file that is declined here.
import { NO_VALUE, readColumn, valueTest, type TypedColumn } from './column.js';
import { SEPARATORS, splitRecords } from './csv-records.js';
import { joinColumns, uniqueNames, type FileContent, type FileHints, type ValueKind } from './dataset.js';
import { decodeText } from './decode.js';
import { JSON_LINES, parseExactly, parseLines } from './json.js';
import { isCodesOrAmounts, isValueHeading, lossyCell, TOTAL } from './suspicions.js';

export const labelOf = ({ name = '', type = '' }: FileHints): string => `${type} ${name}`;

/** Returns a column that has the type that the author gave it, or whose cells all agree on one. */
function readPlainColumn(cells: string[], name: string, { locale, separator, types }: FileHints): TypedColumn | false {
  const declared = types?.get(name);
  const commas = separator === ',';
  const column = readColumn(cells, { locale, usual: commas ? ['.'] : [] });
  if (declared === 'text') return { values: column.type === declared ? column.values : cells };
  if (column.ambiguous || (declared && declared !== column.type)) return false;
  if (column.type) return !lossyCell(cells, column) && !(commas && column.spelling === ',') && column;
  if (isCodesOrAmounts(cells)) return { values: cells, type: 'text' };
  const sample = cells.slice(0, 100).filter((cell) => !NO_VALUE.test(cell));
  return sample.filter(valueTest(locale)).length * 2 <= Math.max(sample.length - 1, 0) && column;
}

/** Reads CSV whose first line has one kind of separator and names every column, and whose lines are all as long. */
function readPlainCsv(text: string, hints: FileHints): FileContent | undefined {
  const top = /.*/.exec(text)![0].replace(/"[^"]*"/g, '');
  const [separator, rival] = hints.separator ? [hints.separator] : SEPARATORS.filter((each) => top.includes(each));
  if (
    !separator ||
    !top.includes(separator) ||
    rival ||
    (hints.headerLine ?? 1) !== 1 ||
    text.includes(`${separator} "`)
  )
    return undefined;
  const { records, badQuoteAt } = splitRecords(text.replace(/[\r\n]{1,9}$/, ''), separator);
  const header = records.shift()!.map((heading) => heading.trim());
  const isValue = valueTest(hints.locale);
  // The first heading is empty above the index that pandas and R write.
  const isName = (heading: string, at: number): boolean =>
    heading ? !/^<|^#\W|:$/.test(heading) && !isValueHeading(heading, isValue) : !at && !!records[0]?.[0];
  const isRow = (cells: string[]): boolean =>
    cells.length === header.length && cells.some((cell, at) => cell.trim() && cell.trim() !== header[at]);
  if (badQuoteAt !== undefined || !header.every(isName) || !records.every(isRow)) return undefined;
  if (records.at(-1)?.some((cell) => TOTAL.test(cell))) return undefined;
  const fields = uniqueNames(header);
  const columns: TypedColumn[] = [];
  for (const [at, name] of fields.entries()) {
    const cells = records.map((record) => record[at]!.trim());
    const column = readPlainColumn(cells, name, { ...hints, separator });
    if (!column) return undefined;
    columns.push(column);
  }
  return joinColumns(fields, columns);
}

function readPlainJson(text: string, hints: FileHints, kind: ValueKind): FileContent | undefined {
  if (JSON_LINES.test(text)) return { value: parseLines(text) };
  if (/csv|tsv|ndjson|jsonl/i.test(labelOf(hints)) || hints.rowsPath) return undefined;
  const value = parseExactly(text) as { rows?: unknown; totalRowCount?: unknown; error?: unknown };
  if (Array.isArray(value) || kind === 'any' || (kind !== 'rows' && !value.error && kind(value))) return { value };
  const { rows, totalRowCount, ...others } = value;
  const complete = Array.isArray(rows) && (totalRowCount ?? rows.length) === rows.length;
  return complete && !Object.keys(others).length ? { value: rows } : undefined;
}

/** Reads a plain file of JSON, JSON Lines or CSV. Returns undefined for any other file, including a broken one. */
export function readPlain(bytes: Uint8Array, hints: FileHints, kind: ValueKind): FileContent | undefined {
  const { text, doubt } = decodeText(bytes, hints.encoding);
  if (doubt || /[\0-\b\x0e-\x1f]/.test(text)) return undefined; // eslint-disable-line no-control-regex
  if (!/^\s*[[{]/.test(text)) return /json/i.test(labelOf(hints)) ? undefined : readPlainCsv(text, hints);
  try {
    return readPlainJson(text, hints, kind);
  } catch {
    return undefined;
  }
}
