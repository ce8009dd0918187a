import type { Filter } from '../../api/filter.js';
import type { Criterion } from '../../../../data/criteria.js';
import type { GridApi } from '../../api/grid-api.js';
import { Service } from '../../api/service.js';

/** A filter whose value is a whole criterion, as that of `x-composite-filter` is. */
export interface CriterionFilter extends Element {
  value: unknown;
  /** Returns nothing while the filter is empty. */
  criterion(): Criterion | undefined;
}

/** What the filter tags and their controls use of the table's filters. */
export interface FiltersApi {
  /** Applies what the user typed or picked, after `delay` milliseconds. */
  commit(filter: Filter, value: string, delay?: number): void;
  /** Goes to the first page and fires `filter`, after the user has changed a filter. */
  changed(): void;
}

export const CRITERION_FILTER = new Service<CriterionFilter>();
export const FILTERS = new Service<FiltersApi>();

/** Every table has the filters feature. */
export const filtersOf = (grid: GridApi): FiltersApi => grid.get(FILTERS)!;
