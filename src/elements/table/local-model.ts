import { LocalRows } from '../../data/rows/local-rows.js';
import type { Grid } from './grid.js';
import { previewIn } from './preview.js';

// A tree table sorts and filters with these.
export { compileFilter } from '../../data/rows/filter.js';
export { sortRows } from '../../data/rows/sort.js';

/** Gives a table whose rows are in memory the model that sorts and filters them. */
export function useLocalRows(grid: Grid): void {
  const { source, filters, locale } = grid;
  if (!source.dataset || grid.local instanceof LocalRows) return;
  grid.local = new LocalRows(
    source.dataset.rows,
    { locale, filterField: (expression) => filters.field(expression), sortField: (id) => grid.column(id)?.sort },
    previewIn(grid),
  );
}
