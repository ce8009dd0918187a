// What an export holds, whatever the format of its file.
import { exportedValue } from '../../../../data/cells/exported-value.js';
import { isDataRow, readWhole, type ReadWatcher, type RowEntry } from '../../../../data/rows/row-model.js';
import { inStrides, runSliced, type PausableWork } from '../../../../data/slices.js';
import { isBlank, toPlainText, type Field } from '../../../../data/values.js';
import type { SheetRow } from '../../../../data/xlsx/sheet.js';
import type { ExportedColumn, GridGroup } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { ExportedReport, ExportedSummary } from '../../api/grid-feature.js';

export type ExportedRow = SheetRow;

export interface ExportedRows {
  columns: (ExportedColumn & { field: Field })[];
  /** The rows in order. Groups and the total are among them if they were asked for, or if they are a pivot's. */
  entries: readonly RowEntry[];
  /** The highest `level` of any row. */
  depth: number;
  isPivot: boolean;
  /** Works out the cells of a row. A renderer may make that slow, so call it in slices of time. */
  rowAt(position: number): ExportedRow;
}

export interface ExportOptions extends ReadWatcher {
  /** Includes the rows of groups and the grand total. */
  summaries?: boolean;
}

/** Returns the header of a group of columns as plain text. */
export const groupLabel = ({ header }: GridGroup): string =>
  header instanceof Node ? (header.textContent ?? '').replace(/\s+/g, ' ').trim() : toPlainText(header);

/** Whether any row has a value in a field. A column whose renderer draws only buttons has none. */
function* hasValues(field: Field, entries: readonly RowEntry[]): PausableWork<boolean> {
  for (const entry of entries) {
    if (isDataRow(entry) && !isBlank(field.value(entry.data, entry.index))) return true;
    yield;
  }
  return false;
}

function summaryRow({ kind, level = 0 }: RowEntry, cells: readonly ExportedSummary[]): ExportedRow {
  const row: ExportedRow = { kind: kind === 'group' ? kind : 'total', level, values: [] };
  const countsAt: number[] = [];
  for (const [at, cell] of cells.entries()) {
    if (!cell || 'value' in cell) row.values.push(cell?.value);
    else if ('count' in cell) {
      row.values.push(cell.count);
      countsAt.push(at);
    } else {
      row.values.push(cell.text);
      row.labelAt = at;
    }
  }
  return { ...row, countsAt };
}

type Gathered = Pick<ExportedReport, 'entries'> & Partial<ExportedReport>;

function* describe(grid: GridApi, gathered: Gathered, summaries = false): PausableWork<ExportedRows> {
  const { columns: shown = grid.columns, isPivot = false, cellsOf } = gathered;
  const { first } = grid.table;
  const entries: RowEntry[] = [];
  let depth = 0;
  yield* inStrides(0, gathered.entries.length, (from, to) => {
    for (const entry of gathered.entries.slice(from, to)) {
      if (!isDataRow(entry) && !(cellsOf && (summaries || isPivot))) continue;
      entries.push(entry);
      depth = Math.max(depth, entry.level ?? 0);
    }
  });
  // A column that is put before a frozen one must be frozen too.
  const fixed = grid.columns[0]?.fixed;
  const drawnIds = new Set(grid.columns.map(({ id }) => id));
  const added = grid.features.flatMap((feature) => feature.exportedColumns?.() ?? []);
  const columns: ExportedRows['columns'] = [];
  for (const { field, ...column } of [...added, ...shown]) {
    if (!field || (column.textOnly && !isPivot && !(yield* hasValues(field, entries)))) continue;
    columns.push({ ...column, field, fixed: drawnIds.has(column.id) ? column.fixed : fixed });
  }
  return {
    columns,
    entries,
    depth,
    isPivot,
    rowAt(position) {
      const entry = entries[position]!;
      if (!isDataRow(entry)) return summaryRow(entry, cellsOf!(entry, columns));
      const { data, index, level = 0, dataPosition = first + position } = entry;
      return {
        kind: 'data',
        level,
        values: columns.map(({ field }) => exportedValue(field, data, index, dataPosition)),
      };
    },
  };
}

async function gather({ features, source, paging, table }: GridApi, watcher: ReadWatcher): Promise<Gathered> {
  for (const feature of features) {
    const report = await feature.exportedReport?.(watcher);
    if (report) return report;
  }
  const { model } = source;
  const window = model && (await readWhole(model, paging.query, watcher, table.first));
  return { entries: window?.entries ?? [] };
}

/** Gathers the filtered and sorted rows of all pages, and the visible columns that have something to export. */
export async function exportedRows(grid: GridApi, options: ExportOptions = {}): Promise<ExportedRows> {
  await grid.table.updateComplete;
  return runSliced(describe(grid, await gather(grid, options), options.summaries), options.signal);
}
