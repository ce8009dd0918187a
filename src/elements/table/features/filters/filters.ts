import { emit } from '../../../../core/element/events.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { messageOf, report } from '../../../../core/element/report.js';
import { rowExpression } from '../../../../core/template/expression/interpolate.js';
import type { CompositeCriterion, Criterion } from '../../../../data/criteria.js';
import { readCriteria } from '../../../../data/read-criteria.js';
import type { Query } from '../../../../data/rows/row-model.js';
import type { Field } from '../../../../data/values.js';
import type { GridColumn } from '../../api/columns.js';
import { fieldOf } from '../../api/fields.js';
import { FILTER, type AnyFilter, type Filter } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { TableState } from '../../api/public-types.js';
import { sampleHasValues } from '../../api/row-lookup.js';
import { criteriaOf, type ListItem } from './filter-criterion.js';
import { toFilterText, toListItem } from './filter-value.js';
import { isInColumn } from './filter-parts.js';
import { ImplicitFilter } from './implicit-filter.js';
import { CRITERION_FILTER, FILTERS, type CriterionFilter, type FiltersApi, type PlacedFilter } from './service.js';

/** The attributes that are copied from a filter tag in a column to the control that the table draws for it. */
const COPIED_ATTRIBUTES = ['title', 'tabindex', 'accesskey', 'dir', 'lang'];

/** Returns the criteria that must all hold for `criterion` to hold. */
const termsOf = (criterion: Criterion): Criterion[] =>
  'criteria' in criterion && criterion.logic !== 'or' ? [...criterion.criteria] : [criterion];

/** Collects all the filters of one table into the criteria of its query, and draws the columns' filter controls. */
export class Filters implements GridFeature, FiltersApi {
  scripted: Criterion[] = [];

  readonly #grid: GridApi;
  /** The filters of the columns that have no filter tag, by column id. */
  readonly #implicit = new Map<string, ImplicitFilter>();
  /** The table's `extraCriteria` as it was given, and the criteria that it adds to the query. */
  #extra: { given?: Criterion; criteria: Criterion[] } = { criteria: [] };
  /** The timers of the filters whose typed text has not been applied yet. */
  readonly #timers = new Map<AnyFilter, ReturnType<typeof setTimeout>>();
  /** The arrays that script has given to filters. One counts for as long as its filter holds that text. */
  readonly #lists = new WeakMap<object, { text: string; items: ListItem[] }>();

  constructor(grid: GridApi) {
    this.#grid = grid;
    FILTERS.register(this);
    whileConnected(grid.table, () => () => this.#dropTyped());
  }

  get criteria(): CompositeCriterion {
    return { logic: 'and', criteria: this.#clearable() };
  }

  get extra(): Criterion | undefined {
    return this.#extra.given;
  }

  set extra(given: Criterion | undefined) {
    const { table } = this.#grid;
    try {
      const criteria = given === undefined ? [] : termsOf(readCriteria(given));
      if (table.hasUpdated && JSON.stringify(criteria) !== JSON.stringify(this.#extra.criteria)) table.pageIndex = 0;
      this.#extra = { given, criteria };
      this.#grid.invalidate();
    } catch (error) {
      report(table, `extraCriteria stays as it was. ${messageOf(error)}`);
    }
  }

  combined(without?: AnyFilter): CompositeCriterion {
    return { logic: 'and', criteria: [...this.#clearable(without), ...this.#extra.criteria] };
  }

  all(): PlacedFilter[] {
    const inColumns = this.#grid.allColumns.map((column) => ({ filter: this.filterFor(column), column }));
    const outside = this.#grid.getAll(FILTER).filter((filter) => !isInColumn(filter));
    return [...inColumns, ...outside.map((filter) => ({ filter }))];
  }

  listOf(filter: { value: unknown }): ListItem[] | undefined {
    const list = this.#lists.get(filter);
    return list && list.text === filter.value ? list.items : undefined;
  }

  /** Returns a column's filter. Every column has one that script can set, whether or not its control is drawn. */
  filterFor(column: GridColumn): AnyFilter {
    return column.filter ?? this.#implicitFor(column);
  }

  /** Returns a column's filter or, if it has no control, a set or range filter for the column that stands elsewhere. */
  shownFor(column: GridColumn): AnyFilter {
    const outside = this.#grid.getAll(FILTER).find((filter) => 'editor' in filter && filter.expression === column.id);
    return outside && !this.#hasControl(column) ? outside : this.filterFor(column);
  }

  commit(filter: Filter, value: string, delay = 0): void {
    this.#dropTyped(filter);
    if (delay)
      this.#timers.set(
        filter,
        setTimeout(() => this.commit(filter, value), delay),
      );
    else if (value !== filter.value) this.set(filter, value);
  }

  /** Gives a filter text, a number, a date, a range, or an array of values of which a row must have one. */
  set(filter: AnyFilter, value: unknown): void {
    const describe = (): string => JSON.stringify([filter.value, this.listOf(filter)]);
    const before = describe();
    this.#dropTyped(filter);
    this.#assign(filter, value);
    if (describe() === before) return;
    this.changed();
    if (filter instanceof Element) emit(filter, 'change', { detail: { value: filter.value } });
  }

  changed(): void {
    this.#grid.paging.restart('filter', { filterCriteria: this.criteria });
  }

  /** Empties every filter, without firing an event. */
  clear(): void {
    this.#dropTyped();
    this.scripted = [];
    for (const { filter } of this.all()) this.#assign(filter, '');
    for (const filter of this.#grid.getAll(CRITERION_FILTER)) filter.value = undefined;
  }

  /** Empties every filter, and filters by `criterion` alone. */
  replace(criterion?: Criterion): void {
    this.clear();
    if (criterion) this.scripted = termsOf(criterion);
    this.#grid.invalidate();
  }

  columnsBuilt(): void {
    for (const column of this.#grid.allColumns)
      if (!column.filter && column.filterSettings) this.#implicitFor(column).configure(column.filterSettings);
  }

  refineQuery(query: Query): Query {
    const { criteria } = this.combined();
    return { ...query, filter: { logic: 'and', criteria: [...query.filter.criteria, ...criteria] } };
  }

  /** Evaluates an expression only if an author wrote it on a filter tag. */
  filterField(expression: string): Field | undefined {
    const grid = this.#grid;
    if (!this.all().some(({ filter }) => filter.expression === expression)) return undefined;
    return fieldOf(grid, grid.reader(rowExpression(grid.table, 'a filter', expression)));
  }

  subHeaderExtra(column: GridColumn): unknown {
    return this.#hasControl(column) ? this.filterFor(column).control(this.#grid, column) : undefined;
  }

  afterDraw(): void {
    const { view } = this.#grid;
    view.columns.forEach(({ filter }, at) => {
      if (!(filter instanceof Element)) return;
      const cell = view.tableElement?.tHead?.querySelector(':scope>.x-sub-header-row')?.children[at];
      const control = cell?.querySelector('.x-filter');
      if (control) copyAttributes(filter, control);
    });
  }

  saveState(): Partial<TableState> {
    const filled = this.#byName().filter(([, { value }]) => Object.keys(value as object).length);
    return {
      filters: Object.fromEntries(filled.map(([name, filter]) => [name, this.listOf(filter) ?? filter.value])),
    };
  }

  restoreState(state: Partial<TableState>): void {
    const values = new Map(Object.entries(Object(state.filters)));
    for (const [name, filter] of this.#byName()) {
      const value = values.get(name);
      // Text from an address must not reach this `value`, which would evaluate it as an expression.
      if (CRITERION_FILTER.has(filter)) filter.value = typeof value === 'object' ? value : undefined;
      else if ('editor' in filter) this.#restore(filter, value);
      else this.#assign(filter, typeof value === 'string' || Array.isArray(value) ? value : '');
    }
  }

  #restore(filter: AnyFilter, value: unknown): void {
    try {
      this.#assign(filter, typeof value === 'object' ? value : '');
    } catch {
      // A stored value may be malformed, which is no mistake of the page's author.
      this.#assign(filter, '');
    }
  }

  /** Returns the criteria that `clearFiltering()` removes. */
  #clearable(without?: AnyFilter): Criterion[] {
    const grid = this.#grid;
    const simple = this.all().flatMap(({ filter, column }) =>
      filter === without ? [] : criteriaOf(grid, filter, column, this.listOf(filter)),
    );
    const composite = grid.getAll(CRITERION_FILTER).flatMap((filter) => filter.criterion() ?? []);
    return [...simple, ...composite, ...this.scripted];
  }

  #assign(filter: AnyFilter, value: unknown): void {
    if ('editor' in filter) {
      filter.value = filter.editor.read(value);
      return;
    }
    const text = toFilterText(value, this.#grid.locale);
    filter.value = text;
    if (Array.isArray(value) && value.length) this.#lists.set(filter, { text, items: value.map(toListItem) });
    else this.#lists.delete(filter);
  }

  /** Forgets the text that was typed in one filter, or in all, and is not applied yet. */
  #dropTyped(only?: AnyFilter): void {
    for (const filter of only ? [only] : [...this.#timers.keys()]) {
      clearTimeout(this.#timers.get(filter));
      this.#timers.delete(filter);
    }
  }

  #hasControl(column: GridColumn): boolean {
    return (
      !!(column.filter ?? this.#implicitFor(column).kind) || (this.#grid.table.filterable && this.#hasValues(column))
    );
  }

  #hasValues({ filterField: field, textOnly }: GridColumn): boolean {
    if (!field || !textOnly || field.accepts) return !!field;
    return sampleHasValues(this.#grid, field);
  }

  #implicitFor({ id }: GridColumn): ImplicitFilter {
    const filter = this.#implicit.get(id) ?? new ImplicitFilter();
    this.#implicit.set(id, filter);
    return filter;
  }

  /** Names each filter for the saved state: by its column's id, or else by `#` and its id, expression or tag name. */
  #byName(): [name: string, filter: AnyFilter | CriterionFilter][] {
    const composite = this.#grid.getAll(CRITERION_FILTER).map((filter) => ({ filter, column: undefined }));
    return [...this.all(), ...composite].map(({ filter, column }) => {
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
