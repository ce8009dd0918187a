import type { Schema } from '../../../data/rows/pipeline.js';
import type { GridApi } from './grid-api.js';
import { REPORTS } from './reports.js';
import { CHANGES } from './row-changes.js';

/** Tells the row stages what the names in a query mean. */
export const schemaOf = (grid: GridApi): Schema => ({
  get locale() {
    return grid.locale;
  },
  get version() {
    return grid.columnsVersion;
  },
  get reporter() {
    return grid.get(REPORTS)?.reporter;
  },
  get stages() {
    return grid.get(CHANGES)?.stages;
  },
  filterField: (expression) => grid.filterField(expression),
  sortField: (id) => grid.column(id)?.sort,
});
