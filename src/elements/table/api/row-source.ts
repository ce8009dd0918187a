import type { Dataset } from '../../../data/files/dataset.js';
import type { Query, RowEntry, RowModel } from '../../../data/rows/row-model.js';
import type { RowStore } from '../../../data/rows/row-store.js';
import type { DrawnRow, GridColumn, RowReader } from './columns.js';

/** The number of rows from which columns and their types are inferred. No more are read before the first paint. */
export const SAMPLE_SIZE = 100;

/** Identifies rows. */
export interface RowKeys {
  /** Rows have keys of their own. Otherwise a row's position in the data stands in for its key. */
  readonly stable: boolean;
  of(entry: RowEntry): string;
}

/** Gives access to the author's own `<table>`, whose rows and cells are drawn in place of generated ones. */
export interface RowMarkup {
  readonly caption?: string;
  /** Reads a row's key from its `<tr>`. It is absent unless every row has one. */
  readonly keyReader?: RowReader;
  rowOf(data: unknown): HTMLTableRowElement | undefined;
  /** Takes back a row that leaves the screen. Returns true if the row was the author's. */
  release(row: DrawnRow): boolean;
  /** Returns what the column for a field takes from the author's table, such as its header. */
  column(field: string): Partial<GridColumn> | undefined;
  /** Returns a function that reads the text of a field's cell in each row. */
  textReader(field: string): (data: unknown) => string;
  /** Returns the field for an `x-column` that names none: the field called `id`, or else the one at `position`. */
  fieldFor(id: string, position: number): string | undefined;
}

/**
 * Supplies a table's rows. A source calls `grid.invalidate('columns')` when it has other rows to infer columns from,
 * and reports a finished or failed load to `grid.source`.
 */
export interface RowSource {
  /** The rows that are in the browser. */
  readonly dataset?: Dataset;
  /** Holds the rows of `dataset`, if they can be changed. */
  readonly store?: RowStore;
  /** Answers queries. Without a model, the table sorts and filters `dataset` itself. */
  readonly model?: RowModel;
  /** A server sorts, filters and pages, so most rows and their keys are unknown. */
  readonly remote?: boolean;
  /** The address that a remote source sends its queries to. */
  readonly address?: string;
  /** The first rows. Columns and their types are inferred from them. */
  readonly sample: readonly unknown[];
  readonly loading?: boolean;
  /** Identifies rows in place of the table's `row-key`. */
  readonly keys?: RowKeys;
  readonly markup?: RowMarkup;
  /**
   * Runs at the start of every update. It starts a load if the attributes now ask for other rows.
   *
   * @param reevaluated - The variables that expressions see may have changed.
   */
  sync?(reevaluated: boolean): void;
  /** Runs before the model is read with `query`. */
  applyQuery?(query: Query): void;
  /** Gets the rows again. The present rows stay until the new ones arrive. */
  refresh(): void;
  /** Abandons any load, because the table has left the page. The next `sync` starts it again. */
  pause?(): void;
  /** Lets go of everything, because another source has taken over. */
  stop?(): void;
}
