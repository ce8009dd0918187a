// What an export holds, whatever the format of its file.
import { exportedValue } from '../../../../data/cells/exported-value.js';
import { isDataRow, type ReadWatcher, type RowEntry } from '../../../../data/rows/row-model.js';
import { inStrides, runSliced, type PausableWork } from '../../../../data/slices.js';
import { isBlank, type Field } from '../../../../data/values.js';
import type { SheetRow } from '../../../../data/xlsx/sheet.js';
import type { ExportedColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';

export type ExportedRow = SheetRow;

export interface ExportedRows {
  columns: (ExportedColumn & { field: Field })[];
  rowCount: number;
  /** The highest `level` of any row. */
  depth: number;
  /** Works out the cells of a row. A renderer may make that slow, so call it in slices of time. */
  rowAt(position: number): ExportedRow;
  /** Returns the record of a row, and its index in the data. */
  entryAt(position: number): RowEntry;
}

/** Whether any row has a value in a field. A column whose renderer draws only buttons has none. */
function* hasValues(field: Field, entries: readonly RowEntry[]): PausableWork<boolean> {
  for (const entry of entries) {
    if (isDataRow(entry) && !isBlank(field.value(entry.data, entry.index))) return true;
    yield;
  }
  return false;
}

function* describe(candidates: ExportedColumn[], all: readonly RowEntry[], first: number): PausableWork<ExportedRows> {
  const entries: RowEntry[] = [];
  let depth = 0;
  yield* inStrides(0, all.length, (from, to) => {
    for (const entry of all.slice(from, to).filter(isDataRow)) {
      entries.push(entry);
      depth = Math.max(depth, entry.level ?? 0);
    }
  });
  const columns: ExportedRows['columns'] = [];
  for (const { field, ...column } of candidates)
    if (field && (!column.textOnly || (yield* hasValues(field, entries)))) columns.push({ ...column, field });
  return {
    columns,
    rowCount: entries.length,
    depth,
    entryAt: (position) => entries[position]!,
    rowAt(position) {
      const { data, index, level = 0 } = entries[position]!;
      const values = columns.map(({ field }) => exportedValue(field, data, index, first + position));
      return { kind: 'data', level, values };
    },
  };
}

/** Gathers the filtered and sorted rows of all pages, and the visible columns that have something to export. */
export async function exportedRows(grid: GridApi, watcher: ReadWatcher = {}): Promise<ExportedRows> {
  await grid.table.updateComplete;
  const { first } = grid.table;
  const { model } = grid.source;
  const { query } = grid.paging;
  const added = grid.features.flatMap((feature) => feature.exportedColumns?.() ?? []);
  const candidates = [...added.map((column) => ({ ...column, fixed: grid.columns[0]?.fixed })), ...grid.columns];
  const window = await (model?.readAll?.(query, first, Infinity, watcher) ?? model?.read(query, first, Infinity));
  return runSliced(describe(candidates, window?.entries ?? [], first), watcher.signal);
}
