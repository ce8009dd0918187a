import { fieldReader } from '../../core/expression/access.js';
import type { SortField } from '../../data/sort.js';
import { inferType, isBlank, type Field, type ValueType } from '../../data/values.js';
import { formatter, typeOfFormat, type ColumnFormat } from './format.js';
import type { Grid } from './grid.js';
import { text } from './text.js';
import type { GridColumn } from './types.js';

export type Read = Field['value'];

/** `unitPrice`, `unit_price` and `item.price` as a heading. A name that is written for people stays. */
function heading(name: string): string {
  if (/\s|^\p{Lu}\p{Ll}*$|^\P{Ll}*$/u.test(name)) return name;
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[_.-]+/g, ' ').trim().toLowerCase();
  return words.replace(/\bid\b/, 'ID').replace(/^./u, (first) => first.toUpperCase());
}

/** A value of each row, with the type that the first rows suggest. */
export const fieldOf = (grid: Grid, value: Read, type?: ValueType): Field => ({
  value,
  type: type ?? inferType(grid.source.sample.map(value)),
});

export interface DataColumnOptions {
  read?: Read | undefined;
  type?: ValueType | undefined;
  format?: ColumnFormat | undefined;
}

/** The column that shows one field: as the data suggests it, and the start for one that a tag declares. */
export function dataColumn(grid: Grid, name: string, options: DataColumnOptions = {}): GridColumn & { field: Field; sort: SortField } {
  const { table, source, locale } = grid;
  const { read = fieldReader(name), format } = options;
  const field = fieldOf(grid, read, options.type ?? typeOfFormat(format));
  const show = formatter(field.type, format, { table, locale, name, sample: source.sample.map(read) });
  const worded = typeof format !== 'function' && (field.type === 'date' || field.type === 'boolean');
  const label = heading(name);
  return {
    id: name,
    label,
    header: label,
    groups: [],
    parts: [`type-${field.type}`],
    content: ({ data, index }) => show(read(data, index), data),
    field,
    filterField: worded ? { ...field, shown: show } : field,
    sort: field,
    ...source.childTable?.column(name),
  };
}

const isRecord = (value: unknown): value is object =>
  !!value && typeof value === 'object' && !(value instanceof Date);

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
