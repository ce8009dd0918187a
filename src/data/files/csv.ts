// Reads CSV as spreadsheets, banks, programs and people save it, and warns of whatever had to be guessed.
import { valueTest, type Spelling } from './column.js';
import { excerpt, readCsvColumn, type CsvColumn } from './csv-column.js';
import { columnShapes, isTitle, MARGIN, misfitsOf, RULE, type CsvLine, type Layout } from './csv-layout.js';
import { SEPARATOR_NAMES } from './csv-records.js';
import { endsInTotal, findRemarks } from './csv-remarks.js';
import { splitCsv } from './csv-split.js';
import { joinColumns, uniqueNames, type FileContent, type FileSettings } from './dataset.js';
import { isValueHeading } from './suspicions.js';

const OPPOSITES: Partial<Record<Spelling, Spelling>> = { '.': ',', ',': '.', dmy: 'mdy', mdy: 'dmy' };

const attributeOf = (separator: string): string =>
  `separator="${Object.keys(SEPARATOR_NAMES).find((name) => SEPARATOR_NAMES[name] === separator) ?? separator}"`;

function separatorWarning([best, ...others]: readonly Layout[]): string | undefined {
  const cuts = ({ lines }: Layout): string => JSON.stringify(lines.map(({ cells }) => cells));
  const rival = others.find((each) => each.cost < best!.cost + MARGIN && cuts(each) !== cuts(best!));
  if (!rival) return undefined;
  return `the file is read with ${attributeOf(best!.separator)}, but ${attributeOf(rival.separator)} fits too. Set one of them.`;
}

/** Warns if a line that is not shown as a row may be one, or if another line may be the header. */
function headerWarning([best, ...others]: readonly Layout[], isValue: (text: string) => boolean): string | undefined {
  const { lines, headerAt, separator, cost, rowNames } = best!;
  const header = lines[headerAt]!;
  const columns = columnShapes(lines.slice(headerAt + 1));
  const skipped = lines.slice(0, headerAt);
  const confirmed = header.afterGap || header.shapes.some((shape, at) => shape === 'text' && columns[at] === 'value');
  const next = lines[headerAt + 1];
  const secondHeader =
    next && next.filled >= header.filled && !next.shapes.includes('value') && misfitsOf(next, columns).length > 1;
  const doubtful =
    rowNames ||
    secondHeader ||
    header.cells.some((heading, at) => columns[at] !== 'text' && isValueHeading(heading.trim(), isValue)) ||
    skipped.some((line) => !confirmed || !isTitle(line, header)) ||
    others.some((each) => each.separator === separator && each.cost < cost + MARGIN && each.headerAt < headerAt);
  if (!doubtful) return undefined;
  const effect = rowNames
    ? ' of all columns but the first'
    : skipped.length
      ? ', and what is above it is left out'
      : '';
  const advice = `Set header-line="${header.line}" if that is right, or else to the header's line, or to 0 if there is none.`;
  return `line ${header.line}, ${excerpt(header.cells.join(separator))}, is taken for the header${effect}. ${advice}`;
}

/** Returns the lines below a header, without its repetitions and without the rule that Markdown and SQL tools draw. */
function linesBelow(lines: readonly CsvLine[], header: CsvLine): CsvLine[] {
  const repeats = ({ cells }: CsvLine): boolean =>
    header.cells.length > 1 && header.cells.every((name, at) => cells[at]?.trim() === name.trim());
  const isRule = ({ line, cells }: CsvLine): boolean =>
    line === header.line + 1 && cells.every((cell) => !cell.trim() || RULE.test(cell.trim()));
  return lines.filter((each) => each.line > header.line && !repeats(each) && !isRule(each));
}

/** Reads the columns. One that has two readings is read again, in the spelling that the other columns prove. */
function readColumns(
  fields: readonly string[],
  cellsOf: (field: number) => string[],
  { locale, types, separator }: FileSettings,
  remarks: ReadonlySet<number>,
): CsvColumn[] {
  const commaSeparated = separator === ',';
  const read = (name: string, at: number, usual: Spelling[]): CsvColumn =>
    readCsvColumn(cellsOf(at), { name, locale, usual, declared: types?.get(name), commaSeparated, remarks });
  // Those who write decimal commas avoid the comma as a separator.
  const columns = fields.map((name, at) => read(name, at, commaSeparated ? ['.'] : []));
  const proven = columns.flatMap(({ proven, spelling }) => (proven && spelling ? spelling : []));
  const usual = proven.filter((spelling) => !proven.includes(OPPOSITES[spelling]!));
  return columns.map((column, at) => (column.ambiguous && usual.length ? read(fields[at]!, at, usual) : column));
}

export function readCsv(source: string, settings: FileSettings): FileContent {
  const { headerLine } = settings;
  const { lines, separator, layouts } = splitCsv(source, settings);
  const [layout] = layouts;
  const header = headerLine === 0 ? { line: 0, cells: [] } : layout?.lines[layout.headerAt];
  if (headerLine && header?.line !== headerLine)
    throw new Error(`header-line="${headerLine}" names a line that is empty, or that the file does not have.`);
  if (!layout && lines.length) throw new Error('It starts with too many empty lines. Remove them.');
  if (!header || !layout) return joinColumns([], []);
  const headings = layout.rowNames ? ['', ...header.cells] : header.cells;
  const body = header.line ? linesBelow(lines, header) : lines;
  const isValue = valueTest(settings.locale);
  const remarks = findRemarks(body, isValue);

  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const names = uniqueNames(Array.from({ length: width }, (_, at) => headings[at] ?? ''));
  const places = [...names.keys()].filter((at) => headings[at]?.trim() || body.some(({ cells }) => cells[at]?.trim()));
  const fields = places.map((at) => names[at]!);
  const cellsOf = (field: number): string[] => body.map(({ cells }) => cells[places[field]!]?.trim() ?? '');
  const columns = readColumns(fields, cellsOf, { ...settings, separator }, remarks);
  const content = joinColumns(fields, columns);
  const total = !remarks.has(body.length - 1) && endsInTotal(body, columns) && body.at(-1)!;
  if (total) remarks.add(body.length - 1);

  const long = header.line
    ? body.find(({ cells }) => cells.slice(headings.length).some((cell) => cell.trim()))
    : undefined;
  const warnings = [
    separatorWarning(layouts),
    headerLine === undefined && headerWarning(layouts, isValue),
    ...columns.map(({ warning }, at) => warning && `the column "${fields[at]}" ${warning}`),
    total &&
      `line ${total.line}, ${excerpt(total.cells.join(separator))}, looks like a total. It stays among the rows.`,
    long &&
      `the line ${excerpt(long.cells.join(separator))} has more cells than the header. Quote values that hold the separator.`,
  ].filter((warning) => typeof warning === 'string');
  const rows = content.value as unknown[];
  return { ...content, ...(remarks.size && { remarks: new Set([...remarks].map((at) => rows[at])) }), warnings };
}
