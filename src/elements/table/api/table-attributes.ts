import { attr, callback } from '../../../core/element/attributes.js';
import type { Coercion } from '../../../core/element/coerce.js';
import { FacetryElement } from '../../../core/element/element.js';
import { length } from '../../../core/element/length.js';
import { locale } from '../../../core/i18n/locale.js';
import { ReadsFile } from '../../shared/file-attributes.js';
import type { DataProvider, RowExpression } from './public-types.js';

const lines: Coercion = {
  read: (input) =>
    typeof input === 'string' && splitLines(input).every((each) => CSS.supports('border', each)) ? input : undefined,
  allowed: 'a CSS border',
};

/** Splits an attribute into its lines. A comma between parentheses is part of a colour, and does not separate lines. */
export const splitLines = (text?: string): string[] => (text ? text.split(/,(?![^(]*\))/) : []);

/** The attributes that all three table tags have. */
export abstract class TableAttributes extends ReadsFile(FacetryElement) {
  /** The rows: an array as a property, as JSON or as an expression. It is never changed or copied. */
  @attr.data() value?: string | Iterable<unknown> | { rows: readonly unknown[] };

  /** The address of a JSON, JSON Lines, CSV or xlsx file. With `custom-data-providing`, where to send queries. */
  @attr.string() src?: string;

  /** The name of the row in expressions. */
  @attr.string() var = 'row';

  /**
   * The field or expression that identifies a row. The selection and edits follow this key. By default it is the row's
   * position in the data.
   */
  @attr.expression() rowKey?: RowExpression;

  /** A name for the row's key in expressions. */
  @attr.string() rowKeyVar?: string;

  /** A name by which expressions can read the row's position, counted from 0 across all pages. */
  @attr.string() rowIndexVar?: string;

  /** A name for `index`, `count`, `first`, `last`, `even`, `odd`, `begin`, `end` and `rowCount` in expressions. */
  @attr.string() iterationStatusVar?: string;

  /** A name by which expressions can read the column's position, counted from 0. */
  @attr.string() columnIndexVar?: string;

  /** A name for the column's id in expressions. */
  @attr.string() columnIdVar?: string;

  /** The table's name for screen readers. */
  @attr.string() label?: string;

  /** The field name for a selection that has none of its own. */
  @attr.string() name?: string;

  /** The locale to sort and format in, if not the nearest `lang`. It also settles how a CSV file's dates and numbers read. */
  @attr.custom(locale) locale?: string;

  /** The number of rows to skip. */
  @attr.number({ min: 0, integer: true }) first = 0;

  /** Rows on a page. With 0 there is one page. */
  @attr.number({ alias: 'rows', min: 0, integer: true }) pageSize = 0;

  /** The page on display, from 0. */
  @attr.number({ min: 0, integer: true }) pageIndex = 0;

  /** Whether Page Up, Page Down, Ctrl+Home and Ctrl+End turn pages. */
  @attr.boolean() paginationKeyboardSupport = true;

  /** With false, no column can be sorted. */
  @attr.boolean() sortable = true;

  /** The id of the column that the rows are sorted by first. */
  @attr.string() sortColumnId?: string;

  /** Whether the sort by `sort-column-id` is ascending. */
  @attr.boolean() sortAscending = true;

  /** Whether a click on a header replaces the sort or adds to it. Unless this is set, it adds with Shift. */
  @attr.oneOf(['single', 'multi']) sortMode?: 'single' | 'multi';

  /** Column ids, in the order in which their `sort-order` counts. */
  @attr.list() sortPriority: readonly string[] = [];

  /** Lets a third click on a header undo the sort. */
  @attr.boolean() unsortedStateAllowed = false;

  /** Gives each column a filter. */
  @attr.boolean() filterable = false;

  /** Milliseconds from the last key until a filter applies. With -1 it waits for Enter, or for the focus to leave. */
  @attr.number({ min: -1 }) autoFilterDelay = 150;

  /** The text of the choice that filters nothing, in a combo-box filter. */
  @attr.string() allRecordsFilterName?: string;

  /** The text of the choice for blank values. */
  @attr.string() emptyRecordsFilterName?: string;

  /** The text of the choice for all but blank values. */
  @attr.string() nonEmptyRecordsFilterName?: string;

  /** The ids of the columns to show, in their order. */
  @attr.list() columnsOrder: readonly string[] = [];

  /** Saves the user's order, widths, sort, filters and page size in `localStorage` under this name. */
  @attr.string() stateKey?: string;

  /** Keeps the page, sort, filters and grouping in the address. A value is a prefix, for a page with several tables. */
  @attr.string() urlState?: string;

  /** The server sorts, filters and pages: as JSON from `src`, or as HTML with a child `<table>`. */
  @attr.boolean() customDataProviding = false;

  /** A function that sorts, filters and pages, in place of `src`. */
  @callback() dataProvider?: DataProvider;

  /** Where a table that the server renders as HTML gets its other pages. By default, the page's own address. */
  @attr.string() url?: string;

  /** For a table that the server renders as HTML, how many rows pass the filter. */
  @attr.number({ min: 0, integer: true }) totalRowCount?: number;

  /** With false, a table that the server renders as HTML navigates to its other pages. */
  @attr.boolean() useAjax = true;

  /** Whether to show a message when there are no rows. */
  @attr.boolean() noDataMessageAllowed = true;

  /** The message to show when there are no rows. */
  @attr.string() noDataLabel?: string;

  /** With false, the table has no colours, lines or spacing but the page's own. */
  @attr.boolean() applyDefaultStyle = true;

  /** With `cards`, each row is a card of labelled values while the table is narrower than 36rem. */
  @attr.oneOf(['cards']) responsive?: 'cards';

  /** Classes for each row. It may hold expressions. */
  @attr.expression() rowClass?: RowExpression;

  /** Classes that the rows take in turn. */
  @attr.list() rowClasses: readonly string[] = [];

  /** Classes that the columns take in turn. */
  @attr.list() columnClasses: readonly string[] = [];

  /** The least height of a row: a CSS length, or a number of pixels. */
  @attr.custom(length) rowHeight?: string;

  /** The line between rows, as a CSS `border`. */
  @attr.custom(lines) horizontalGridLines?: string;

  /** The line between columns. Further lines, after commas, are for ever larger groups. */
  @attr.custom(lines) verticalGridLines?: string;

  /** The line below the `header` slot. */
  @attr.custom(lines) commonHeaderSeparator?: string;

  /** The line above the `footer` slot. */
  @attr.custom(lines) commonFooterSeparator?: string;

  /** The line between the header and the rows. */
  @attr.custom(lines) headerHorizSeparator?: string;

  /** The line between the rows and the footer. */
  @attr.custom(lines) footerHorizSeparator?: string;

  /** The line between the headers and the filters. */
  @attr.custom(lines, { alias: 'filter-row-separator' }) subHeaderRowSeparator?: string;

  /** The line between headers, as a list like `vertical-grid-lines`. */
  @attr.custom(lines) headerVertSeparator?: string;

  /** The line between footers, as a list like `vertical-grid-lines`. */
  @attr.custom(lines) footerVertSeparator?: string;

  /** The line below a group's header. Further lines, after commas, are for ever larger groups. */
  @attr.custom(lines) multiHeaderSeparator?: string;

  /** The line above a group's footer. Further lines, after commas, are for ever larger groups. */
  @attr.custom(lines) multiFooterSeparator?: string;
}
