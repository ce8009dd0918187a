import type { Part } from '../../../core/styles/parts.js';
import type { Scope } from '../../../core/template/scope.js';
import type { Stamp, Template } from '../../../core/template/template.js';
import type { SummaryFunction, SummaryName } from '../../../data/reports/report-query.js';
import type { RowEntry, RowKind } from '../../../data/rows/row-model.js';
import type { SortField } from '../../../data/rows/sort.js';
import type { Field } from '../../../data/values.js';
import type { AnyFilter, FilterSettings } from './filter.js';

/** Reads one value from a row. `index` is the row's position in the data. */
export type RowReader = Field['value'];

/** A row with its place in the table, which is all that the row's variables depend on. It need not be drawn. */
export type PlacedRow = RowEntry & Pick<DrawnRow, 'position' | 'rowIndex'>;

/** The name of a variable that a row's expressions see, and a function that gives its value. */
export type RowVariable = [name: string | undefined, read: (row: PlacedRow) => unknown];

/** A row that has DOM nodes. It is either on screen, or kept off screen because the user edited a field in it. */
export interface DrawnRow extends RowEntry {
  kind: RowKind;
  key: string;
  level: number;
  /** Goes up when the store changes the row. */
  version: number;
  /** The row's position among the visible rows of all pages. */
  position: number;
  /** The row's position among the data rows of all pages, or -1 for another kind. The page's scripts see this one. */
  rowIndex: number;
  scope: Scope;
  tr: HTMLTableRowElement;
  /** Every `<tr>` of the row: `tr` itself, those that its columns break into, and those that features add after it. */
  trs: HTMLTableRowElement[];
  /** The row's cells, by column id. */
  cells: Map<string, DrawnCell>;
  /** The user has changed a field in the row. */
  edited?: boolean;
  /** The view's content version when the cells were last filled. */
  contentVersion?: number;
}

export interface DrawnCell {
  td: HTMLTableCellElement;
  column: GridColumn;
  content?: CellContent;
  stamp?: Stamp;
  scope?: Scope;
  /** The parts that the cell was last styled with. */
  parts?: Part[];
  /** Lit has rendered into the cell, so from now on only Lit may change its children. */
  lit?: boolean;
}

/** A cell is filled by a template, or by a function that returns text, a node or a Lit template. */
export type CellContent = Template | ((row: DrawnRow) => unknown);

/** Describes how to draw one cell of one row. */
export interface CellPlan {
  column: GridColumn;
  content?: CellContent;
  parts: Part[];
  /** A cell from the author's own `<table>`, which is drawn as it is. */
  td?: HTMLTableCellElement;
  colSpan?: number;
  rowSpan?: number;
  /** The cell starts a new `<tr>`. */
  breaks?: boolean;
}

/** Says where in the table an event occurred. A header or footer cell has no `row`. */
export interface CellContext {
  cell?: HTMLTableCellElement;
  row?: DrawnRow;
  column?: GridColumn;
  /** The event came from a link, a button or a field inside the cell, which may have its own use for it. */
  inControl: boolean;
  /** The event is a click that a finger made. */
  isTap?: boolean;
}

/** The content of a header, a sub-header and a footer. Each may be anything that Lit can render. */
export interface Facets {
  header?: unknown;
  subHeader?: unknown;
  footer?: unknown;
}

export interface GridGroup extends Facets {
  element: Element;
}

/** A column as the table draws it, whether a tag declared it or the table inferred it from the data. */
export interface GridColumn extends Facets {
  id: string;
  /** The column's name as plain text. */
  label: string;
  /** The tag that declared the column. An inferred column has none. */
  element?: Element;
  /** The tag that receives the column's events, if that is not `element`. */
  declarer?: Element;
  /** The groups around the column, outermost first. */
  groups: GridGroup[];
  /** The parts that style all of the column's cells. */
  parts: Part[];
  /** The parts of an unsorted column's body cells. All cells share this array, so a cell can tell that it is up to date. */
  bodyParts?: Part[];
  content?: CellContent;
  /**
   * The cells show the table's state, such as the selection, and not the row's data. They are filled at every update.
   * Such a column has no column menu, cannot be hidden by the user, and is never taken as a tree's default column.
   */
  live?: boolean;
  /** Returns the row's cell in the author's own `<table>`, or `null` where another cell spans this column. */
  adopted?: ((data: unknown) => HTMLTableCellElement | null | undefined) | undefined;
  /** Variables that the cells' expressions see in addition to those of the row. */
  variables?: Record<string, unknown> | undefined;
  spans?: Pick<CellPlan, 'colSpan' | 'rowSpan' | 'breaks'>;
  /** The value and the displayed text of the column's cells. */
  field?: Field | undefined;
  /** The field of the row that holds the column's value, such as `address.city`. A computed column has none. */
  path?: string | undefined;
  /** The column declares no value, so `field` is only the text of its cells. A column of buttons has none. */
  textOnly?: boolean;
  /** The author has given the column a format. */
  formatted?: boolean;
  /** What changes when the user edits a field in a cell: its `value` and text, or only its `text`. */
  edits?: 'value' | 'text' | undefined;
  /** What filters match. It differs from `field` if the column has a `filter-expression` or a `filter`. */
  filterField?: Field | undefined;
  /** The filter tag in the column's `sub-header` slot, or the set or range filter that its `filter-kind` asks for. */
  filter?: AnyFilter | undefined;
  /** What the column's own attributes say of its filter. They apply when it has no filter tag. */
  filterSettings?: FilterSettings;
  /** Writes a value that belongs to no row, such as a total, in the column's format. */
  formatValue?: (value: unknown) => string;
  /** How the column is summed up: by a built-in function or by the author's. */
  summary?: SummaryName | SummaryFunction | undefined;
  /** With false, the user cannot choose to group by the column. */
  groupable?: boolean;
  /** The column shows summaries in a pivot. */
  inPivot?: boolean;
  /** The value to sort by. A column without one cannot be sorted. */
  sort?: SortField | undefined;
  sortOrder?: 'ascending' | 'descending' | 'unsorted' | undefined;
  width?: string | undefined;
  minWidth?: string | undefined;
  /** The column stays in view while the others scroll sideways. */
  fixed?: boolean;
  resizable?: boolean;
}

/** The part of a column that an export needs. */
export type ExportedColumn = Pick<GridColumn, 'id' | 'label' | 'field' | 'textOnly'> &
  Partial<Pick<GridColumn, 'groups' | 'width' | 'fixed'>>;
