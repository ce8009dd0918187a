import { translator } from '../../core/i18n/messages.js';
import { isBlank } from '../../data/values.js';
import { dataColumn } from './data-column.js';
import type { Grid } from './grid.js';
import type { GridColumn } from './types.js';

const text = translator({ 'table.value': 'Value' });

const isRecord = (value: unknown): value is object => !!value && typeof value === 'object' && !(value instanceof Date);

/** The fields that the first rows have. Those of a nested object count, as `address.city`. */
function fieldNames(sample: readonly unknown[]): string[] {
  const names = new Set<string>();
  const nested = new Set<string>();
  for (const row of sample.filter(isRecord)) {
    for (const [name, value] of Object.entries(row)) {
      if (isRecord(value) && !Array.isArray(value)) {
        nested.add(name);
        for (const inner of Object.keys(value)) names.add(`${name}.${inner}`);
      } else if (typeof value !== 'function') names.add(name);
    }
  }
  return [...names].filter((name) => !nested.has(name));
}

/** The columns of a table that declares none. */
export function inferColumns(grid: Grid): GridColumn[] {
  const { sample, dataset } = grid.source;
  const names = dataset?.fields ?? fieldNames(sample);
  if (names.length || sample.every(isBlank)) return names.map((name) => dataColumn(grid, name));
  const label = text(grid.table, 'table.value');
  return [{ ...dataColumn(grid, 'value', { read: (row) => row }), label, header: label }];
}
