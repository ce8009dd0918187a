import { translator } from '../../../../core/i18n/messages.js';
import { isBlank } from '../../../../data/values.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { isFreeCell } from '../../api/column-base.js';
import { Column } from './column.js';
import { dataColumn } from './data-column.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridColumn } from '../../api/columns.js';

const text = translator({ 'table.value': 'Value' });

const isRecord = (value: unknown): value is object => !!value && typeof value === 'object' && !(value instanceof Date);

/** Returns the names of the fields that the first rows have. A field of a nested object is named as in `address.city`. */
function fieldNames(sample: readonly unknown[]): string[] {
  const names = new Set<string>();
  const nested = new Set<string>();
  for (const row of sample.filter(isRecord)) {
    for (const name of Object.keys(row)) {
      const value = (row as Record<string, unknown>)[name];
      if (isRecord(value) && !Array.isArray(value)) {
        nested.add(name);
        for (const inner of Object.keys(value)) names.add(`${name}.${inner}`);
      } else if (typeof value !== 'function') names.add(name);
    }
  }
  return [...names].filter((name) => !nested.has(name));
}

function inferColumns(grid: GridApi): GridColumn[] {
  const { sample, dataset } = grid.source;
  const names = dataset?.fields ?? fieldNames(sample);
  if (names.length || sample.every(isBlank)) return names.map((name) => dataColumn(grid, name));
  const label = text(grid.table, 'table.value');
  return [{ ...dataColumn(grid, 'value', { read: (row) => row }), label, header: label }];
}

/** Gives a table that has no `x-column` one column for each field of its first rows. */
export class InferredColumns implements GridFeature {
  constructor(private readonly grid: GridApi) {}

  adjustColumns(columns: GridColumn[]): GridColumn[] {
    const declared = this.grid.features.some((feature) => feature instanceof Column && !isFreeCell(feature));
    return declared ? columns : [...columns, ...inferColumns(this.grid)];
  }
}
