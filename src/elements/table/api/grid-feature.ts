import type { Pager } from '../../../core/element/pager.js';
import type { Part } from '../../../core/styles/parts.js';
import type { Query, ReadWatcher, RowEntry } from '../../../data/rows/row-model.js';
import type { Field, ValueType } from '../../../data/values.js';
import type { CellContext, CellPlan, DrawnRow, ExportedColumn, GridColumn, RowVariable } from './columns.js';
import type { TableState } from './public-types.js';
import type { RowSource } from './row-source.js';

/**
 * Says how much of a table is out of date. Each level includes the ones before it.
 *
 * - `view` reads the rows again if the query or the page has changed, and draws.
 * - `layout` also puts the columns in order again and refills the cells. The rows are not filtered or sorted again.
 * - `columns` also asks the features for their columns again, and then filters and sorts again.
 */
export type Invalidation = 'view' | 'layout' | 'columns';

/** The hooks that build the columns, in the order in which they run. */
export interface ColumnHooks {
  /** Returns the columns that the feature adds. */
  declareColumns(): GridColumn[];
  /** Changes, adds to or removes from the columns that have been declared. */
  adjustColumns(columns: GridColumn[]): GridColumn[];
  /** The visible columns are in order. The feature may change their properties, such as `fixed`. */
  columnsArranged(columns: GridColumn[]): void;
  /** The visible columns have their final properties, so the feature can add the parts that depend on them. */
  columnsBuilt(columns: GridColumn[]): void;
}

/** The hooks that decide which rows there are. */
export interface RowHooks {
  /** Returns a source to use in place of `value`, `src` and inline JSON. The last feature that returns one wins. */
  rowSource(): RowSource | undefined;
  /** Returns a field and the type that the author gave it, which decides how that column of a CSV file is read. */
  declaredType(): [field: string, type: ValueType] | undefined;
  /** Runs before the query is built. It is the place to apply a setting that changes the query or the page. */
  beforeRead(): void;
  /** Adds to the query, as the filters do. */
  refineQuery(query: Query): Query;
  /** The query is complete, and the rows are about to be read with it. */
  applyQuery(query: Query): void;
  /** Returns the value that a criterion's `expression` names, if the feature knows it. */
  filterField(expression: string): Field | undefined;
  afterRead(): void;
  /** The table is about to scroll to a row. The feature makes sure that the row is among the visible ones. */
  beforeReveal(rowKey: string): void;
}

/** The hooks that draw. Those that return `unknown` return anything that Lit can render. */
export interface DrawHooks {
  beforeDraw(): void;
  /** Makes the table an ARIA grid, in which the arrow keys move a cursor between the cells. */
  describeGrid(): { role: 'grid' | 'treegrid'; multiselectable?: boolean } | undefined;
  /** Returns content for the shadow root, below the table's frame. */
  belowFrame(): unknown;
  /** Returns a sentence that tells the user which rows the filters could not search, if there are any. */
  filterNote(): string | undefined;
  /** Returns the header's rows of cells, where the header is more than one cell for each column. */
  headerRows(columnHeader: (column: GridColumn, rowSpan?: number) => unknown): unknown[][];
  /** Returns content to add to a column's header. */
  headerExtra(column: GridColumn): unknown;
  /** Returns content for the cell below a column's header. That row is drawn if any column has content for it. */
  subHeaderExtra(column: GridColumn): unknown;
  /** Returns content to add to a column's footer. That row is drawn if any column has content for it. */
  footerExtra(column: GridColumn): unknown;
  /** Returns `<tr>` elements to draw above the header or below the footer. */
  sectionRows(section: 'header' | 'footer'): unknown;
  /** Returns the `<tfoot>`. */
  footerSection(): unknown;
  /** Returns the variables that a row's expressions see. One without a name is left out. */
  rowVariables(): RowVariable[];
  /** Changes, replaces or removes the cells of one row. The cells of a group or a total are empty until it does. */
  planCells(row: DrawnRow, cells: CellPlan[]): CellPlan[];
  /** Returns the parts, classes and styles to add to a row. */
  rowParts(row: DrawnRow): Part[];
  isRowSelected(row: DrawnRow): boolean | undefined;
  /** Returns a `<tr>` to draw after a data row. */
  rowAfter(row: DrawnRow): HTMLTableRowElement | undefined;
  /** Runs after every drawing of the rows, also after one that scrolling caused. */
  afterDraw(): void;
  /** The page is about to be printed, and the table will then be measured to fit the paper. */
  beforePrint(): void;
  /** Leaves out the columns that the paper has no room for. Returns how many are left, and a note that says so. */
  trimForPrint(): { count: number; note: string } | undefined;
}

/** The hooks that receive the user's input. */
export interface InputHooks {
  /**
   * Receives the pointer, key, focus and clipboard events of the table, but not those of a table inside it. Returning
   * true hides the event from later features and from the cell cursor.
   */
  handleEvent(event: Event, context: CellContext): boolean | void;
  /**
   * Receives a key that was pressed on a cell of an ARIA grid, if the cursor has no use for it. `row` is absent while
   * the cursor's row is scrolled out of view. Returns true if it used the key.
   */
  handleCellKey(event: KeyboardEvent, row?: DrawnRow): boolean;
  /** A key has moved the cursor to `row`. `from` is the position of the row that it left. */
  cursorMoved(row: DrawnRow, from: number, event: KeyboardEvent): void;
}

/** A cell of an exported group or total. A `value` is in its column's format, and a `count` is a plain whole number. */
export type ExportedSummary = { text: string } | { count: number } | { value: unknown } | undefined;

export interface ExportedReport {
  /** The visible columns, together with those that are hidden only because the rows are grouped by them. */
  columns: GridColumn[];
  /** All rows in order, with every group open and the grand total last. A pivot has no data rows. */
  entries: RowEntry[];
  isPivot: boolean;
  /** Returns the cells of a group's or a total's row in the columns that are exported. The first holds its label. */
  cellsOf(entry: RowEntry, columns: readonly ExportedColumn[]): ExportedSummary[];
}

/** The hooks for the table's `state` and its export. */
export interface StateHooks {
  /** Returns the feature's share of the state. */
  saveState(): Partial<TableState>;
  /** Runs at each update in which a state may be applied, before that happens. */
  beforeRestore(): void;
  /** Applies the feature's share of a state. The state may come from storage, so the feature must check it. */
  restoreState(state: Partial<TableState>): void;
  /** Names the parts of the state that `state-key` must not store. */
  omitFromStorage(): (keyof TableState)[];
  /** Returns the page's address without the parameters that the feature keeps in it. */
  pageAddress(): string;
  /** Returns columns that an export has before the visible ones. */
  exportedColumns(): ExportedColumn[];
  /** Resolves to what a table with groups or totals exports. Other tables resolve to nothing. */
  exportedReport(watcher?: ReadWatcher): Promise<ExportedReport | undefined>;
}

/**
 * Adds one ability to a table. A feature is a child tag or a plain object, and implements only the hooks that it
 * needs. The table calls the tags in the order of the page, and then the others in the order in which they were added.
 */
export interface GridFeature extends Partial<ColumnHooks & RowHooks & DrawHooks & InputHooks & StateHooks> {
  /** Names the table's properties that the feature depends on, with what a change of each makes out of date. */
  readonly invalidatedBy?: Readonly<Record<string, Invalidation>>;
  /** For a feature that is fetched on demand: the table reads no rows until this has settled. */
  readonly ready?: Promise<unknown>;
  /** The feature turns pages, so the table needs no paginator of its own. */
  readonly pages?: Pager['pages'];
  readonly lastPageMode?: Pager['lastPageMode'];
}
