import { NO_VALUE } from '../data/files/column.js';
import { narrowed } from '../data/files/csv-column.js';
import type { CsvLine } from '../data/files/csv-layout.js';
import { splitCsv } from '../data/files/csv-split.js';
import { decodeText, isBinary, isWorkbook } from '../data/files/decode.js';
import { toNumber, type Mark } from '../data/files/numbers.js';
import { isCellError, linesOfSheet, type CellValue } from '../data/files/sheet-lines.js';
import { FORMULA } from '../data/files/write-csv.js';
import { fold } from '../data/match.js';
import { runWhole } from '../data/slices.js';
import { readXlsx } from '../data/xlsx/read-xlsx.js';

/** A column that an import takes. */
export interface ImportColumn {
  /** What the header may call it, besides its key. Case, accents, spaces and punctuation do not count. */
  headings?: readonly string[];
  /** By default `text`. */
  type?: 'text' | 'number' | 'integer';
  /** Whether a file must have this column. */
  required?: boolean;
}

export interface ImportOptions<Key extends string = string> {
  columns: Readonly<Record<Key, ImportColumn>>;
  /** The file's decimal mark. By default, the one that its numbers show. */
  decimal?: '.' | ',';
  /** The file's encoding, if it is not UTF-8, UTF-16 or Windows-1252. */
  encoding?: string;
  /** The sheet of an .xlsx file: its name, or its number counted from 1. By default the first that is visible. */
  sheet?: string | number;
  /** The size that an .xlsx file may have when it is unpacked. By default 64 MB. */
  maxUnpackedBytes?: number;
}

export interface ImportedRow<Key extends string = string> {
  /** The line of the file on which it starts, or its row in the sheet, from 1. */
  line: number;
  /** The row's cells, joined by the file's separator. */
  text: string;
  /** The cells that are not empty and could be parsed. */
  values: Partial<Record<Key, string | number>>;
  /** The reasons why the line cannot be imported, in words for the user. */
  problems: string[];
}

/** Is thrown for a file that cannot be read at all. Its message can be shown to the user. */
export class CsvError extends Error {
  override readonly name = 'CsvError';
}

/** A column as it was found in one file. */
interface Found<Key> {
  key: Key;
  at: number;
  heading: string;
  type: ImportColumn['type'];
}

/** The number of lines that are searched for the header. Lines above the header are treated as a title. */
const TOP = 60;

/** A heading that is only a sign, such as `#` or `%`, stays that sign. */
const plain = (heading: string): string => fold(heading).replace(/[^\p{L}\p{N}]/gu, '') || heading.trim();
const quoted = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;

/** A line of a workbook also has the values that its cells stand for. */
type Line = CsvLine & { values?: readonly CellValue[] };

interface Lines {
  lines: Line[];
  separator: string;
}

function workbookLines(bytes: Uint8Array, { sheet, maxUnpackedBytes = 64 * 2 ** 20 }: ImportOptions): Lines {
  try {
    const lines = runWhole(linesOfSheet(runWhole(readXlsx(bytes, sheet, maxUnpackedBytes / 2 ** 20))));
    return { lines: lines.map(({ line, cells, values }) => ({ line, cells, values })), separator: ', ' };
  } catch (cause) {
    throw new CsvError((cause as Error).message, { cause });
  }
}

function textLines(bytes: Uint8Array, encoding?: string): Lines {
  const { text, doubt } = decodeText(bytes, encoding);
  if (isBinary(text.slice(0, 2000)))
    throw new CsvError('This is not a text file. Save a spreadsheet as CSV or as .xlsx first.');
  // One bad byte refuses only its line.
  if (doubt && !text.includes('\ufffd'))
    throw new CsvError('The encoding of this file is not known. Save it as UTF-8.');
  try {
    return splitCsv(text.replaceAll('\0', ''));
  } catch (cause) {
    throw new CsvError((cause as Error).message, { cause });
  }
}

/** Returns the first line that names the most columns. */
function findHeader<Key extends string>(
  lines: CsvLine[],
  columns: ImportOptions<Key>['columns'],
): [header: CsvLine, found: Found<Key>[]] {
  const wanted = Object.entries(columns) as [Key, ImportColumn][];
  const known = new Map(
    wanted.flatMap(([key, { headings = [] }]) => [key, ...headings].map((heading) => [plain(heading), key])),
  );
  const candidates = lines.slice(0, TOP).map((line): [CsvLine, Found<Key>[]] => [
    line,
    line.cells.flatMap((heading, at) => {
      const key = known.get(plain(heading));
      return key ? { key, at, heading: heading.trim(), type: columns[key].type } : [];
    }),
  ]);
  const [header, found = []] = candidates.sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  if (!header) throw new CsvError('The file is empty.');
  const lacking = wanted.filter(
    ([key, { required }]) => (required || !found.length) && !found.some((each) => each.key === key),
  );
  if (lacking.length) {
    const names = lacking.map(([key, { headings }]) => quoted(headings?.[0] ?? key)).join(', ');
    throw new CsvError(`The header lacks ${names}. Line ${header.line} has ${quoted(header.cells.join(', '))}.`);
  }
  const twice = found.find(({ key }, at) => found.findIndex((each) => each.key === key) < at);
  if (twice) throw new CsvError(`In line ${header.line}, ${quoted(twice.heading)} names a column a second time.`);
  return [header, found];
}

/** Converts a number's text to ASCII, without a plus sign. */
const unsigned = (text: string): string => narrowed(text).replace(/^\+(?=\d)/, '');

/** Returns the decimal mark of the unambiguous numbers, if they all agree. */
function markOf(texts: string[]): Mark | undefined {
  const marks = new Set<Mark>();
  for (const text of texts.map(unsigned)) {
    if (!/[.,]/.test(text)) continue;
    const fitting = (['.', ','] as const).filter((mark) => !Number.isNaN(toNumber(text, mark)));
    if (fitting.length === 1) marks.add(fitting[0]!);
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

const checkWhole = (value: number, whole: boolean): number | string =>
  whole && !Number.isSafeInteger(value) ? 'is not a whole number.' : value;

/** Returns the number, or a description of what is wrong with the text. */
function readNumber(written: string, whole: boolean, mark?: Mark): number | string {
  const text = unsigned(written);
  const [point, comma] = [toNumber(text, '.'), toNumber(text, ',')];
  if (Number.isNaN(point) && Number.isNaN(comma)) return 'is not a number.';
  let value = Number.isNaN(point) ? comma : point;
  if (!Number.isNaN(comma) && comma !== value) {
    // Only three digits after one mark can be read in two ways, and a count has no decimals.
    const grouped = text.includes('.') ? comma : point;
    value = mark ? (mark === '.' ? point : comma) : grouped;
    if (whole ? value !== grouped : !mark)
      return `may be ${point} or ${comma}. Write it with no thousands separator, or name the file's decimal mark.`;
  }
  return checkWhole(value, whole);
}

/** Removes the escapes with which a spreadsheet keeps a cell from being read as a number or a formula. */
function unguarded(cell: string): string {
  const text = cell.trim().replace(/^="([^"]*)"$/, '$1');
  return text.startsWith("'") && FORMULA.test(text.slice(1)) ? text.slice(1) : text;
}

/** Returns the text of a cell. A workbook needs no escapes, so its text is taken as it is. */
const textAt = ({ cells, values }: Line, at: number): string => (values ? cells[at]! : unguarded(cells[at] ?? ''));

/** Whether a cell is a number of a workbook, which has only one reading. */
const isNumber = ({ values }: Line, at: number): boolean => typeof values?.[at] === 'number';

/**
 * Reads CSV as spreadsheets and people save it, or an .xlsx file, into the columns that an import takes. A cell that
 * cannot be read is a problem of its line alone. Throws a `CsvError` for a file that cannot be read at all.
 *
 * @returns The lines below the header, and the headings that name no column.
 */
export function importCsv<Key extends string>(
  bytes: Uint8Array,
  options: ImportOptions<Key>,
): { rows: ImportedRow<Key>[]; ignored: string[] } {
  const { columns, decimal, encoding } = options;
  const { lines, separator } = isWorkbook(bytes) ? workbookLines(bytes, options) : textLines(bytes, encoding);
  const [header, found] = findHeader(lines, columns);
  const records = lines
    .slice(lines.indexOf(header) + 1)
    .filter(({ cells }) => found.some(({ at, heading }) => cells[at]?.trim() !== heading));
  const numeric = found.filter(({ type = 'text' }) => type !== 'text');
  const shown =
    decimal ??
    markOf(records.flatMap((line) => numeric.flatMap(({ at }) => (isNumber(line, at) ? [] : textAt(line, at)))));
  // Those who write decimal commas avoid the comma as a separator.
  const usual = shown ?? (separator === ',' ? '.' : undefined);

  const rows = records.map((record): ImportedRow<Key> => {
    const { line, cells } = record;
    const row: ImportedRow<Key> = { line, text: cells.join(separator), values: {}, problems: [] };
    if (cells.slice(header.cells.length).some((cell) => cell.trim()))
      return {
        ...row,
        problems: ['It has more cells than the header. Put quotes around a value that holds the separator.'],
      };
    for (const { key, at, heading, type = 'text' } of found) {
      const text = textAt(record, at);
      const cell = record.values?.[at];
      if (isCellError(cell)) row.problems.push(`${heading}: The cell has ${cell.error}.`);
      else if (text.includes('\ufffd')) row.problems.push(`${heading}: ${quoted(text)} has a broken character.`);
      else if (type === 'text') {
        if (text) row.values[key] = text.normalize();
      } else if (!NO_VALUE.test(text)) {
        const whole = type === 'integer';
        const value = isNumber(record, at) ? checkWhole(+text, whole) : readNumber(text, whole, whole ? shown : usual);
        if (typeof value === 'number') row.values[key] = value;
        else row.problems.push(`${heading}: ${quoted(text)} ${value}`);
      }
    }
    return row;
  });
  const ignored = header.cells.filter((heading, at) => heading.trim() && !found.some((each) => each.at === at));
  return { rows, ignored: ignored.map((heading) => heading.trim()) };
}
