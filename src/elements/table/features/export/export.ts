import { fetchModule } from '../../../../core/element/fetch-module.js';
import { csvLine, type CsvOptions } from '../../../../data/files/write-csv.js';
import type { ReadWatcher } from '../../../../data/rows/row-model.js';
import { runSliced, type PausableWork } from '../../../../data/slices.js';
import { isNumericText, type Field } from '../../../../data/values.js';
import type { GridApi } from '../../api/grid-api.js';
import { downloadExport } from './export-download.js';
import { exportedRows, groupLabel, type ExportedRows, type ExportOptions } from './exported-rows.js';
import { sheetOf } from './sheet-of.js';

/** Fetching rows from a server counts as this share of an export's work. */
const FETCHING_SHARE = 0.8;

type RowProgress = (done: number) => void;

/** Gathers the rows. It also returns the function that the writer calls with the number of rows that it has written. */
async function gather(grid: GridApi, options: ExportOptions): Promise<[ExportedRows, RowProgress]> {
  const { progress } = options;
  const before = grid.source.remote ? FETCHING_SHARE : 0;
  const rows = await exportedRows(grid, { ...options, progress: (share) => progress?.(share * before) });
  return [rows, (done) => progress?.(before + ((1 - before) * done) / rows.entries.length)];
}

/** Databases send decimals as text. Such a value is turned into a number, so that it gets the decimal comma too. */
const exported = ({ type }: Field, value: unknown, options?: CsvOptions): unknown =>
  options?.decimal === ',' &&
  type === 'number' &&
  typeof value === 'string' &&
  value.includes('.') &&
  isNumericText(value)
    ? +value
    : value;

function* writeCsv(rows: ExportedRows, progress: RowProgress, options?: CsvOptions): PausableWork<string> {
  const { columns, entries, isPivot, rowAt } = rows;
  // CSV has one line of headings and no indent, so a pivot's headings and labels name all that they are part of.
  const headers = columns.map(({ label, id, groups = [] }) =>
    [...(isPivot ? groups.map(groupLabel) : []), label || id].join(' / '),
  );
  const path: unknown[] = [];
  const lines = [csvLine(headers, options)];
  for (let position = 0; position < entries.length; position++) {
    const { values, level, labelAt } = rowAt(position);
    if (labelAt !== undefined) {
      path.splice(level, Infinity, values[labelAt]);
      values[labelAt] = path.join(' / ');
    }
    const cells = values.map((value, at) => exported(columns[at]!.field, value, options));
    lines.push(csvLine(cells, options));
    progress(position + 1);
    yield;
  }
  return lines.join('');
}

/** Returns the rows as CSV. Numbers and dates are not formatted, so that a spreadsheet can compute with them. */
export async function exportCsv(grid: GridApi, options?: CsvOptions, watcher: ReadWatcher = {}): Promise<string> {
  const [rows, progress] = await gather(grid, watcher);
  return runSliced(writeCsv(rows, progress, options), watcher.signal);
}

/** Returns the rows as a workbook. */
export async function exportXlsx(grid: GridApi, watcher: ReadWatcher = {}): Promise<Blob> {
  const [{ writeXlsx }, [rows, progress]] = await Promise.all([
    fetchModule(() => import('../../../../data/xlsx/write-xlsx.js')),
    gather(grid, { ...watcher, summaries: true }),
  ]);
  function* write(): PausableWork<Blob> {
    return yield* writeXlsx(yield* sheetOf(grid, rows), { progress });
  }
  return runSliced(write(), watcher.signal);
}

const defaultName = ({ table }: GridApi): string => table.label ?? (table.id || 'table');

export function downloadCsv(grid: GridApi, fileName = `${defaultName(grid)}.csv`, options?: CsvOptions): Promise<void> {
  return downloadExport(grid, fileName, async (watcher) => {
    // Without the byte order mark, Excel reads the file in a legacy encoding.
    return new Blob(['\ufeff', await exportCsv(grid, options, watcher)], { type: 'text/csv;charset=utf-8' });
  });
}

export function downloadXlsx(grid: GridApi, name = defaultName(grid)): Promise<void> {
  // Excel refuses a workbook whose name has another ending.
  const fileName = /\.xlsx$/i.test(name) ? name : `${name}.xlsx`;
  return downloadExport(grid, fileName, (watcher) => exportXlsx(grid, watcher));
}
