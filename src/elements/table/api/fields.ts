import { cellMatcher } from '../../../data/cells/match-cell.js';
import { amountReader } from '../../../data/files/amounts.js';
import { inferType, toPlainText, type Field, type ValueType } from '../../../data/values.js';
import type { RowReader } from './columns.js';
import type { GridApi } from './grid-api.js';

/**
 * Returns a field for one value of each row. Without `type`, the type is inferred from the first rows. The value of an
 * amount such as `$1,200.00` is its size.
 */
export function fieldOf(grid: GridApi, value: RowReader, type?: ValueType): Field {
  const { source, locale } = grid;
  if (type && type !== 'number') return { value, type, matcher: cellMatcher };
  const sample = source.sample.map((row, index) => value(row, index));
  // A server compares its own values, so its amounts count as numbers only if the author says so.
  const sizeOf = (type || !source.remote) && amountReader(sample, locale, !!type);
  if (!sizeOf) return { value, type: type ?? inferType(sample), matcher: cellMatcher };
  return {
    type: 'number',
    value: (...row) => sizeOf(value(...row)),
    text: (...row) => toPlainText(value(...row)),
    textShows: 'more',
    matcher: cellMatcher,
  };
}
