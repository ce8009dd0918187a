// Finds the lines below a header that are not data: a line of units, subtotals, and the closing lines.
import type { TypedColumn } from './column.js';
import { columnShapes, commonest, misfitsOf, shapeLine, type CsvLine, type ShapedLine } from './csv-layout.js';
import { TOTAL } from './suspicions.js';

const SAMPLE_SIZE = 100;
const MAX_CLOSING_LINES = 20;

/**
 * Returns a test of whether the line at a place has words where the other lines have values, and also differs from them
 * in another way. A row with one odd cell does not pass, because its column may be one of text.
 */
export function remarkTest(lines: readonly CsvLine[], isValue: (text: string) => boolean): (at: number) => boolean {
  const shape = (line: CsvLine): ShapedLine => shapeLine(line, isValue);
  const top = lines.slice(0, SAMPLE_SIZE).map(shape);
  // The closing lines of a short file must not outvote its rows, so they count only for a column that is empty above them.
  const sample = top.slice(0, Math.max(2, lines.length * 0.67));
  const early = columnShapes(sample);
  const columns = columnShapes(top).map((each, at) => ((early[at] ?? 'empty') === 'empty' ? each : early[at]!));
  const usual = commonest(sample.map(({ filled }) => filled));
  const isSparse = ({ cells }: CsvLine): boolean => cells.filter((cell) => cell.trim()).length < usual;

  function isRemark(line: CsvLine, place: 'start' | 'middle' | 'end'): boolean {
    const sparse = isSparse(line);
    if (!sparse && place === 'middle') return false;
    const shaped = shape(line);
    const misfits = misfitsOf(shaped, columns);
    const first = shaped.shapes.findIndex((each) => each !== 'empty');
    if (!misfits.length || shaped.shapes[first] !== 'text') return false;
    const words = misfits.every((at) => /^\D{2,}$/.test(line.cells[at]!.trim()));
    const labelled = words && misfits[0] === first;
    if (place === 'middle') return labelled;
    return sparse || misfits.length > 1 || (labelled && place === 'end');
  }

  let closing = lines.length;
  const isClosing = (line: CsvLine): boolean => isSparse(line) || isRemark(line, 'end');
  while (closing > Math.max(1, lines.length - MAX_CLOSING_LINES) && isClosing(lines[closing - 1]!)) closing--;
  return (at) => isRemark(lines[at]!, !at ? 'start' : at < closing ? 'middle' : 'end');
}

/** Returns true if the last line calls itself a total, and lacks cells or holds the sum of a column. */
export function endsInTotal(lines: readonly CsvLine[], columns: readonly TypedColumn[]): boolean {
  const [before, last] = lines.slice(-2).map(({ cells }) => cells.filter((cell) => cell.trim()));
  if (!last || !TOTAL.test(last[0]!.trim()) || !last.some((cell) => /\d/.test(cell))) return false;
  const isSummed = ({ type, values }: TypedColumn): boolean => {
    const sum = values.slice(0, -1).reduce((total: number, value) => total + (Number(value) || 0), 0);
    return type === 'number' && Math.abs(sum - Number(values.at(-1))) < 0.01;
  };
  return last.length < before!.length || columns.some(isSummed);
}
