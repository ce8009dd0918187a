// Reads CSV as spreadsheets, banks, programs and people save it, and warns of whatever had to be guessed.
import { valueTest, type Spelling } from './column.js';
import { excerpt, readCsvColumn, type CsvColumn } from './csv-column.js';
import { columnShapes, isTitle, MARGIN, misfitsOf, RULE, type CsvLine, type Layout } from './csv-layout.js';
import { SEPARATOR_NAMES, SEPARATORS } from './csv-records.js';
import { endsInTotal, remarkTest } from './csv-remarks.js';
import { extentOf, mayBeRow } from './csv-sections.js';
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

/** Warns if the separator that the author gave leaves the header in one piece, and another would cut it. */
function unusedSeparatorWarning({ lines, headerAt, separator }: Layout): string | undefined {
  const [heading, second] = lines[headerAt]!.cells;
  const other = SEPARATORS.find((each) => each !== separator && heading!.includes(each));
  if (!other || second !== undefined || separator === SEPARATOR_NAMES.none) return undefined;
  const advice = `Set ${attributeOf(other)}, or separator="none" if it has one column.`;
  return `${attributeOf(separator)} does not cut ${excerpt(heading!)}, so the file is read as one column. ${advice}`;
}

/** Warns of a line that is wider than the header, and that names the columns of the equally wide lines below it. */
function sectionWarning({ lines, headerAt, separator }: Layout): string | undefined {
  const width = extentOf(lines[headerAt]!);
  const at = lines.findIndex((line, place) => place > headerAt + 1 && extentOf(line) > width);
  const [start, next] = at < 0 ? [] : lines.slice(at);
  if (!start || !next || extentOf(next) <= width || start.shapes.includes('value')) return undefined;
  if (!start.afterGap && !next.shapes.includes('value')) return undefined;
  const advice = `Set header-line="${start.line}" to read only that one.`;
  return `line ${start.line}, ${excerpt(start.cells.join(separator))}, may start another table. ${advice}`;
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
    skipped.some((line, at) => at && mayBeRow(line) && mayBeRow(skipped[at - 1]!)) ||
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

/** Returns the doubts about a header that the author did not name. */
export const layoutWarnings = (layouts: readonly Layout[], isValue: (text: string) => boolean): string[] =>
  [headerWarning(layouts, isValue), sectionWarning(layouts[0]!)].filter((warning) => warning !== undefined);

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
  { locale, types, separator, offers }: FileSettings,
  remarks: ReadonlySet<number>,
): CsvColumn[] {
  const commaSeparated = separator === ',';
  const read = (name: string, at: number, usual: Spelling[]): CsvColumn =>
    readCsvColumn(cellsOf(at), { name, locale, usual, declared: types?.get(name), commaSeparated, remarks, offers });
  // Those who write decimal commas avoid the comma as a separator.
  const columns = fields.map((name, at) => read(name, at, commaSeparated ? ['.'] : []));
  const proven = columns.flatMap(({ proven, spelling }) => (proven && spelling ? spelling : []));
  const usual = proven.filter((spelling) => !proven.includes(OPPOSITES[spelling]!));
  return columns.map((column, at) => (column.ambiguous && usual.length ? read(fields[at]!, at, usual) : column));
}

/** The lines below a header, and what has been made of them. */
interface Findings {
  body: readonly CsvLine[];
  columns: readonly CsvColumn[];
  /** The places of the lines that are not data. */
  remarks: ReadonlySet<number>;
  separator: string;
}

/** Adds the remarks, a closing total and the warnings of the columns to the rows. */
export function withFindings(content: FileContent, findings: Findings, { types }: FileSettings): FileContent {
  const { body, columns, separator } = findings;
  const fields = content.fields!;
  const total = !findings.remarks.has(body.length - 1) && endsInTotal(body, columns) && body.at(-1)!;
  const remarks = total ? [...findings.remarks, body.length - 1] : [...findings.remarks];
  const warnings = [
    ...columns.map(({ warning }, at) => warning && `the column "${fields[at]}" ${warning}`),
    total &&
      `line ${total.line}, ${excerpt(total.cells.join(separator))}, looks like a total. It stays among the rows.`,
  ].filter((warning) => typeof warning === 'string');
  const rows = content.value as unknown[];
  const unsettledFields = fields.filter((name, at) => types?.has(name) && columns[at]!.ambiguous);
  return {
    ...content,
    ...(unsettledFields.length && { unsettledFields }),
    ...(remarks.length && { remarks: new Set(remarks.map((at) => rows[at])) }),
    warnings,
  };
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
  const remarks = new Set([...body.keys()].filter(remarkTest(body, isValue)));

  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const names = uniqueNames(Array.from({ length: width }, (_, at) => headings[at] ?? ''));
  const places = [...names.keys()].filter((at) => headings[at]?.trim() || body.some(({ cells }) => cells[at]?.trim()));
  const fields = places.map((at) => names[at]!);
  const cellsOf = (field: number): string[] => body.map(({ cells }) => cells[places[field]!]?.trim() ?? '');
  const columns = readColumns(fields, cellsOf, { ...settings, separator }, remarks);

  const long = header.line
    ? body.find(({ cells }) => cells.slice(headings.length).some((cell) => cell.trim()))
    : undefined;
  const content = withFindings(joinColumns(fields, columns), { body, columns, remarks, separator }, settings);
  const warnings = [
    separatorWarning(layouts),
    settings.separator !== undefined && unusedSeparatorWarning(layout),
    ...(headerLine === undefined ? layoutWarnings(layouts, isValue) : []),
    ...content.warnings!,
    long &&
      `the line ${excerpt(long.cells.join(separator))} has more cells than the header. Quote values that hold the separator.`,
  ].filter((warning) => typeof warning === 'string');
  return { ...content, warnings };
}
