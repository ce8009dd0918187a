import type { Part } from '../../core/styles/parts.js';
import type { Scope } from '../../core/template/scope.js';
import type { Stamp, Template } from '../../core/template/template.js';
import type { Criterion } from '../../data/criteria.js';
import type { RowEntry } from '../../data/rows/row-model.js';
import type { SortField } from '../../data/rows/sort.js';
import type { Field } from '../../data/values.js';
import type { Filter } from './filters.js';
import type { TableState } from './public-types.js';

/** A row that is on screen, or that is kept for the sake of its edited fields. */
export interface DrawnRow extends RowEntry {
  key: string;
  /** Its place among the sorted and filtered rows. */
  position: number;
  scope: Scope;
  tr: HTMLTableRowElement;
  /** Its table rows: `tr`, those that its columns break into, and those that follow it. */
  trs: HTMLTableRowElement[];
  cells: Map<string, DrawnCell>;
  edited?: boolean;
  /** The table's `contentVersion` when its cells were filled. */
  version?: number;
}

export interface DrawnCell {
  td: HTMLTableCellElement;
  column: GridColumn;
  content?: Content;
  stamp?: Stamp;
  scope?: Scope;
  /** What it was last styled with. */
  parts?: Part[];
  /** Whether Lit has rendered into it, after which only Lit may. */
  lit?: boolean;
}

/** What fills a cell: a template, or a function that gives text, a node or a Lit template. */
export type Content = Template | ((row: DrawnRow) => unknown);

/** How one cell of one row is to be drawn. */
export interface CellPlan {
  column: GridColumn;
  content?: Content;
  parts: Part[];
  /** The author's own cell, to draw as it is. */
  td?: HTMLTableCellElement;
  colSpan?: number;
  rowSpan?: number;
  /** Starts a new table row. */
  breaks?: boolean;
}

/** What a header, a sub-header and a footer show: anything that Lit renders. */
export interface Facets {
  header?: unknown;
  subHeader?: unknown;
  footer?: unknown;
}

export interface GridGroup extends Facets {
  element: Element;
}

/** A column as the table draws it, whether a tag declared it or the data suggested it. */
export interface GridColumn extends Facets {
  id: string;
  /** Its name as plain text. */
  label: string;
  element?: Element;
  /** The groups around it, outermost first. */
  groups: GridGroup[];
  /** For all its cells. */
  parts: Part[];
  /** Those of its body cells while it is not sorted. One array serves all, so a cell can tell that it is styled already. */
  bodyParts?: Part[];
  content?: Content;
  /** Its cells show the table's state and not the row's data, and are drawn at every update. */
  live?: boolean;
  /** The author's cell to adopt from a child table. `null` where another cell spans this column. */
  adopted?: ((data: unknown) => HTMLTableCellElement | null | undefined) | undefined;
  /** Variables for its cells, on top of the row's. */
  variables?: Record<string, unknown> | undefined;
  /** How each of its cells lies among the others. */
  spans?: Pick<CellPlan, 'colSpan' | 'rowSpan' | 'breaks'>;
  /** The value to export. */
  field?: Field | undefined;
  filterField?: Field | undefined;
  filter?: Filter | undefined;
  sort?: SortField | undefined;
  sortOrder?: 'ascending' | 'descending' | 'unsorted' | undefined;
  /** The tag that hears its events, where that is not `element`. */
  declarer?: Element;
  width?: string | undefined;
  minWidth?: string | undefined;
  fixed?: boolean;
  resizable?: boolean;
}

/** What a child tag, or a module that the table loads, adds to it. */
export interface Plugin {
  /** The columns that it declares. */
  describeColumns?(): GridColumn[];
  /** Changes the columns that the tags declared. */
  columnsDeclared?(columns: GridColumn[]): GridColumn[];
  /** The columns are in order, and may still be changed. */
  columnsArranged?(columns: GridColumn[]): void;
  /** The columns are final. */
  columnsBuilt?(columns: GridColumn[]): void;
  /** The rows of the header, where they are not just one cell for each column. */
  headerRows?(columnHeader: (column: GridColumn, rowSpan?: number) => unknown): unknown[][];
  /** The `<tfoot>`. */
  footerSection?(): unknown;
  /** Adds to the variables of a row. */
  rowVariables?(row: DrawnRow): void;
  /** Table rows of its own, above the header or below the footer. */
  sectionRows?(section: 'header' | 'footer'): unknown;
  /** More content for a column's header. */
  headerExtra?(column: GridColumn): unknown;
  /** Whether a plain click adds a row to the selection or takes it out, and leaves the others. */
  togglesRows?(): boolean;
  criterion?(): Criterion | undefined;
  rowParts?(row: DrawnRow): Part[];
  planCells?(row: DrawnRow, cells: CellPlan[]): CellPlan[];
  /** A table row to follow the row. */
  rowAfter?(row: DrawnRow): HTMLTableRowElement | undefined;
  /** Columns that an export has before those on display. */
  exportedColumns?(): Pick<GridColumn, 'id' | 'label' | 'field'>[];
  /** Takes its share of a state that is being applied. */
  restore?(state: Partial<TableState>): void;
  /** The rows are about to be read. */
  beforeRead?(): void;
  /** The rows are about to be drawn. */
  beforeDraw?(): void;
  afterDraw?(): void;
  /** An event of the pointer, the keys or the focus occurred in the table, and not in a table inside it. */
  hear?(event: Event, place: Place): void;
}

/** Where in the table an event occurred. */
export interface Place {
  cell?: HTMLTableCellElement;
  row?: DrawnRow;
  column?: GridColumn;
  /** It came from a link, a button or a field, which has its own use for it. */
  inControl: boolean;
}
