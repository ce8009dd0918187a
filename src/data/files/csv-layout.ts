// Decides a CSV file's separator and header together. Every pair of them is one reading of the file's first lines. A
// reading has a cost for each thing that it leaves unexplained, such as a line of another length or a word in a column
// of numbers, and the cheapest reading wins. A cost of 1 is about one line that does not fit.
import { NO_VALUE } from './column.js';
import { extentOf, holdsTable, isLabelled, mayBeRow } from './csv-sections.js';
import { isValueHeading } from './suspicions.js';

/** A record of the file that is not empty, and the number of the line on which it starts. */
export interface CsvLine {
  line: number;
  cells: string[];
  /** True if an empty line precedes it. */
  afterGap?: boolean;
}

export type Shape = 'empty' | 'value' | 'text';

/** A line with the shape of each of its cells. */
export interface ShapedLine extends CsvLine {
  shapes: Shape[];
  /** The number of cells that are not blank. */
  filled: number;
}

/** The first lines of a file, as one separator cuts them. */
export interface Sample {
  separator: string;
  lines: ShapedLine[];
}

/** One way to read a file. */
export interface Layout extends Sample {
  /** The place of the header in `lines`. */
  headerAt: number;
  /** True if the header has no cell for the first column, as R writes the names of rows. */
  rowNames: boolean;
  cost: number;
}

type ValueTest = (text: string) => boolean;

const COST = {
  longLine: 1,
  shortLine: 0.3,
  uncutLine: 0.5,
  wordAmongValues: 1,
  strayQuote: 1,
  tabInText: 1,
  otherSeparator: 0.75,
  /** A comma with a space after it is usual in prose, so it says little whether it separates cells or not. */
  proseComma: 0.25,
  noValues: 0.05,
  /** These two are multiplied by the share of the columns that they apply to. */
  unnamedColumns: 2,
  valueHeadings: 1.5,
  labelHeading: 2,
  gapBelowHeading: 0.5,
  skippedTitle: 0.3,
  skippedNarrowLine: 0.8,
  skippedFullLine: 1.5,
};

/** A reading that costs less than this much more than the best one is a rival to it. */
export const MARGIN = 0.45;

/** The number of lines among which the header is looked for. */
const MAX_TITLE_LINES = 60;

/** Matches a cell of the rule that Markdown and SQL tools draw below a header. */
export const RULE = /^[-+:]{3,}$/;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

export function shapeLine(line: CsvLine, isValue: ValueTest): ShapedLine {
  const cells = line.cells.map((cell) => cell.trim());
  const shapes = cells.map((cell) =>
    NO_VALUE.test(cell) || RULE.test(cell) ? 'empty' : isValue(cell) ? 'value' : 'text',
  );
  return { ...line, shapes, filled: cells.filter(Boolean).length };
}

/** Returns the commonest of some counts. Of two that are as common, it returns the larger. */
export function commonest(counts: readonly number[]): number {
  const times = new Map<number, number>();
  for (const count of counts) times.set(count, (times.get(count) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Returns the shape that most cells of each column have. Values win a tie. */
export function columnShapes(lines: readonly ShapedLine[]): Shape[] {
  const leads: (number | undefined)[] = [];
  for (const { shapes } of lines) {
    shapes.forEach((shape, at) => {
      if (shape !== 'empty') leads[at] = (leads[at] ?? 0) + (shape === 'value' ? 1 : -1);
    });
  }
  return Array.from(leads, (lead) => (lead === undefined ? 'empty' : lead < 0 ? 'text' : 'value'));
}

/** Returns the places of a line's words that stand in columns of values. */
export const misfitsOf = ({ shapes }: ShapedLine, columns: readonly Shape[]): number[] =>
  shapes.flatMap((shape, at) => (shape === 'text' && columns[at] === 'value' ? at : []));

/** Returns the cost of the signs that a line was cut in the wrong places. `suspects` are the other separators that count. */
function cutCost({ cells, shapes }: ShapedLine, separator: string, suspects: readonly string[]): number {
  const texts = cells.filter((_, at) => shapes[at] === 'text').join('\n');
  const proseCommas = suspects.includes(',') ? texts.split(', ').length - 1 : 0;
  const withoutProse = texts.replaceAll(', ', '');
  return sum([
    cells.some((cell) => /^"[^"]*$|^[^"]*"$|"[,;\t|]"/.test(cell)) ? COST.strayQuote : 0,
    texts.includes('\t') ? COST.tabInText : 0,
    suspects.some((each) => withoutProse.includes(each)) ? COST.otherSeparator : 0,
    Math.min(proseCommas, 2) * COST.proseComma,
    separator === ',' && cells.slice(1).some((cell) => /^ \D/.test(cell)) ? COST.proseComma : 0,
  ]);
}

function lengthCost({ cells }: ShapedLine, widths: readonly number[]): number {
  if (widths.includes(cells.length)) return 0;
  if (cells.slice(Math.max(...widths)).some((cell) => cell.trim())) return COST.longLine;
  return cells.length > 1 ? COST.shortLine : COST.uncutLine;
}

/** Returns true if a line is too slight to be a row or the header, given the header that follows it. */
export const isTitle = (line: ShapedLine, header: ShapedLine): boolean => line.filled * 2 <= header.filled;

function skipCost(lines: readonly ShapedLine[], headerAt: number): number {
  const header = lines[headerAt]!;
  const lastGap = lines.findLastIndex(({ afterGap }, at) => afterGap && at <= headerAt);
  const costs = lines.slice(0, headerAt).map((line, at) => {
    const apart =
      at < lastGap || line.filled !== header.filled || isLabelled(lines[at + 1]) || isLabelled(lines[at - 1]);
    if (isTitle(line, header) || (isLabelled(line) && apart)) return COST.skippedTitle;
    const cost = line.filled < header.filled ? COST.skippedNarrowLine : COST.skippedFullLine;
    return at < lastGap ? cost / 2 : cost;
  });
  return sum(costs);
}

function headerCost(headings: readonly string[], columns: readonly Shape[], isValue: ValueTest): number {
  const width = Math.max(columns.filter((shape) => shape !== 'empty').length, headings.filter(Boolean).length);
  // The first heading is empty above the index that pandas and R write.
  const unnamed = columns.filter((shape, at) => at && shape !== 'empty' && !headings[at]).length;
  const values = headings.filter((heading, at) => columns[at] !== 'text' && isValueHeading(heading, isValue)).length;
  return sum([
    (unnamed * COST.unnamedColumns + values * COST.valueHeadings) / width,
    headings.length < columns.length ? COST.shortLine : 0,
  ]);
}

export interface LayoutContext {
  isValue: ValueTest;
  /** All the separators that the file may have. */
  separators: readonly string[];
  /** Whether the first two lines start with a quote, as those of R do. */
  quoted: boolean;
}

function layoutOf(sample: Sample, headerAt: number, { isValue, quoted }: LayoutContext): Layout {
  const { separator, lines } = sample;
  const header = lines[headerAt]!;
  const body = lines.slice(headerAt + 1);
  const columns = columnShapes(body);
  const width = header.cells.length;
  const rowNames =
    !headerAt &&
    (quoted || (separator === '\t' && width > 1)) &&
    columns.length > width &&
    body.every(({ cells }) => cells.length === width + 1) &&
    new Set(body.map(({ cells }) => cells[0])).size === body.length;
  const headings = [...(rowNames ? [''] : []), ...header.cells.map((cell) => cell.trim())];
  const widths = [headings.length, commonest(body.map(({ cells }) => cells.length).filter((length) => length > 1))];
  const lineCosts = body.map((line) =>
    sum([
      lengthCost(line, widths),
      misfitsOf(line, columns).length ? COST.wordAmongValues : 0,
      columns.includes('value') ? 0 : COST.noValues,
    ]),
  );
  const isPreamble = isLabelled(header) && (isLabelled(body[0]) || body[0]?.afterGap) && !isLabelled(body.at(-1));
  const cost = sum([
    ...lineCosts,
    skipCost(lines, headerAt),
    headerCost(headings, columns, isValue),
    isPreamble ? COST.labelHeading : 0,
    width === 1 && body[0]?.afterGap ? COST.gapBelowHeading : 0,
  ]);
  return { ...sample, headerAt, rowNames, cost };
}

/** Returns true if a line is a row with a separator too many: it is longer than both the lines below it and one above. */
function isOverlongRow(lines: readonly ShapedLine[], at: number): boolean {
  const line = lines[at]!;
  const usual = commonest(lines.slice(at + 1).map(({ cells }) => cells.length));
  const lastGap = lines.findLastIndex(({ afterGap }, place) => afterGap && place <= at);
  const above = lines.slice(Math.max(lastGap, 0), at);
  return extentOf(line) > usual && above.some((each) => mayBeRow(each) && extentOf(each) === usual);
}

/** Returns a reading for each line that may be the header. */
function readingsOf(sample: Sample, context: LayoutContext, headerLine?: number): Layout[] {
  const { lines } = sample;
  if (headerLine !== undefined) {
    const at = lines.findIndex(({ line }) => line >= headerLine);
    return at < 0 ? [] : [layoutOf(sample, at, context)];
  }
  const readings: Layout[] = [];
  let least = Infinity;
  for (let at = 0; at < Math.min(lines.length, MAX_TITLE_LINES); at++) {
    if (holdsTable(lines.slice(0, at))) break;
    // A reading cannot win or rival the best one if its skipped lines alone cost more.
    if (skipCost(lines, at) > least + MARGIN || isOverlongRow(lines, at)) continue;
    const reading = layoutOf(sample, at, context);
    readings.push(reading);
    least = Math.min(least, reading.cost);
  }
  return readings;
}

/** Returns the cost of the signs that the file of a reading has another separator. */
function separatorCost({ separator, lines, headerAt }: Layout, separators: readonly string[]): number {
  const { cells: headings } = lines[headerAt]!;
  // Text may hold any sign. It hints at another separator if the header has it too, or if nothing else cuts the lines.
  const inHeader = separators.filter((each) => each !== separator && headings.join('').includes(each));
  const suspects = separators.includes(separator) ? inHeader : separators;
  const isUncut = ({ cells }: CsvLine): boolean =>
    headings.length === 1 && inHeader.some((each) => cells[0]!.includes(each));
  return sum(lines.map((line) => cutCost(line, separator, suspects) + (isUncut(line) ? COST.uncutLine : 0)));
}

/**
 * Returns the readings of a file, the most consistent first.
 *
 * @param headerLine - The header's line, if the author gave it. With 0, the first line is judged in its place.
 */
export function rankLayouts(samples: readonly Sample[], context: LayoutContext, headerLine?: number): Layout[] {
  const layouts = samples.flatMap((sample) => {
    const readings = readingsOf(sample, context, headerLine).sort((a, b) => a.cost - b.cost);
    // This cost is the same for every header, or else a title would beat a header that holds a comma.
    const shared = readings[0] ? separatorCost(readings[0], context.separators) : 0;
    return readings.map((reading) => ({ ...reading, cost: reading.cost + shared }));
  });
  const widthOf = ({ lines, headerAt }: Layout): number => lines[headerAt]!.cells.length;
  return layouts.sort((a, b) => a.cost - b.cost || widthOf(b) - widthOf(a));
}
