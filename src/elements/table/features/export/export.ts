import { download } from '../../../../core/dom/download.js';
import { setState } from '../../../../core/element/element.js';
import { messageOf } from '../../../../core/element/report.js';
import { showNotice } from '../../../../core/overlay/notice.js';
import { csvLine, type CsvOptions } from '../../../../data/files/write-csv.js';
import { isNumericText, type Field } from '../../../../data/values.js';
import { exportedRows } from './exported-rows.js';
import type { GridApi } from '../../api/grid-api.js';
import { text } from '../../api/text.js';

/** Databases send decimals as text. Such a value is turned into a number, so that it gets the decimal comma too. */
const exported = ({ type }: Field, value: unknown, options?: CsvOptions): unknown =>
  options?.decimal === ',' &&
  type === 'number' &&
  typeof value === 'string' &&
  value.includes('.') &&
  isNumericText(value)
    ? +value
    : value;

/** Returns the rows as CSV. Numbers and dates are not formatted, so that a spreadsheet can compute with them. */
export async function exportCsv(grid: GridApi, options?: CsvOptions): Promise<string> {
  const { columns, readRows } = await exportedRows(grid);
  const headers = columns.map(({ label, id }) => label || id);
  const lines = [csvLine(headers, options)];
  await readRows((values) => {
    const cells = values.map((value, at) => exported(columns[at]!.field, value, options));
    lines.push(csvLine(cells, options));
  });
  return lines.join('');
}

/** The tables with a download under way. A second click does not start another. */
const exporting = new WeakSet<GridApi>();

/** Downloads the rows as a file. Rows from a server take time and may fail, so the user is shown both states. */
export async function downloadCsv(grid: GridApi, fileName: string, options?: CsvOptions): Promise<void> {
  const { table } = grid;
  if (exporting.has(grid)) return;
  exporting.add(grid);
  setState(table, 'exporting', true);
  try {
    save(await exportCsv(grid, options), fileName);
  } catch (error) {
    showNotice(table, `${text(table, 'table.load-failed')}: ${messageOf(error)}`);
    throw error;
  } finally {
    exporting.delete(grid);
    setState(table, 'exporting', false);
  }
}

function save(csv: string, fileName: string): void {
  // Without the byte order mark, Excel reads the file in a legacy encoding.
  download(new Blob(['\ufeff', csv], { type: 'text/csv;charset=utf-8' }), fileName);
}
