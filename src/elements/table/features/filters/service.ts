import type { GridColumn } from '../../api/columns.js';
import type { AnyFilter, Filter } from '../../api/filter.js';
import type { CompositeCriterion, Criterion } from '../../../../data/criteria.js';
import type { GridApi } from '../../api/grid-api.js';
import { Service } from '../../api/service.js';
import type { ListItem } from './filter-criterion.js';

/** A filter whose value is a whole criterion, as that of `x-composite-filter` is. */
export interface CriterionFilter extends Element {
  value: unknown;
  /** Returns nothing while the filter is empty. */
  criterion(): Criterion | undefined;
  /** Returns the filter's value in words. */
  describe(): string;
  /** Whether a name is that of a column or of one of the filter's properties, or is in its value already. */
  knows(name: string): boolean;
}

/** A filter with one value, and the column that it is in. */
export interface PlacedFilter {
  filter: AnyFilter;
  column?: GridColumn;
}

/** What the filter tags and their controls use of the table's filters. */
export interface FiltersApi {
  /** The criteria that script has set through `filterCriteria`. */
  scripted: Criterion[];
  /** Returns each filter that has a single value. Those outside the columns come last. */
  all(): PlacedFilter[];
  /** Returns all that the rows are filtered by, `extraCriteria` included, or all but the share of one filter. */
  combined(without?: AnyFilter): CompositeCriterion;
  /** Returns the array that script has given a filter whose value is text, while the filter still stands for it. */
  listOf(filter: AnyFilter): ListItem[] | undefined;
  /** Changes a filter as the user does. */
  set(filter: AnyFilter, value: unknown): void;
  /** Applies what the user typed or picked, after `delay` milliseconds. */
  commit(filter: Filter, value: string, delay?: number): void;
  /** Goes to the first page and fires `filter`, after the user has changed a filter. */
  changed(): void;
}

export const CRITERION_FILTER = new Service<CriterionFilter>();
export const FILTERS = new Service<FiltersApi>();

/** Every table has the filters feature. */
export const filtersOf = (grid: GridApi): FiltersApi => grid.get(FILTERS)!;
