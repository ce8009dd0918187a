// What most tables do without. It is one module, fetched by `Grid.extras()` when a table first needs any of it.
import { ColumnFilters } from './column-filters.js';
import type { Grid } from './grid.js';
import { Edits } from './edits.js';
import { Footers } from './footers.js';
import { Frozen } from './frozen.js';
import { Looks } from './looks.js';
import { SavedState } from './saved-state.js';
import { MenuButtons } from './column-menu-button.js';

export { breakRow } from './break-row.js';
export { declaredSort, refineColumn, reportField } from './column-extras.js';
export { orderColumns } from './column-order.js';
export { facetOf } from './facets.js';
export { readPreset } from './format-presets.js';
export { inferColumns } from './infer-columns.js';
export { markOrder } from './mark-order.js';
export { pageSizeList } from './page-sizes.js';
export { searchCriterion } from './search.js';
export { scrollToRow } from './scroll-to-row.js';
export { bar, slottedMessage, sortIcon } from './slots.js';

export function install(grid: Grid): void {
  for (const Extra of [ColumnFilters, SavedState, Looks, Frozen, Footers, Edits, MenuButtons])
    grid.plugins.push(new Extra(grid));
}
