import type { RowEntry } from '../../data/rows/row-model.js';
import type { Grid } from './grid.js';

/** Any stretch of the sorted and filtered rows, fetched if need be. */
export async function allEntries({ model, paging: { query } }: Grid, start: number, size: number): Promise<RowEntry[]> {
  return (await (model?.readAll?.(query, start, size) ?? model?.read(query, start, size)))?.entries ?? [];
}
