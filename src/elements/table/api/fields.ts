import { inferType, type Field, type ValueType } from '../../../data/values.js';
import type { RowReader } from './columns.js';
import type { GridApi } from './grid-api.js';

/** Returns a field for one value of each row. Without `type`, the type is inferred from the first rows. */
export const fieldOf = (grid: GridApi, value: RowReader, type?: ValueType): Field => ({
  value,
  type: type ?? inferType(grid.source.sample.map(value)),
});
