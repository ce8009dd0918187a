import { rootOf } from '../../../../core/dom/dom.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { adopt } from '../../../../core/styles/styles.js';
import { attr, callback } from '../../../../core/element/attributes.js';
import { slotted } from '../../../../core/element/children.js';
import type { Coercion } from '../../../../core/element/coerce.js';
import { dataOf, rowExpression } from '../../../../core/template/expression/interpolate.js';
import { Template } from '../../../../core/template/template.js';
import type { SummaryFunction, SummaryName } from '../../../../data/reports/report-query.js';
import { VALUE_TYPES, type ValueType } from '../../../../data/values.js';
import { ColumnBase } from '../../api/column-base.js';
import { cellReader } from './cell-reader.js';
import { SUMMARY } from './coercions.js';
import { applyComparisons } from './comparison.js';
import { customColumn } from './custom-cells.js';
import { dataColumn, heading } from './data-column.js';
import { readPreset } from './format-presets.js';
import { report } from '../../../../core/element/report.js';
import { fieldOf } from '../../api/fields.js';
import { hiddenColumns } from '../../api/light-dom.js';
import { FILTER } from '../../api/filter.js';
import type { ColumnFormat } from './format.js';
import type { GridApi } from '../../api/grid-api.js';
import type { RowExpression } from '../../api/public-types.js';
import type { DrawnRow, GridColumn, RowReader } from '../../api/columns.js';

/** Any value is accepted here, because `readPreset` checks a preset and names the allowed ones. */
const FORMAT: Coercion = { read: (input) => input, allowed: '' };

let unusedRoot: DocumentFragment | undefined;

type Comparator = string | ((a: never, b: never) => number);

/**
 * A column of a table. Its cells show a `field`, an `expression`, a `<template>` child stamped for each row, or what `renderer` returns.
 *
 * @slot sub-header - A filter, or other content for the row below the header.
 * @slot editor - A `<template>` with the field that edits a cell, in place of the one for the column's type.
 * @csspart filter-cell - The cell below the header.
 */
export class Column extends ColumnBase {
  static override tag = 'x-column';
  static override parts = ['filter-cell'];

  /** The field of the row to show, sort and filter by: `name` or `address.city`. */
  @attr.string() field?: string;

  /** The column's value, where no field holds it. It is formatted, sorted, filtered and exported as a field is. */
  @attr.expression() expression?: RowExpression;

  /** How values are read from a CSV file, compared and shown. By default, what the values suggest. */
  @attr.oneOf(VALUE_TYPES) type?: ValueType;

  /** A preset (`currency:EUR`, `percent`, `number:2`, `date:medium`, `plain`), `Intl` options or a function. */
  @attr.custom(FORMAT) format?: ColumnFormat;

  /** Returns a cell's content: text, a node or a Lit template. Text is never read as HTML. */
  @callback() renderer?: (row: never, cell: { rowIndex: number; rowKey: string }) => unknown;

  /**
   * Sums up the rows that pass the filters, in the footer and in each group's row: `sum`, `avg`, `min`, `max`, `count`,
   * `count-distinct`, or a function of the values and their rows.
   */
  @attr.custom(SUMMARY) summary?: SummaryName | SummaryFunction;

  /** With false, the grouping box and the column menu do not offer to group or pivot by the column. */
  @attr.boolean() groupable = true;

  /** Lets the user edit the cells, if the table has an `x-cell-editing`. An expression decides that for each row. */
  @attr.expression() editable?: RowExpression | boolean;

  /** An edited cell must not be blank. */
  @attr.boolean() required = false;

  /** The least number, or the earliest ISO day, that an edited cell may hold. */
  @attr.string() min?: string;

  /** The greatest number, or the latest ISO day, that an edited cell may hold. */
  @attr.string() max?: string;

  /** A regular expression that the whole text of an edited cell must match. */
  @attr.string() pattern?: string;

  /** The value to sort by, if not the field. */
  @attr.expression({ alias: 'sort-by' }) sortingExpression?: RowExpression;

  /** A function that orders two values. */
  @attr.expression() sortingComparator?: Comparator;

  /** A function that orders two rows. */
  @attr.expression() comparator?: Comparator;

  /** Sorts by this column from the start. Among several, the table's `sort-priority` decides. */
  @attr.oneOf(['ascending', 'descending', 'unsorted']) sortOrder?: 'ascending' | 'descending' | 'unsorted';

  /** Where rows with a blank value go, in both directions. */
  @attr.oneOf(['first', 'last']) blanks: 'first' | 'last' = 'last';

  /** The value that filters match, if not the field. */
  @attr.expression() filterExpression?: RowExpression;

  /** A test of the row that replaces matching. What the user chose is `filterValue`, or a function's second argument. */
  @attr.expression() filter?: string | ((row: never, filterValue: string) => unknown);

  /** Gives the column a filter of that kind, with no tag for it. */
  @attr.oneOf(['search-field', 'combo-box', 'drop-down-field', 'set', 'range'])
  filterKind?: 'search-field' | 'combo-box' | 'drop-down-field' | 'set' | 'range';

  /** What the column is filtered by from the start. For a `set` or `range` filter it may be JSON. */
  @attr.string() filterValue?: string;

  /** The choices of a `combo-box`, `drop-down-field` or `set` filter, in place of the column's values. */
  @attr.data() filterValues?: string | readonly unknown[];

  /** The number of columns that each of its cells spans. */
  @attr.number({ min: 1, integer: true }) colspan = 1;

  /** The number of table rows that each of its cells spans, where a row is broken into several. */
  @attr.number({ min: 1, integer: true }) rowspan = 1;

  /** Starts a new table row before its cell. */
  @attr.boolean({ alias: 'break-before' }) breakRowBefore = false;

  #template?: Template | null;
  readonly #render = ({ data, rowIndex, key }: DrawnRow): unknown =>
    this.renderer?.(data as never, { rowIndex, rowKey: key });

  constructor() {
    super();
    whileConnected(this, () => {
      // A table's own styles include this rule.
      if (!this.grid) adopt(rootOf(this), hiddenColumns);
      return () => {};
    });
  }

  /** A table may have a thousand columns, so a rule of the page hides them, and none needs a shadow root for that. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.localName === Column.tag ? (unusedRoot ??= new DocumentFragment()) : super.createRenderRoot();
  }

  /** @internal */
  protected override childrenChanged(): void {
    super.childrenChanged();
    this.#template = undefined;
  }

  /** @internal */
  declaredType(): [field: string, type: ValueType] | undefined {
    const { field, format } = this;
    const type = this.type ?? (typeof format === 'string' && format !== 'plain' && readPreset(this, format)[0]);
    return field && type ? [field, type] : undefined;
  }

  /** @internal */
  columnsFor(grid: GridApi, variables?: Record<string, unknown>): GridColumn[] {
    const source = this.querySelector<HTMLTemplateElement>(':scope>template:not([slot])');
    const template = (this.#template ??= source && new Template(this, source));
    const reader = (attribute: string, expression?: RowExpression): RowReader | undefined =>
      expression ? cellReader(grid, rowExpression(this, attribute, expression), variables) : undefined;
    const sortBy = reader('sorting-expression', this.sortingExpression);
    const filterBy = reader('filter-expression', this.filterExpression);
    const computed = reader('expression', this.expression);
    const own = this.renderer ? this.#render : template;
    const name = this.field ?? (own || computed ? undefined : this.#fieldInMarkup(grid));
    const declared = name !== undefined || !!computed;
    const read = computed ?? (declared ? undefined : (sortBy ?? filterBy));
    const preset = typeof this.format === 'string' && this.format !== 'plain' && this.format;
    const [presetType, format] = preset ? readPreset(this, preset) : [undefined, this.format];
    const type = this.type ?? presetType;
    const plain = (): Partial<GridColumn> | undefined =>
      declared || read ? dataColumn(grid, name ?? '', { read, type, format }) : undefined;
    const base = own
      ? customColumn(grid, this, { source, variables, computed, hinted: sortBy ?? filterBy, type })
      : plain();
    this.#checkAttributes(grid, !!own);

    const sort = sortBy ? fieldOf(grid, sortBy, this.type) : base?.sort;
    const sortable = this.sortable ?? !!(declared || sortBy || this.comparator);
    const filterField = filterBy ? fieldOf(grid, filterBy, this.type) : base?.filterField;
    const label = computed && name === undefined ? heading(this.columnId ?? this.id) : base?.label;
    const column = this.complete({
      ...base,
      ...(label !== base?.label && { label, header: label }),
      ...((own || computed) && { adopted: undefined }),
      ...(own && { content: own, edits: base?.edits ?? 'value' }),
      variables,
      path: computed ? undefined : name,
      // A template may show anything, so the type of its sort value must not decide its alignment.
      parts: own && !declared ? [] : base?.parts,
      // A column needs no value to be sortable, because a server may do the sorting.
      sort: sortable ? { type: 'text', value: () => undefined, ...sort, blanks: this.blanks } : undefined,
      filterField,
      filter: slotted(this, 'sub-header').find((child) => FILTER.has(child)),
      filterSettings: {
        kind: this.filterKind,
        value: this.filterValue,
        options: dataOf(this, 'filter-values', this.filterValues),
      },
      sortOrder: this.sortOrder,
      summary: this.summary,
      groupable: this.groupable,
      spans: this.#spans,
    });
    applyComparisons(grid, this, column);
    return [column];
  }

  get #spans(): GridColumn['spans'] {
    const { colspan: colSpan, rowspan: rowSpan, breakRowBefore: breaks } = this;
    return colSpan > 1 || rowSpan > 1 || breaks ? { colSpan, rowSpan, breaks } : undefined;
  }

  /** Returns the column of a child `<table>` that this tag stands for when it names no field. */
  #fieldInMarkup({ source, features }: GridApi): string | undefined {
    const position = (): number => features.filter((each) => each instanceof Column).indexOf(this);
    return source.markup?.fieldFor(this.columnId ?? this.id, position());
  }

  #checkAttributes(grid: GridApi, drawsItself: boolean): void {
    if (this.format && drawsItself) {
      const remedy = "Give the value in expression, or write #{fn:format(value, 'currency:EUR')} in the template.";
      report(this, `format has no effect on what a template or a renderer shows. ${remedy}`, 'warn');
    }
    if (!this.expression) this.#checkField(grid);
    else if (this.field)
      report(this, 'it has both field and expression, so the field only names the column. Use id for that.', 'warn');
  }

  /** Warns of a field that none of the first rows has, because a misspelt name would only give an empty column. */
  #checkField({ source }: GridApi): void {
    const { field } = this;
    if (!field || !source.sample.length) return;
    const hasField = (row: unknown): boolean => [field, field.split('.')[0]!].some((name) => name in Object(row));
    if (source.sample.some(hasField) || source.dataset?.partial) return;
    const fields = Object.keys(Object(source.sample[0])).join(', ');
    report(this, `no row has the field "${field}". The first has ${fields}.`, 'warn');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-column': Column;
  }
}
