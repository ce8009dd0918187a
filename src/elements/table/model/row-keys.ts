import { report } from '../../../core/element/report.js';
import { rowExpression } from '../../../core/template/expression/interpolate.js';
import { toText } from '../../../core/template/expression/conversions.js';
import { assignedKeys } from '../../../data/rows/assigned-keys.js';
import type { GridApi } from '../api/grid-api.js';
import type { RowKeys } from '../api/row-source.js';

/** Identifies rows by the table's `row-key`, or else by the keys in a child `<table>`, or else by their positions. */
export function declaredKeys(grid: GridApi): RowKeys {
  const { table, source } = grid;
  const { rowKey } = table;
  const read = rowKey ? grid.reader(rowExpression(table, 'row-key', rowKey)) : source.markup?.keyReader;
  return {
    stable: !!read,
    of({ data, index }) {
      const key = assignedKeys.get(data as object) ?? read?.(data, index);
      if (key == null && rowKey) report(table, 'row-key gives nothing for a row, so its index stands in.');
      return toText(key ?? index);
    },
  };
}
