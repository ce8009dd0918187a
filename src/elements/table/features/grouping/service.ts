// This key has a file of its own, so that a menu can look for a grouping without loading its code.
import type { SummaryName } from '../../../../data/reports/report-query.js';
import type { GridColumn } from '../../api/columns.js';
import { Service } from '../../api/service.js';

/** How a table is grouped, pivoted and summed up. */
export interface GroupingChoice {
  /** Column ids, outermost first. That of a date column may end in a unit, as in `date:month`. */
  groupBy: readonly string[];
  pivotBy: readonly string[];
  /** The summaries that the user has chosen in place of the columns' own, by column id. `null` takes one away. */
  summaries: Readonly<Record<string, SummaryName | null>>;
}

/** What the grouping box and the column menu use of `x-row-grouping`. */
export interface GroupingApi {
  /** The present choice, without the entries that name no usable column. */
  readonly choice: GroupingChoice;
  /** Whether the user may group or pivot by a column. */
  canGroupBy(column: GridColumn): boolean;
  /** Whether a column has values to sum up. */
  canSumUp(column: GridColumn): boolean;
  /** Changes the choice as the user does: the table goes to its first page, and the tag fires `change`. */
  choose(change: Partial<GroupingChoice>): void;
  expandAll(): void;
  collapseAll(): void;
}

export const GROUPING = new Service<GroupingApi>();
