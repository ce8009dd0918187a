// What an export holds, whatever the format of its file.
import { exportedValue } from '../../../../data/cells/exported-value.js';
import { inStrides, runSliced } from '../../../../data/slices.js';
import type { Field } from '../../../../data/values.js';
import type { ExportedColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import { allEntries, showsText } from '../../api/row-lookup.js';

export interface ExportedRows {
  columns: (ExportedColumn & { field: Field })[];
  /** Calls `visit` with the cells of each row in turn, in slices of time. */
  readRows(visit: (values: unknown[]) => void): Promise<void>;
}

/** Gathers the filtered and sorted rows of all pages, and the visible columns that have something to export. */
export async function exportedRows(grid: GridApi): Promise<ExportedRows> {
  await grid.table.updateComplete;
  const { first } = grid.table;
  const added = grid.features.flatMap((feature) => feature.exportedColumns?.() ?? []);
  const candidates = [...added, ...grid.columns];
  const entries = await allEntries(grid, first, Infinity);
  const columns = candidates.flatMap(({ field, ...column }) =>
    field && (!column.textOnly || showsText(field, entries)) ? { ...column, field } : [],
  );
  return {
    columns,
    async readRows(visit) {
      await runSliced(
        inStrides(0, entries.length, (from, to) => {
          for (let at = from; at < to; at++) {
            const { data, index } = entries[at]!;
            visit(columns.map(({ field }) => exportedValue(field, data, index, first + at)));
          }
        }),
      );
    },
  };
}
