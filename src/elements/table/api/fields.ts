import { amountReader } from '../../../data/files/amounts.js';
import { inferType, type Field, type ValueType } from '../../../data/values.js';
import type { RowReader } from './columns.js';
import type { GridApi } from './grid-api.js';

/**
 * Returns a field for one value of each row. Without `type`, the type is inferred from the first rows. The value of an
 * amount such as `$1,200.00` is its size.
 */
export function fieldOf({ source, locale }: GridApi, value: RowReader, type?: ValueType): Field {
  const sample = source.sample.map(value);
  // A server compares its own values, so its amounts count as numbers only if the author says so.
  const sizeOf = (type ? type === 'number' : !source.remote) && amountReader(sample, locale, !!type);
  if (sizeOf) return { type: 'number', value: (row, index) => sizeOf(value(row, index)) };
  return { value, type: type ?? inferType(sample) };
}
