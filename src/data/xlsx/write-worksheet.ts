// Writes the XML of one sheet: its settings, its header, and a range of the rows.
import type { Sheet, SheetColumn, SheetRow } from './sheet.js';
import type { Cells, CellWriter } from './write-cells.js';
import { MAIN_NAMESPACE, XML_START } from './xml-text.js';

const MAX_OUTLINE_LEVEL = 7;
const MAX_WIDTH = 255;

/**
 * The format lets a cell that follows another leave out its reference, which halves the file and the time to write it.
 * A few libraries cannot read that, so only a table with more cells than this does it.
 */
const MAX_REFERENCED_CELLS = 100_000;

/** Returns the letters of a column, which is counted from 0. */
export const columnName = (at: number): string =>
  (at < 26 ? '' : columnName(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));

export const headerHeight = ({ columns }: Sheet): number =>
  columns.reduce((most, { groups }) => Math.max(most, groups.length), 0) + 1;

/** Whether two columns are in the same group at a level, and at all the levels above it. */
const shareGroup = (a: SheetColumn, b: SheetColumn | undefined, level: number): boolean =>
  a.groups.slice(0, level + 1).every(({ key }, at) => !!b?.groups[at] && b.groups[at].key === key);

/** Writes the parts of a sheet. One writer serves all the sheets that a long table needs. */
export class WorksheetWriter {
  readonly #sheet: Sheet;
  readonly #cells: Cells;
  /** The XML of each column's cells, up to the number of the row. */
  readonly #starts: string[];
  readonly #referencesAll: boolean;
  readonly #dataWriters: CellWriter[];
  #summaryWriters?: CellWriter[];
  readonly #labelWriters: CellWriter[] = [];
  #countWriter?: CellWriter;
  readonly #merges: string[] = [];
  readonly #header: string;

  constructor(sheet: Sheet, cells: Cells) {
    this.#sheet = sheet;
    this.#cells = cells;
    this.#starts = sheet.columns.map((_, at) => `<c r="${columnName(at)}`);
    this.#referencesAll = sheet.rowCount * sheet.columns.length <= MAX_REFERENCED_CELLS;
    this.#dataWriters = sheet.columns.map((column) => cells.valueWriter(column, {}));
    this.#header = Array.from({ length: headerHeight(sheet) }, (_, level) => this.#headerRow(level)).join('');
  }

  /** Returns all that precedes the first row below the header. */
  start(rowCount: number): string {
    const { columns, depth, rightToLeft } = this.#sheet;
    const lastCell = columnName(Math.max(columns.length - 1, 0)) + (headerHeight(this.#sheet) + rowCount);
    const widths = columns.map(
      ({ width }, at) => `<col min="${at + 1}" max="${at + 1}" width="${Math.min(width, MAX_WIDTH)}" customWidth="1"/>`,
    );
    return [
      `${XML_START}<worksheet xmlns="${MAIN_NAMESPACE}">`,
      depth ? '<sheetPr><outlinePr summaryBelow="0"/></sheetPr>' : '',
      `<dimension ref="A1:${lastCell}"/>`,
      `<sheetViews><sheetView${rightToLeft ? ' rightToLeft="1"' : ''} workbookViewId="0">${this.#pane()}</sheetView></sheetViews>`,
      `<sheetFormatPr defaultRowHeight="15"${depth ? ` outlineLevelRow="${Math.min(depth, MAX_OUTLINE_LEVEL)}"` : ''}/>`,
      widths.length ? `<cols>${widths.join('')}</cols>` : '',
      `<sheetData>${this.#header}`,
    ].join('');
  }

  /** @param number - The row's number in the sheet, counted from 1. */
  row(row: SheetRow, number: number): string {
    const { kind, level, values } = row;
    const writers = kind === 'data' ? this.#dataWriters : this.#writersOfSummary(row);
    const starts = this.#starts;
    const name = String(number);
    let xml = level ? `<row r="${name}" outlineLevel="${Math.min(level, MAX_OUTLINE_LEVEL)}">` : `<row r="${name}">`;
    let follows = false;
    for (let at = 0; at < starts.length; at++) {
      const rest = writers[at]!(values[at]);
      if (rest) xml += follows ? `<c${rest}` : `${starts[at]}${name}"${rest}`;
      follows = !!rest && !this.#referencesAll;
    }
    return `${xml}</row>`;
  }

  /** Returns all that follows the last row. */
  end(filterRange?: string): string {
    const merges = this.#merges.map((range) => `<mergeCell ref="${range}"/>`);
    return [
      '</sheetData>',
      filterRange ? `<autoFilter ref="${filterRange}"/>` : '',
      merges.length ? `<mergeCells count="${merges.length}">${merges.join('')}</mergeCells>` : '',
      '</worksheet>',
    ].join('');
  }

  #pane(): string {
    const { frozenColumns } = this.#sheet;
    const height = headerHeight(this.#sheet);
    const split = frozenColumns ? `xSplit="${frozenColumns}" activePane="bottomRight"` : 'activePane="bottomLeft"';
    return `<pane ${split} ySplit="${height}" topLeftCell="${columnName(frozenColumns)}${height + 1}" state="frozen"/>`;
  }

  /** Returns one row of the header, and notes which of its cells are merged with others. */
  #headerRow(level: number): string {
    const { columns } = this.#sheet;
    const height = headerHeight(this.#sheet);
    const style = { bold: true, header: true };
    const covered = `${this.#cells.styles.attributeOf(style)}/>`;
    const writeGroup = this.#cells.textWriter({ ...style, align: 'center' });
    const writeLabel = this.#cells.textWriter(style);
    const cells = columns.map((column, at) => {
      const group = column.groups[level];
      if (level > column.groups.length || (group && shareGroup(column, columns[at - 1], level))) return covered;
      let last = at;
      while (group && shareGroup(column, columns[last + 1], level)) last++;
      const [from, to] = [columnName(at) + (level + 1), columnName(last) + (group ? level + 1 : height)];
      if (from !== to) this.#merges.push(`${from}:${to}`);
      return (group ? writeGroup(group.label) : writeLabel(column.label)) || covered;
    });
    return `<row r="${level + 1}">${cells.map((rest, at) => `${this.#starts[at]}${level + 1}"${rest}`).join('')}</row>`;
  }

  #writersOfSummary({ level, labelAt, countsAt = [] }: SheetRow): CellWriter[] {
    const cells = this.#cells;
    const bold = true;
    this.#summaryWriters ??= this.#sheet.columns.map((column) => cells.valueWriter(column, { bold }));
    this.#countWriter ??= cells.valueWriter({ type: 'number', options: {} }, { bold });
    const align = this.#sheet.rightToLeft ? 'right' : 'left';
    const writers = [...this.#summaryWriters];
    for (const at of countsAt) writers[at] = this.#countWriter;
    if (labelAt !== undefined)
      writers[labelAt] = this.#labelWriters[level] ??= cells.textWriter({ bold, align, indent: level });
    return writers;
  }
}
