// Writes a workbook in slices of time.
import type { PausableWork } from '../slices.js';
import type { Sheet } from './sheet.js';
import { Cells } from './write-cells.js';
import { columnName, headerHeight, WorksheetWriter } from './write-worksheet.js';
import { escapeXml, MAIN_NAMESPACE, sheetName, textElement, XML_START } from './xml-text.js';
import { BATCH, ZipWriter } from './zip-writer.js';

const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;

/** A row's cells may come from a slow renderer, so there is a chance to pause after this many of them. */
const CELLS_PER_STEP = 100;

const SPREADSHEET = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export interface WriteOptions {
  /** Is called with the number of rows that have been written. */
  progress?(done: number): void;
  /** The number of rows that a sheet can hold, with its header. */
  maxRows?: number;
}

/** One sheet of the workbook, which holds the table's rows from `from` up to `to`. */
interface Tab {
  name: string;
  path: string;
  from: number;
  to: number;
  /** The cells that have Excel's buttons for sorting and filtering. */
  filterRange?: string;
}

function tabsOf(sheet: Sheet, maxRows: number): Tab[] {
  const { columns, rowCount, depth } = sheet;
  const height = headerHeight(sheet);
  const capacity = maxRows - height;
  return Array.from({ length: Math.max(Math.ceil(rowCount / capacity), 1) }, (_, at) => {
    const from = at * capacity;
    const to = Math.min(from + capacity, rowCount);
    // Sorting would tear an outline apart, and would move a total among the rows.
    const dataRows = depth || !columns.length || to === from ? 0 : to - from - +(sheet.rowAt(to - 1).kind !== 'data');
    const filterRange = dataRows ? `A${height}:${columnName(columns.length - 1)}${height + dataRows}` : undefined;
    return { name: sheetName(sheet.name, at + 1), path: `worksheets/sheet${at + 1}.xml`, from, to, filterRange };
  });
}

function workbookXml(tabs: readonly Tab[]): string {
  const sheets = tabs.map(
    ({ name }, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const filters = tabs.flatMap(({ name, filterRange }, at) => {
    if (!filterRange) return [];
    const cells = `'${escapeXml(name.replaceAll("'", "''"))}'!${filterRange.replace(/[A-Z]+|\d+/g, '$$$&')}`;
    return `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">${cells}</definedName>`;
  });
  return (
    `${XML_START}<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">` +
    `<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets>` +
    `${filters.length ? `<definedNames>${filters.join('')}</definedNames>` : ''}</workbook>`
  );
}

type Part = readonly [type: string, path: string];

function relationshipsXml(parts: readonly Part[]): string {
  const lines = parts.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
  );
  return `${XML_START}<Relationships xmlns="${PACKAGE}/relationships">${lines.join('')}</Relationships>`;
}

function contentTypesXml(parts: readonly Part[]): string {
  const lines = parts.map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${SPREADSHEET}.${type}+xml"/>`,
  );
  return (
    `${XML_START}<Types xmlns="${PACKAGE}/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    `<Default Extension="xml" ContentType="application/xml"/>${lines.join('')}</Types>`
  );
}

function* sharedStringsXml({ texts }: Cells): Generator<string> {
  let xml = `${XML_START}<sst xmlns="${MAIN_NAMESPACE}" uniqueCount="${texts.length}">`;
  for (const text of texts) {
    xml += `<si>${textElement(text)}</si>`;
    if (xml.length < BATCH) continue;
    yield xml;
    xml = '';
  }
  yield `${xml}</sst>`;
}

/** Writes a table as a workbook. Rows that do not fit on a sheet continue on the next, below the same header. */
export function* writeXlsx(sheet: Sheet, { progress, maxRows = MAX_ROWS }: WriteOptions = {}): PausableWork<Blob> {
  const { length } = sheet.columns;
  if (length > MAX_COLUMNS) throw new Error(`A sheet holds ${MAX_COLUMNS} columns, and the table has ${length}.`);
  const cells = new Cells(sheet.locale);
  const writer = new WorksheetWriter(sheet, cells);
  const rowsPerStep = Math.ceil(CELLS_PER_STEP / (length || 1));

  function* worksheetXml({ from, to, filterRange }: Tab): Generator<string> {
    yield writer.start(to - from);
    const offset = headerHeight(sheet) + 1 - from;
    for (let start = from; start < to; start += rowsPerStep) {
      const end = Math.min(start + rowsPerStep, to);
      let xml = '';
      for (let at = start; at < end; at++) xml += writer.row(sheet.rowAt(at), at + offset);
      progress?.(end);
      yield xml;
    }
    yield writer.end(filterRange);
  }

  const tabs = tabsOf(sheet, maxRows);
  const parts: Part[] = [
    ...tabs.map(({ path }): Part => ['worksheet', path]),
    ['styles', 'styles.xml'],
    ['sharedStrings', 'sharedStrings.xml'],
  ];
  const archive = new ZipWriter();
  yield* archive.add('[Content_Types].xml', [contentTypesXml([['sheet.main', 'workbook.xml'], ...parts])]);
  yield* archive.add('_rels/.rels', [relationshipsXml([['officeDocument', 'xl/workbook.xml']])]);
  yield* archive.add('xl/workbook.xml', [workbookXml(tabs)]);
  yield* archive.add('xl/_rels/workbook.xml.rels', [relationshipsXml(parts)]);
  for (const tab of tabs) yield* archive.add(`xl/${tab.path}`, worksheetXml(tab));
  yield* archive.add('xl/styles.xml', [cells.styles.toXml()]);
  yield* archive.add('xl/sharedStrings.xml', sharedStringsXml(cells));
  return archive.finish(`${SPREADSHEET}.sheet`);
}
