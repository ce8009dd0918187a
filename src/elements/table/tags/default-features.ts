import { isWide } from '../api/column-window.js';
import type { FilterKind } from '../api/filter.js';
import type { GridApi } from '../api/grid-api.js';
import type { GridFeature } from '../api/grid-feature.js';
import { REPORTS } from '../api/reports.js';
import { ChildTableRows } from '../features/child-table/child-table-rows.js';
import { ColumnMenuButtons } from '../features/column-controls/column-menu-button.js';
import { Footers } from '../features/columns/footers.js';
import { FrozenColumns } from '../features/columns/frozen.js';
import { InferredColumns } from '../features/columns/infer-columns.js';
import { EditedRows } from '../features/edited-rows/edited-rows.js';
import { Filters } from '../features/filters/filters.js';
import { DefaultPaginator } from '../features/paginator/default-paginator.js';
import { RowStyleFeature } from '../features/row-styles/row-style-feature.js';
import { SavedState } from '../features/saved-state/saved-state.js';
import { LongPages } from '../features/scrolling/long-pages.js';
import { ServerRows } from '../features/server/server-rows.js';
import type { OnDemandFeature } from '../model/feature-loader.js';

/** The features that every table has without a tag for them. Their hooks run in this order, after those of the tags. */
export const DEFAULT_FEATURES: readonly (new (grid: GridApi) => GridFeature)[] = [
  ChildTableRows,
  ServerRows,
  InferredColumns,
  Filters,
  SavedState,
  RowStyleFeature,
  FrozenColumns,
  Footers,
  EditedRows,
  ColumnMenuButtons,
  DefaultPaginator,
  LongPages,
];

/** A table with up to this many columns is printed whole, however far it must be scaled down. */
const PRINT_ALL_COLUMNS = 30;

const hasFilterKind =
  (kind: FilterKind) =>
  ({ allColumns }: GridApi): boolean =>
    allColumns.some(({ filterSettings }) => filterSettings?.kind === kind);

/** The features that an attribute turns on. Each is fetched when a table first needs it, and runs after the others. */
export const ON_DEMAND_FEATURES: readonly OnDemandFeature[] = [
  { isNeeded: ({ table }) => !!table.responsive, load: () => import('../features/cards/cards.js') },
  {
    isNeeded: (grid) => !grid.get(REPORTS) && grid.allColumns.some(({ summary }) => summary),
    load: () => import('../features/reports/reports.js'),
  },
  {
    isNeeded: ({ columns }) => isWide(columns),
    load: () => import('../features/wide/wide-table.js'),
    invalidates: 'view',
  },
  {
    isNeeded: ({ columns }) => columns.length > PRINT_ALL_COLUMNS,
    load: () => import('../features/wide/printed-columns.js'),
    invalidates: 'view',
  },
  { isNeeded: ({ table }) => table.urlState !== undefined, load: () => import('../features/url-state/url-state.js') },
  { isNeeded: hasFilterKind('set'), load: () => import('../features/filters/set/set-kind.js') },
  { isNeeded: hasFilterKind('range'), load: () => import('../features/filters/range/range-kind.js') },
];
