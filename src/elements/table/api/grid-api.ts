// Everything that a feature may use of the table.
import type { Evaluate } from '../../../core/template/expression/compile.js';
import type { CompositeCriterion } from '../../../data/criteria.js';
import type { Dataset } from '../../../data/files/dataset.js';
import type { Preview, Query, RowEntry, RowModel, RowWindow } from '../../../data/rows/row-model.js';
import type { RowStore } from '../../../data/rows/row-store.js';
import type { SortKey } from '../../../data/rows/sort.js';
import type { Field } from '../../../data/values.js';
import type { ColumnWindow } from './column-window.js';
import type { CellContext, DrawnRow, GridColumn, RowReader } from './columns.js';
import type { GridFeature, Invalidation } from './grid-feature.js';
import type { Rows } from './row-overlay.js';
import type { RowMarkup, RowSource } from './row-source.js';
import type { Service } from './service.js';
import type { TableAttributes } from './table-attributes.js';

/** The table's element. */
export interface TableHost extends TableAttributes {
  readonly pageCount: number;
  readonly filterCriteria: CompositeCriterion;
  /** Only `x-extended-data-table` has this attribute. */
  readonly clientRows?: number;
  refresh(): void;
  clearFiltering(): void;
  /** Runs a pending update at once. */
  updateNow(): void;
}

/** Describes the rows of whichever `RowSource` is in use. */
export interface SourceApi {
  /** The table's `value`, with any expression in it evaluated. */
  readonly value: unknown;
  /** The source that reads `value`, `src` or inline JSON. Another source may build on it. */
  readonly declared: RowSource;
  /** The rows that are in the browser, with the user's edits. It is another object after each change. */
  readonly dataset?: Dataset;
  readonly model?: RowModel;
  /** The rows as the source has them. */
  readonly unedited: Rows;
  readonly remote: boolean;
  readonly address?: string;
  readonly sample: readonly unknown[];
  readonly markup?: RowMarkup;
  readonly loading: boolean;
  /** The reason why the last load failed. */
  readonly error?: string;
  /** Shows an error in place of the rows, and fires `error`. */
  fail(error: unknown): void;
  clearError(): void;
  /** Makes the table fire `load` once it has drawn the new rows. */
  markLoaded(): void;
}

export interface SortingApi {
  readonly keys: SortKey[];
  /** Returns the sort key for a column, if the rows are sorted by it. */
  keyFor(columnId: string): SortKey | undefined;
  /** Replaces the sort without firing an event. */
  set(keys: SortKey[]): void;
  /** Replaces the sort, goes to the first page and fires `sort`. */
  change(keys: SortKey[]): void;
  /** Sorts as a click on the header does. Without a direction it starts ascending and then reverses. */
  sortBy(columnId: string, ascending: boolean | undefined, clearOthers: boolean): void;
}

export interface PagingApi {
  /** The rows to draw. While a slow read is under way, they are those of the read before. */
  window: RowWindow;
  /** The query that was last given to the model. */
  readonly query: Query;
  /** Identifies the query and the page that `window` belongs to. */
  readonly resultKey: string;
  /** Settles when the slow read that is under way has ended. It is absent if there is none. */
  readonly busy?: Promise<void>;
  /** The number of visible rows of any kind on all pages. */
  readonly count: number;
  /** The number of data rows that pass the filters. This is the count that the user and the page's scripts see. */
  readonly dataCount: number;
  readonly pageCount: number;
  /** The position of the page's first row. */
  readonly start: number;
  /** The number of rows on the page, drawn or not. */
  readonly length: number;
  /** Draws the first rows of a read that is still counting the others. */
  readonly preview: Preview;
  /** Turns to a page as the user does. */
  go(pageIndex: number): void;
  /** Goes to the first page after the user has changed the sort or a filter, and fires the event for that change. */
  restart(event: 'sort' | 'filter', detail: object): void;
  /** Reads the rows that the viewport asks for. Returns true if `window` has new rows at once. */
  readRange(): boolean;
}

/** What the user has changed of the columns. After a change of `order` or `visibility`, invalidate `layout`. */
export interface ColumnLayoutApi {
  /** The column ids in the order that the user gave them. */
  order?: string[];
  /** Whether the user has shown or hidden a column, by its id. */
  visibility?: Record<string, boolean>;
  /** The widths in pixels that the user set, by column id. */
  widths: Map<string, number>;
  /** Replaces `widths` by an object from script or storage. Anything but a positive number is left out. */
  setWidths(widths: unknown): void;
  /** Fires `columnschange`. */
  emitChange(): void;
}

/** The style of the `<table>`, and the CSS width of each drawn column. */
export interface ColumnStyles {
  table?: string;
  columns: (string | undefined)[];
}

export interface ColumnWidthsApi {
  /** The widths do not depend on what the cells hold. */
  readonly fixed: boolean;
  /** The table is as wide as its columns add up to, and may scroll sideways. */
  readonly overflows: boolean;
  /** Returns the widths in pixels as they are drawn, by column id. */
  measure(): Map<string, number>;
  /** Keeps the present widths, so that columns do not jump when other rows come. Returns false if nothing changed. */
  hold(): boolean;
  /** Lets the browser choose the widths again. */
  release?(): void;
  /** Widens the held columns in which a drawn number or date does not fit. Returns false if nothing changed. */
  fitNumbers(): boolean;
  styles(): ColumnStyles;
}

export interface ViewApi {
  /** The table's one generated child. */
  readonly element: HTMLElement;
  /** The box around the `<table>`. */
  readonly scroller: HTMLElement;
  /** The `<table>`. It is absent until the first drawing. */
  readonly tableElement?: HTMLTableElement;
  readonly body: HTMLTableSectionElement;
  /** The hidden box that holds edited rows while they are off screen. */
  readonly offscreenRows: HTMLElement;
  /** The rows that are drawn, from top to bottom. */
  readonly rows: readonly DrawnRow[];
  /** The rows of the groups around the first of `rows`. They are drawn above it, wherever their own places are. */
  readonly pinnedRows: readonly DrawnRow[];
  /** The columns that are drawn. They are the visible ones, unless there is a `columnWindow`. */
  readonly columns: readonly GridColumn[];
  /** This is set while the table draws only the columns near the viewport. */
  columnWindow?: ColumnWindow;
  readonly widths: ColumnWidthsApi;
  /** Returns the row that a `<tr>` belongs to. */
  rowOf(tr?: Node | null): DrawnRow | undefined;
  /** Returns the row at a position on the page, if it is drawn. */
  rowAt(at: number): DrawnRow | undefined;
  /** Draws the whole `<table>` at once. Use it only when nothing but `columnWindow` has changed. */
  draw(): void;
  /** Draws `paging.window` at once. Use it only when nothing but the range of rows has changed. */
  drawRows(): void;
  /** Runs `change`. If that removes the row with the focus, the focus moves to the row that takes its place. */
  keepingFocus(change: () => void): void;
  /** Removes the nodes of the edited rows for which `test` returns true, along with what was typed in them. */
  discardEditedRows(test: (row: DrawnRow) => boolean): void;
}

/** The active cell of an ARIA grid. It is the one cell of the body at which Tab stops. */
export interface CellCursor {
  /** The key of the cursor's row. It is absent until the user has entered the body. */
  readonly rowKey?: string;
  /** Set it only to have a wide table draw a column that the cursor is about to move to. */
  columnId?: string;
  /** Puts the cursor on a cell that is drawn. The focus stays where it is. */
  enter(context: Pick<CellContext, 'row' | 'cell'>): void;
  /**
   * Moves the cursor to the row at a position on the page, and scrolls to it. Resolves to that row.
   *
   * @param column - The cell's position in the row. By default the cursor stays in its column.
   * @param focus - With false, the cell does not take the focus.
   */
  moveTo(at: number, column?: number, focus?: boolean): Promise<DrawnRow | undefined>;
}

export interface GridApi {
  readonly table: TableHost;
  readonly source: SourceApi;
  readonly sorting: SortingApi;
  readonly paging: PagingApi;
  readonly layout: ColumnLayoutApi;
  readonly view: ViewApi;
  readonly cursor: CellCursor;
  /**
   * Changes the source's rows, beneath the user's edits, if they are `keyed`. A table has a store only while its rows
   * come from `value`, a file or inline JSON, and each load makes a new one.
   */
  readonly store?: RowStore;

  /** Every column in the order of declaration, hidden ones included. */
  readonly allColumns: readonly GridColumn[];
  /** The visible columns, in the order in which they are drawn. */
  readonly columns: readonly GridColumn[];
  /** Goes up whenever the columns are declared again, and so may read other values from the rows. */
  readonly columnsVersion: number;
  /** The locale to sort and format in. */
  readonly locale: string;
  column(id: string): GridColumn | undefined;
  /** Returns the value that a criterion's `expression` names. */
  filterField(expression: string): Field;

  /** Rows have keys of their own. Otherwise a row's position in the data stands in for its key. */
  readonly keyed: boolean;
  keyOf(entry: RowEntry): string;
  /** Turns an expression into a function of a row. The expression sees the row under the name in `var`. */
  reader(evaluate: Evaluate, variables?: Record<string, unknown>): RowReader;
  /**
   * Turns to a row's page and scrolls the row into view. Resolves to false if there is no such row.
   *
   * @param row - The row's key as text, or as a number its position among the sorted and filtered rows.
   */
  reveal(row: string | number): Promise<boolean>;

  readonly features: readonly GridFeature[];
  /** Returns the features that have a hook. Use it for each row or cell, because every `x-column` is a feature too. */
  featuresWith(hook: keyof GridFeature): readonly GridFeature[];
  addFeature(feature: GridFeature, invalidation?: Invalidation): void;
  removeFeature(feature: GridFeature, invalidation?: Invalidation): void;
  /** Returns the first feature that offers a service. */
  get<Provider extends object>(service: Service<Provider>): Provider | undefined;
  getAll<Provider extends object>(service: Service<Provider>): readonly Provider[];

  /** Schedules an update. By default only the view is out of date. */
  invalidate(what?: Invalidation): void;
  /** Updates the table when `work` has settled, and makes `updateComplete` wait for that. */
  waitFor(work: Promise<unknown>): void;
}
