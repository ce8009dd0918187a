import { emit } from '../../../../core/element/events.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { rowExpression } from '../../../../core/template/expression/interpolate.js';
import type { CompositeCriterion, Criterion } from '../../../../data/criteria.js';
import type { Query } from '../../../../data/rows/row-model.js';
import type { Field } from '../../../../data/values.js';
import type { GridColumn } from '../../api/columns.js';
import { fieldOf } from '../../api/fields.js';
import { FILTER, type Filter } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { TableState } from '../../api/public-types.js';
import { criterionOf } from './filter-criterion.js';
import { isInColumn } from './filter-parts.js';
import { ImplicitFilter } from './implicit-filter.js';
import { CRITERION_FILTER, FILTERS, type FiltersApi } from './service.js';

/** The attributes that are copied from a filter tag in a column to the control that the table draws for it. */
const COPIED_ATTRIBUTES = ['title', 'tabindex', 'accesskey', 'dir', 'lang'];

/** Collects all the filters of one table into the criteria of its query, and draws the columns' filter controls. */
export class Filters implements GridFeature, FiltersApi {
  readonly #grid: GridApi;
  /** The filters of the columns that have no filter tag, by column id. */
  readonly #implicit = new Map<string, ImplicitFilter>();
  /** The criteria that script has set through `filterCriteria`. */
  #scripted: Criterion[] = [];
  /** One timer serves all filters, because the user types in one at a time. */
  #timer?: ReturnType<typeof setTimeout>;

  constructor(grid: GridApi) {
    this.#grid = grid;
    FILTERS.register(this);
    whileConnected(grid.table, () => () => clearTimeout(this.#timer));
  }

  get criteria(): CompositeCriterion {
    const grid = this.#grid;
    const simple = this.#all().flatMap(({ filter, column }) => criterionOf(grid, filter, column) ?? []);
    const composite = grid.getAll(CRITERION_FILTER).flatMap((filter) => filter.criterion() ?? []);
    return { logic: 'and', criteria: [...simple, ...composite, ...this.#scripted] };
  }

  /** Returns a column's filter. Every column has one that script can set, whether or not its control is drawn. */
  filterFor(column: GridColumn): Filter {
    return column.filter ?? this.#implicitFor(column);
  }

  commit(filter: Filter, value: string, delay = 0): void {
    clearTimeout(this.#timer);
    if (delay) this.#timer = setTimeout(() => this.commit(filter, value), delay);
    if (delay || value === filter.value) return;
    filter.value = value;
    this.changed();
    if (filter instanceof Element) emit(filter, 'change', { detail: { value } });
  }

  changed(): void {
    this.#grid.paging.restart('filter', { filterCriteria: this.criteria });
  }

  /** Empties every filter, without firing an event. */
  clear(): void {
    clearTimeout(this.#timer);
    this.#scripted = [];
    for (const { filter } of this.#all()) filter.value = '';
    for (const filter of this.#grid.getAll(CRITERION_FILTER)) filter.value = undefined;
  }

  /** Empties every filter, and filters by `criterion` alone. */
  replace(criterion?: Criterion): void {
    this.clear();
    if (criterion)
      this.#scripted = 'criteria' in criterion && criterion.logic !== 'or' ? [...criterion.criteria] : [criterion];
    this.#grid.invalidate();
  }

  columnsBuilt(): void {
    for (const column of this.#grid.allColumns)
      if (!column.filter && column.filterSettings) this.#implicitFor(column).configure(column.filterSettings);
  }

  refineQuery(query: Query): Query {
    const { criteria } = this.criteria;
    return { ...query, filter: { logic: 'and', criteria: [...query.filter.criteria, ...criteria] } };
  }

  /** Evaluates an expression only if an author wrote it on a filter tag. */
  filterField(expression: string): Field | undefined {
    const grid = this.#grid;
    if (!this.#all().some(({ filter }) => filter.expression === expression)) return undefined;
    return fieldOf(grid, grid.reader(rowExpression(grid.table, 'a filter', expression)));
  }

  subHeaderExtra(column: GridColumn): unknown {
    const grid = this.#grid;
    const shown = column.filter ?? this.#implicitFor(column).kind ?? (grid.table.filterable && column.filterField);
    return shown ? this.filterFor(column).control(grid, column) : undefined;
  }

  afterDraw(): void {
    const { columns, view } = this.#grid;
    columns.forEach(({ filter }, at) => {
      if (!(filter instanceof Element)) return;
      const cell = view.tableElement?.tHead?.querySelector(':scope>.x-sub-header-row')?.children[at];
      const control = cell?.querySelector('.x-filter');
      if (control) copyAttributes(filter, control);
    });
  }

  saveState(): Partial<TableState> {
    const filled = this.#byName().filter(([, { value }]) => value);
    return { filters: Object.fromEntries(filled.map(([name, { value }]) => [name, value])) };
  }

  restoreState(state: Partial<TableState>): void {
    const values = new Map(Object.entries(Object(state.filters)));
    for (const [name, filter] of this.#byName()) {
      const value = values.get(name);
      filter.value = CRITERION_FILTER.has(filter) || typeof value === 'string' ? value : '';
    }
  }

  #implicitFor({ id }: GridColumn): ImplicitFilter {
    const filter = this.#implicit.get(id) ?? new ImplicitFilter();
    this.#implicit.set(id, filter);
    return filter;
  }

  /** Returns each filter that has a single value. Those outside the columns come last. */
  #all(): { filter: Filter; column?: GridColumn }[] {
    const inColumns = this.#grid.allColumns.map((column) => ({ filter: this.filterFor(column), column }));
    const outside = this.#grid.getAll(FILTER).filter((filter) => !isInColumn(filter));
    return [...inColumns, ...outside.map((filter) => ({ filter }))];
  }

  /** Names each filter for the saved state: by its column's id, or else by `#` and its id, expression or tag name. */
  #byName(): [name: string, filter: { value: unknown }][] {
    const composite = this.#grid.getAll(CRITERION_FILTER).map((filter) => ({ filter, column: undefined }));
    return [...this.#all(), ...composite].map(({ filter, column }) => {
      const { id, expression, localName } = filter as Partial<Element & Filter>;
      return [column?.id ?? `#${id || (expression ?? localName)}`, filter];
    });
  }
}

function copyAttributes(from: Element, to: Element): void {
  for (const name of COPIED_ATTRIBUTES) {
    const value = from.getAttribute(name);
    if (value === null) to.removeAttribute(name);
    else if (value !== to.getAttribute(name)) to.setAttribute(name, value);
  }
}
