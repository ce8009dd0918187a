// Cuts any CSV file into lines, by the separator that `csv-layout.ts` finds.
import { valueTest } from './column.js';
import { rankLayouts, shapeLine, type CsvLine, type Layout } from './csv-layout.js';
import { SEPARATOR_NAMES, SEPARATORS, splitRecords, type Leniency } from './csv-records.js';
import type { FileSettings } from './dataset.js';

const SAMPLE_CHARACTERS = 200_000;
const SAMPLE_RECORDS = 160;

const LINE_BREAK = /\r*\n|\r/;

export interface SplitCsv {
  lines: CsvLine[];
  separator: string;
  /** The readings of the first lines, the most consistent first. There is none if the file is empty. */
  layouts: Layout[];
}

/** Numbers the records by their lines, and leaves out the empty ones. */
function numbered(records: readonly string[][]): CsvLine[] {
  const lines: CsvLine[] = [];
  let line = 1;
  let afterGap = false;
  for (const cells of records) {
    const filled = cells.some((cell) => cell.trim());
    if (filled) lines.push({ line, cells, afterGap });
    afterGap = !filled;
    line++;
    for (const cell of cells) if (LINE_BREAK.test(cell)) line += cell.split(LINE_BREAK).length - 1;
  }
  return lines;
}

/** R and MySQL write a quote inside quotes as `\"`. The text is rewritten only if that mends all of its bad quotes. */
function withDoubledQuotes(text: string, separator: string): string {
  const isSound = (each: string): boolean => splitRecords(each, separator).badQuoteAt === undefined;
  if (!text.includes('\\"') || isSound(text)) return text;
  const doubled = text.replaceAll('\\"', '""');
  return isSound(doubled) ? doubled : text;
}

/** A quote may follow a space if the first line has a space after a separator, or if most separators have one. */
function leniencyFor(start: string, separator: string): Leniency {
  const bare = start.replace(/"[^"]*"/g, '""');
  const count = (text: string, part: string): number => text.split(part).length - 1;
  const inFirstLine = count(bare.split(LINE_BREAK, 1)[0]!, `${separator} `) > 0;
  return { lenient: true, spaced: inFirstLine || count(bare, `${separator} `) * 2 > count(bare, separator) };
}

/** Cuts CSV into cells, by whichever separator it has. Throws for a quote that is not closed. */
export function splitCsv(source: string, settings: FileSettings = {}): SplitCsv {
  const normal = source.replace(/^\ufeff|\x1a\s*$/g, ''); // eslint-disable-line no-control-regex
  const [declaration = '', declared] = /^\s*"?sep=([^"\r\n])"?.*(?=[\r\n])/i.exec(normal) ?? [];
  // The line breaks stay, so that the lines keep their numbers.
  const body = declaration.replace(/[^\r\n]/g, '') + normal.slice(declaration.length).replace(/^(\r?\n)\ufeff/, '$1');
  const start = body.slice(0, SAMPLE_CHARACTERS);
  // R separates quoted headings by spaces unless it is told otherwise.
  const separators = [...SEPARATORS, ...(/^"[^"]*" "/.test(start) ? [' '] : [])].filter((each) => start.includes(each));
  const given = settings.separator ?? declared;
  const isValue = valueTest(settings.locale);
  const emptyLines = /^[\s,;|"]*/.exec(start)![0].split(LINE_BREAK).length;
  const size = SAMPLE_RECORDS + (settings.headerLine ?? emptyLines);
  const samples = (given ? [given] : [...separators, SEPARATOR_NAMES.none!]).map((separator) => {
    const { records } = splitRecords(
      withDoubledQuotes(start, separator),
      separator,
      size,
      leniencyFor(start, separator),
    );
    return { separator, lines: numbered(records).map((line) => shapeLine(line, isValue)) };
  });
  const quoted = /^".*[\r\n]+"/.test(start);
  const layouts = rankLayouts(samples, { isValue, separators, quoted }, settings.headerLine);
  const separator = layouts[0]?.separator ?? samples[0]!.separator;
  const text = withDoubledQuotes(body, separator);
  const { records, badQuoteAt } = splitRecords(text, separator, Infinity, leniencyFor(start, separator));
  // Most programs that separate by tabs never quote, so a quote in such a file is only a character.
  if (badQuoteAt !== undefined && separator !== '\t') {
    const line = text.slice(0, badQuoteAt).split(LINE_BREAK).length;
    throw new Error(`The quote that opens in line ${line} is not closed. Inside quotes, write a quote twice.`);
  }
  return { lines: numbered(records), separator, layouts };
}
