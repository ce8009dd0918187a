// Turns the cells of a workbook's sheet into rows, with the header and the remarks that the same cells would have in CSV.
import type { PausableWork } from '../slices.js';
import { valueTest } from './column.js';
import type { CsvColumn } from './csv-column.js';
import { rankLayouts, shapeLine, type CsvLine, type Layout } from './csv-layout.js';
import { remarkTest } from './csv-remarks.js';
import { layoutWarnings, withFindings } from './csv.js';
import { joinColumns, uniqueNames, type FileContent, type FileSettings } from './dataset.js';
import { BATCH, readSheetColumn } from './sheet-column.js';
import { isCellError, linesOfSheet, placeOfLine, textOf, valueOfMerge } from './sheet-lines.js';
import type { MergedRange, SheetContent, SheetLine, SheetOutline } from './sheet-lines.js';
import { summariesOf } from './sheet-outline.js';

/** The header is looked for in this many lines, and in this many of their cells. */
const SAMPLE_LINES = 160;
const SAMPLE_COLUMNS = 50;

/** This stands between the cells of a line that a warning quotes. */
const SEPARATOR = ', ';

type ValueTest = (text: string) => boolean;

const plainLine = ({ line, cells, afterGap }: SheetLine): CsvLine => ({ line, afterGap, cells });

function* layoutsOf(lines: readonly SheetLine[], isValue: ValueTest, headerLine?: number): PausableWork<Layout[]> {
  const start = placeOfLine(lines, headerLine ?? 0);
  const top = lines.slice(start, start + SAMPLE_LINES);
  // The blank columns to the left of a table say nothing about it.
  const left = Math.min(...top.map(({ values }) => values.findIndex((value) => value !== undefined)));
  const shaped = [];
  for (const line of top.map(plainLine)) {
    shaped.push(shapeLine({ ...line, cells: line.cells.slice(left, left + SAMPLE_COLUMNS) }, isValue));
    yield;
  }
  return rankLayouts([{ separator: SEPARATOR, lines: shaped }], { isValue, separators: [], quoted: false }, headerLine);
}

/** Whether a line holds the titles of groups, each merged across columns whose own headings are in the next line. */
function holdsGroups(line: SheetLine, next: SheetLine | undefined, merges: readonly MergedRange[]): boolean {
  const own = merges.filter(({ top }) => top === line.line);
  if (!next || next.afterGap || !own.length) return false;
  // A heading that is merged downwards shows that the header goes on.
  if (own.some(({ bottom }) => bottom >= next.line)) return true;
  const isMerged = (column: number): boolean => own.some(({ left, right }) => column >= left && column <= right);
  // A value below a heading of its own column shows that the next line is a row.
  if (line.values.some((value, at) => value !== undefined && next.values[at] !== undefined && !isMerged(at)))
    return false;
  return own.every(({ left, right }) => {
    const below = next.values.slice(left, right + 1);
    return below.length > 1 && below.every((value) => typeof value === 'string');
  });
}

/** Returns the headings of a line. One that occurs twice is told apart by the groups above it, as in `2026 Q1`. */
function headingsOf(lines: readonly SheetLine[], at: number, merges: readonly MergedRange[]): string[] {
  const header = lines[at]!;
  let headings = header.cells;
  for (let line = header.line - 1; line > 0; line--) {
    const groups = merges.filter(({ top, left, right }) => top === line && left < right);
    if (!groups.length) break;
    headings = headings.map((heading, column, all) => {
      const group = groups.find(({ left, right }) => column >= left && column <= right);
      const repeats = heading && all.indexOf(heading) !== all.lastIndexOf(heading);
      return group && repeats ? `${textOf(valueOfMerge(lines, group))} ${heading}` : heading;
    });
  }
  // Below a header of two lines, a column that is in no group may have its heading only in the upper one.
  const above = lines[at - 1];
  const upper =
    above && holdsGroups(above, header, merges) && above.values.filter(Boolean).length > 1 ? above.cells : [];
  return headings.map((heading, column) => heading || (upper[column] ?? ''));
}

/** Returns the place of the header among the lines, or -1 if there is none. */
function findHeader(lines: SheetLine[], layout: Layout, merges: readonly MergedRange[], headerLine?: number): number {
  if (headerLine === 0) return -1;
  let at = placeOfLine(lines, layout.lines[layout.headerAt]!.line);
  while (!headerLine && at < SAMPLE_LINES && holdsGroups(lines[at]!, lines[at + 1], merges)) at++;
  return at;
}

interface Body {
  lines: SheetLine[];
  /** Whether each column has any value. */
  used: boolean[];
  errorWarning?: string;
}

/** Gathers the lines below the header, without its repetitions. */
function* bodyOf(lines: readonly SheetLine[], headerAt: number, names: readonly string[]): PausableWork<Body> {
  const headings = lines[headerAt]?.values ?? [];
  const body: Body = { lines: [], used: [] };
  for (let at = headerAt + 1; at < lines.length; at++) {
    const line = lines[at]!;
    const { values } = line;
    if (at % 256 === 0) yield;
    if (headings.length > 1 && headings.every((heading, column) => values[column] === heading)) continue;
    body.lines.push(line);
    values.forEach((value, column) => {
      if (value !== undefined) body.used[column] = true;
      if (isCellError(value))
        body.errorWarning ??= `line ${line.line} has ${value.error} in the column "${names[column]}". Such cells are blank.`;
    });
  }
  return body;
}

function* remarksOf(lines: readonly SheetLine[], outline: SheetOutline, isValue: ValueTest): PausableWork<Set<number>> {
  const isRemark = remarkTest(lines, isValue);
  const remarks = yield* summariesOf(lines, outline);
  for (let at = 0; at < lines.length; at++) {
    if (at % 16 === 0) yield;
    if (isRemark(at)) remarks.add(at);
  }
  return remarks;
}

function* joinInBatches(fields: string[], columns: CsvColumn[], length: number): PausableWork<FileContent> {
  const join = (start: number): FileContent =>
    joinColumns(
      fields,
      columns.map((column) => ({ ...column, values: column.values.slice(start, start + BATCH) })),
    );
  const content = join(0);
  for (let start = BATCH; start < length; start += BATCH) {
    yield;
    (content.value as unknown[]).push(...(join(start).value as unknown[]));
  }
  return content;
}

/** Warns of sheets that are left out unasked, since the first may be only a cover, or only the start of the rows. */
function sheetWarnings({ name, otherNames }: SheetContent, { sheet }: FileSettings): string[] {
  if (sheet || !otherNames.length) return [];
  return [`only the sheet "${name}" is read. Set sheet to that name, or to one of: ${otherNames.join(', ')}.`];
}

/** @param reading - The work that reads the sheet's cells. Its code is in a file of its own, which only a workbook needs. */
export function* readSheet(reading: PausableWork<SheetContent>, settings: FileSettings): PausableWork<FileContent> {
  const sheet = yield* reading;
  const { headerLine, locale, types, offers } = settings;
  const lines = yield* linesOfSheet(sheet);
  if (headerLine && lines[placeOfLine(lines, headerLine)]?.line !== headerLine)
    throw new Error(`header-line="${headerLine}" names a line that is empty, or that the sheet does not have.`);
  if (!lines.length) return { ...joinColumns([], []), warnings: sheetWarnings(sheet, settings) };
  const isValue = valueTest(locale);
  const layouts = yield* layoutsOf(lines, isValue, headerLine);
  const layout = layouts[0]!;
  const merges = sheet.merges.filter(({ top }) => top <= layout.lines.at(-1)!.line);
  const headerAt = findHeader(lines, layout, merges, headerLine);
  const headings = headerAt < 0 ? lines[0]!.cells.fill('') : headingsOf(lines, headerAt, merges);
  const names = uniqueNames(headings);
  const { lines: body, used, errorWarning } = yield* bodyOf(lines, headerAt, names);
  const remarks = yield* remarksOf(body, sheet.outline, isValue);

  const places = [...names.keys()].filter((at) => headings[at] || used[at]);
  const fields = places.map((at) => names[at]!);
  const columns: CsvColumn[] = [];
  for (const at of places) {
    const name = names[at]!;
    const hints = { name, locale, declared: types?.get(name), commaSeparated: false, remarks, offers };
    columns.push(yield* readSheetColumn(body.length, (row) => body[row]!.values[at], hints));
  }
  const joined = yield* joinInBatches(fields, columns, body.length);
  const content = withFindings(joined, { body, columns, remarks, separator: SEPARATOR }, settings);
  // Merged cells above the headings leave no doubt about the header.
  const belowGroups = headerAt > 0 && holdsGroups(lines[headerAt - 1]!, lines[headerAt], merges);
  const doubts = headerLine === undefined && !belowGroups ? layoutWarnings(layouts, isValue) : [];
  return {
    ...content,
    warnings: [
      ...sheetWarnings(sheet, settings),
      ...doubts,
      ...content.warnings!,
      ...(errorWarning ? [errorWarning] : []),
    ],
  };
}
