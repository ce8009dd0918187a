import type { ReportAnswer, SummaryName } from '../../../data/reports/report-query.js';
import type { TableQuery } from '../../../data/rows/row-model.js';
import type { SortKey } from '../../../data/rows/sort.js';
import type { ExpansionState } from '../../../data/tree/expansion.js';

export type { ExpansionState };

/** An expression, with or without its braces, or a function of the row. */
export type RowExpression = string | ((row: never) => unknown);

/** A server's answer to a query: the rows that were asked for, and the number of rows that pass the filter. */
export interface TablePage extends ReportAnswer {
  rows: readonly unknown[];
  totalRowCount: number;
}

/**
 * Gives a table its rows in place of `src`. `signal` is aborted when a newer query has replaced this one. A tree table
 * asks for the children of the node whose key is `parentKey`, or for the roots if there is no `parentKey`.
 */
export type DataProvider = (
  query: TableQuery & { signal: AbortSignal; parentKey?: string },
) => TablePage | Promise<TablePage>;

/** One of the values that a set filter lets through. A day is ISO text, and `null` stands for a blank. */
export type SetFilterItem = string | number | boolean | null;

/** The value of a range filter: numbers, or days as ISO text. Both ends are included, and either may be absent. */
export interface FilterRange {
  from?: number | string;
  to?: number | string;
}

/** Everything that the user has changed about a table, as JSON. */
export interface TableState {
  version: 1;
  /** The ids of the columns in the user's order. Absent until the user moves one. */
  order?: string[];
  /** By column id, whether the user has shown or hidden it. Absent until the user does. */
  visibility?: Record<string, boolean>;
  /** Pixels, by column id. */
  widths: Record<string, number>;
  sort: SortKey[];
  /** What each filter holds, by its column's id or its own. */
  filters: Record<string, unknown>;
  pageSize: number;
  /** Which nodes are open. Only a tree table has it. */
  expansion?: ExpansionState;
  /** What the rows are grouped by. Only a table with `x-row-grouping` has it. */
  groupBy?: string[];
  /** What the rows are pivoted by, likewise. */
  pivotBy?: string[];
  /** The summaries that the user has chosen, by column id. Absent until the user does. `null` takes a column's own away. */
  summaries?: Record<string, SummaryName | null>;
}

/** The `detail` of a click or another event on a cell. The row's members are absent for a header or a footer. */
export interface CellDetail<Native extends Event = MouseEvent> {
  row?: unknown;
  rowKey?: string;
  /** The row's position among the sorted and filtered rows of all pages. */
  rowIndex?: number;
  columnId?: string;
  /** The browser's event. Prevent its default to keep a context menu from opening. */
  event: Native;
}

/** The `detail` of `nodetoggle`. The row's members are absent when all nodes were opened or closed. */
export interface TreeTableToggleDetail {
  row?: unknown;
  rowKey?: string;
  expanded: boolean;
}

/** The `detail` of a change of selection. */
export interface SelectionDetail {
  rowKeys: string[];
  /** The selected rows, as far as they have been loaded. */
  rows: unknown[];
  /** Every row on the server that passes the filter is selected, but for those in `except`. */
  all: boolean;
  except: string[];
}

/** Changes to a table's rows that have happened elsewhere. The removals apply first. */
export interface TableChanges {
  /** New rows, which go last in the data. One whose key the table has already replaces that row. */
  add?: readonly object[];
  /** Whole rows, each of which replaces the row that has its key. One whose key no row has is passed over. */
  update?: readonly object[];
  /** The keys of the rows to remove. A key that no row has is passed over. */
  remove?: readonly (string | number)[];
}
