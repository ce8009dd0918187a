import { readColumn } from './column.js';
import { splitRecords } from './csv-records.js';
import { uniqueNames, type Dataset } from './dataset.js';

const SEPARATORS = [',', ';', '\t', '|'];
const filled = (cells: readonly string[]): number => cells.reduce((count, cell) => count + (cell.trim() ? 1 : 0), 0);

/** The commonest of some counts. Of two that are as common, the larger. */
function commonest(counts: readonly number[]): [count: number, times: number] {
  const times = new Map<number, number>();
  for (const count of counts) times.set(count, (times.get(count) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
}

/** The separator that cuts most lines into the same number of cells. Decimal commas do not cut the header. */
function findSeparator(text: string): string {
  const scores = SEPARATORS.map((separator) => {
    const lines = splitRecords(text.slice(0, 100_000), separator, 60).records.filter(filled);
    const [width, times] = commonest(lines.map(({ length }) => length).filter((length) => length > 1));
    const inside = lines.every((cells) => cells.slice(1).every((cell) => /^\d/.test(cell))) && lines[0]?.length === 1;
    // A separator inside a few values of a single column is none, and neither is a comma that is always inside a number.
    return times * 2 < lines.length - 3 || inside ? 0 : times + width / 1000;
  });
  const best = Math.max(...scores);
  return best ? SEPARATORS[scores.indexOf(best)]! : '\x1f';
}

/** The place of the header: the first line that is about as full as the lines below. Those above it are a title. */
function findHeader(lines: readonly string[][]): number {
  const top = lines.slice(0, 60);
  const [usual] = commonest(top.map(filled));
  const [width] = commonest(top.map(({ length }) => length));
  const isHeader = (cells: string[]): boolean =>
    filled(cells) >= usual || (cells.length === width && filled(cells) > Math.max(1, usual / 2));
  return Math.max(top.findIndex(isHeader), 0);
}

/** A record of the file that is not empty, and the number of the line on which it starts. */
export interface CsvLine {
  line: number;
  cells: string[];
}

/** Cuts CSV into cells, by whichever separator it has. Throws for a quote that is not closed. */
export function splitCsv(source: string): { lines: CsvLine[]; separator: string } {
  const normal = source.replace(/\r*\n|\r/g, '\n').replace(/\x1a\s*$/, ''); // eslint-disable-line no-control-regex
  const [declaration = '', declared] = /^\s*"?sep=([^"\n])"?[^\n]*\n/i.exec(normal) ?? [];
  const body = normal.slice(declaration.length).replace(/^\ufeff/, '');
  const separator = declared ?? findSeparator(body);
  // A space after the separator would keep a quote from opening.
  const spaced = separator !== '\t' && body.slice(0, body.indexOf('\n')).includes(`${separator} `);
  const text = spaced ? body.replace(/("[^"]*")| +(?=")/g, '$1') : body;
  const { records, badQuoteAt } = splitRecords(text, separator);
  if (badQuoteAt !== undefined) {
    const line = (declaration + text.slice(0, badQuoteAt)).split('\n').length;
    throw new Error(`The quote that opens in line ${line} is not closed. Inside quotes, write a quote twice.`);
  }
  let next = declaration.split('\n').length;
  const lines = records.flatMap((cells) => {
    const line = next++;
    for (const cell of cells) if (cell.includes('\n')) next += cell.split('\n').length - 1;
    return filled(cells) ? { line, cells } : [];
  });
  return { lines, separator };
}

/** Reads CSV as spreadsheets and people save it. The first full line names the columns. */
export function readCsv(source: string, locale?: string): Dataset {
  const { lines: numbered, separator } = splitCsv(source);
  const lines = numbered.map(({ cells }) => cells);
  const headerAt = findHeader(lines);
  const header = lines[headerAt] ?? [];
  const repeatsHeader = (cells: string[]): boolean =>
    header.length > 1 && header.every((name, at) => cells[at]?.trim() === name.trim());
  const records = lines.slice(headerAt + 1).filter((cells) => !repeatsHeader(cells));
  const width = [header, ...records].reduce(
    (most, cells) => Math.max(most, cells.findLastIndex((cell) => cell.trim()) + 1),
    0,
  );

  const warnings: string[] = [];
  const names = uniqueNames(Array.from({ length: width }, (_, at) => header[at] ?? ''));
  const cellsOf = (at: number): string[] => records.map((cells) => cells[at]?.trim() ?? '');
  const fields = names.filter((_, at) => header[at]?.trim() || filled(cellsOf(at)));
  // A copy of this has every field as its own, so that a column named `__proto__` is only a column.
  const blank = Object.fromEntries(fields.map((name) => [name, null as unknown]));
  const rows = records.map(() => ({ ...blank }));
  for (const name of fields) {
    const { values, doubt } = readColumn(cellsOf(names.indexOf(name)), { locale, commaSeparated: separator === ',' });
    if (doubt) warnings.push(`the column "${name}" stays text: ${doubt}`);
    rows.forEach((row, at) => (row[name] = values[at]));
  }
  const long = records.find((cells) => cells.length > header.length && filled(cells.slice(header.length)));
  if (long)
    warnings.push(
      `the line "${long.join(separator).slice(0, 60)}" has more cells than the header. Quote values that hold the separator.`,
    );
  return { rows, fields, warnings };
}
