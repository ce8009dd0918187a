// Tells the rows of a table from the title above one, so that no row is left out as a title.
import type { CsvLine, ShapedLine } from './csv-layout.js';

/** Returns true for a line such as `Account:;Current`, and for a comment. */
export const isLabelled = (line?: CsvLine): boolean => /:\s*$|^#\W/.test(line?.cells[0] ?? '');

/** Returns the number of a line's cells, without the blank ones at its end. */
export const extentOf = ({ cells }: CsvLine): number => cells.findLastIndex((cell) => cell.trim()) + 1;

/** Returns true if a line has several cells, and is neither a label with its value nor a comment. */
export const mayBeRow = (line: ShapedLine): boolean => line.filled > 1 && !isLabelled(line);

/** A bank's statement starts with up to about this many pairs, such as `Opening;100`. */
const MAX_PAIRS = 12;

/** Returns true if the lines start with a header and its rows. A few pairs, or one row, may only describe the file. */
function startsWithTable([header, ...below]: readonly ShapedLine[]): boolean {
  if (!header || !mayBeRow(header)) return false;
  const width = extentOf(header);
  const end = below.findIndex((line) => line.afterGap || !mayBeRow(line) || extentOf(line) > width);
  const rows = end < 0 ? below : below.slice(0, end);
  if (!rows.some((row) => extentOf(row) === width) || header.filled < width - 1) return false;
  return rows.length > (header.filled > 2 ? 1 : MAX_PAIRS);
}

/** Returns true if some lines hold a header with rows below it. */
export const holdsTable = (lines: readonly ShapedLine[]): boolean =>
  lines.some((_, at) => startsWithTable(lines.slice(at)));
