// Presents the rows of a workbook's sheet as lines of CSV, so that the same code finds their header and their remarks.
import type { PausableWork } from '../slices.js';
import type { CsvLine } from './csv-layout.js';

/** A cell that has no usable value. `error` completes the sentence "It holds …". */
export interface CellError {
  error: string;
}

/** A date is ISO text, and a time is text such as `09:30`. A blank cell is undefined. */
export type CellValue = string | number | boolean | CellError | undefined;

/** Lines are counted from 1 and columns from 0. Both ends are included. */
export interface MergedRange {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** Says how a sheet's rows are grouped. */
export interface SheetOutline {
  /** The depth of each row that lies in a group, by its line. */
  levels: Map<number, number>;
  /** Whether a group's summary comes after its rows. */
  summaryBelow: boolean;
}

/** The cells of one sheet, as `readXlsx` gives them. */
export interface SheetContent {
  name: string;
  /** The names of the workbook's other visible sheets. */
  otherNames: string[];
  /** The rows that are not empty, from the top. */
  rows: { line: number; values: CellValue[] }[];
  merges: MergedRange[];
  outline: SheetOutline;
}

export const isCellError = (value: CellValue): value is CellError => typeof value === 'object';

/** Returns a value as text. A spreadsheet shows 15 digits, which hides the errors of its arithmetic. */
export function textOf(value: CellValue): string {
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : +value.toPrecision(15));
  return isCellError(value) ? '#N/A' : String(value ?? '');
}

/** A row of a sheet. Its texts are made on demand, because most rows need only their values. */
export class SheetLine implements CsvLine {
  constructor(
    readonly line: number,
    readonly values: CellValue[],
    readonly afterGap: boolean,
    private readonly width: number,
  ) {}

  get cells(): string[] {
    const cells = this.values.map(textOf);
    while (cells.length < this.width) cells.push('');
    return cells;
  }
}

/** Returns the place of the first line whose number is at least `line`. */
export function placeOfLine(lines: readonly CsvLine[], line: number): number {
  let [low, high] = [0, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lines[middle]!.line < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Returns the value of a merged range, which is in its first cell. */
export function valueOfMerge(lines: readonly SheetLine[], { top, left }: MergedRange): CellValue {
  const first = lines[placeOfLine(lines, top)];
  return first?.line === top ? first.values[left] : undefined;
}

/** Returns a sheet's rows as lines. A cell that is merged across several rows gives its value to each of them. */
export function* linesOfSheet({ rows, merges }: SheetContent): PausableWork<SheetLine[]> {
  const width = rows.reduce((most, { values }) => Math.max(most, values.length), 0);
  const lines: SheetLine[] = [];
  for (const { line, values } of rows) {
    lines.push(new SheetLine(line, values, line > (lines.at(-1)?.line ?? 0) + 1, width));
    if (lines.length % 4096 === 0) yield;
  }
  for (const merge of merges) {
    const value = valueOfMerge(lines, merge);
    for (let at = placeOfLine(lines, merge.top + 1); value !== undefined && at < lines.length; at++) {
      const { line, values } = lines[at]!;
      // Ranges cannot overlap in a sound file. Stopping at a filled cell also bounds the work for an unsound one.
      if (line > merge.bottom || values[merge.left] !== undefined) break;
      while (values.length < merge.left) values.push(undefined);
      values[merge.left] = value;
    }
    yield;
  }
  return lines;
}
