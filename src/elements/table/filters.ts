import { sameName } from '../../core/dom/names.js';
import { emit } from '../../core/element/events.js';
import { fieldReader } from '../../core/template/expression/access.js';
import { rowExpression } from '../../core/template/expression/interpolate.js';
import {
  CONDITIONS,
  type CompositeCriterion,
  type Condition,
  type Criterion,
  type ExpressionCriterion,
} from '../../data/criteria.js';
import { readFilterText } from '../../data/filter-text.js';
import type { Field } from '../../data/values.js';
import { fieldOf } from './data-column.js';
import type { Grid } from './grid.js';
import { control } from './text-filter-control.js';
import type { GridColumn } from './types.js';

export type ReadChoice = (value: string, condition?: Condition) => Omit<ExpressionCriterion, 'expression'>;

/** A filter's state and settings: a tag or, for a column that has none, a plain object. */
export interface Filter {
  value: string;
  expression?: string;
  /** A condition's name, perhaps after `not`. */
  condition?: string;
  caseSensitive?: boolean;
  label?: string;
  autoFilterDelay?: number;
  promptText?: string;
  maxlength?: number;
  options?: unknown;
  allRecordsText?: string;
  emptyRecordsText?: string;
  nonEmptyRecordsText?: string;
  /** What a value asks for, where it is picked from a list and not typed. */
  readChoice?: ReadChoice;
  control?: (grid: Grid, column?: GridColumn) => unknown;
}

export const isFilter = (candidate: unknown): candidate is Filter => 'control' in Object(candidate);

/** Splits `not begins-with` into its two parts. */
export function readCondition(written = ''): { condition?: Condition; inverse: boolean } {
  const name = written.replace(/^\s*not[\s-]*/i, '').trim();
  return { condition: CONDITIONS.find((each) => sameName(each, name)), inverse: name !== written.trim() };
}

/** All the filters of one table, and the criteria that they add up to. */
export class Filters {
  /** What script has asked for, on top of the filters. */
  extra: Criterion[] = [];

  readonly #grid: Grid;
  readonly #generated = new Map<string, Filter>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** Each filter with its column. Those outside a column come last. */
  get all(): [Filter, GridColumn?][] {
    const own = this.#grid.allColumns.map((column): [Filter, GridColumn] => [this.of(column), column]);
    const loose = (this.#grid.plugins as unknown[]).filter(isFilter).filter((filter) => !inColumn(filter));
    return [...own, ...loose.map((filter): [Filter] => [filter])];
  }

  /** A column's filter. Every column has one for script to set, whether or not a control is drawn. */
  of(column: GridColumn): Filter {
    if (column.filter) return column.filter;
    const filter = this.#generated.get(column.id) ?? { value: '' };
    this.#generated.set(column.id, filter);
    return filter;
  }

  /** Whether a control is drawn for a column. */
  shows(column: GridColumn): boolean {
    return !!(this.of(column).control ?? (this.#grid.table.filterable && column.filterField));
  }

  control(column: GridColumn): unknown {
    const filter = this.of(column);
    return (
      filter.control?.(this.#grid, column) ?? (this.shows(column) ? control(this.#grid, filter, column) : undefined)
    );
  }

  /** The value that a criterion's `expression` names: a column's, a filter's own, or a field. */
  field(expression: string): Field {
    const grid = this.#grid;
    const field = grid.column(expression)?.filterField;
    if (field) return field;
    // Criteria may be a user's, so only what an author wrote on a filter is evaluated.
    const authored = this.all.some(([filter]) => filter.expression === expression);
    return fieldOf(
      grid,
      authored ? grid.reader(rowExpression(grid.table, 'a filter', expression)) : fieldReader(expression),
    );
  }

  get criteria(): CompositeCriterion {
    const own = this.all.flatMap(([filter, column]) => this.#criterion(filter, column) ?? []);
    const plugged = this.#grid.plugins.flatMap((plugin) => plugin.criterion?.() ?? []);
    return { logic: 'and', criteria: [...own, ...plugged, ...this.extra] };
  }

  /** Applies what the user typed or picked, after `delay`. Only one filter is typed in at a time, so one timer serves. */
  commit(filter: Filter, value: string, delay = 0): void {
    this.cancel();
    if (delay) this.#timer = setTimeout(() => this.commit(filter, value), delay);
    if (delay || value === filter.value) return;
    filter.value = value;
    this.changed();
    if (filter instanceof Element) emit(filter, 'change', { detail: { value } });
  }

  /** Drops what is typed and not yet applied. */
  cancel(): void {
    clearTimeout(this.#timer);
  }

  clear(): void {
    this.cancel();
    this.extra = [];
    for (const [filter] of this.all) filter.value = '';
    for (const plugin of this.#grid.plugins) if (plugin.criterion) Reflect.set(plugin, 'value', undefined);
  }

  /** Filters by `criterion` alone. */
  replace(criterion?: Criterion): void {
    this.clear();
    if (criterion)
      this.extra = 'criteria' in criterion && criterion.logic !== 'or' ? [...criterion.criteria] : [criterion];
    this.#grid.invalidate();
  }

  /** Goes back to the first page and tells the page, after a change by the user. */
  changed(): void {
    this.#grid.restart('filter', { filterCriteria: this.criteria });
  }

  #criterion(filter: Filter, column?: GridColumn): Criterion | undefined {
    const { locale, source } = this.#grid;
    const value = filter.readChoice ? filter.value : filter.value.trim();
    const expression = filter.expression ?? column?.id;
    const { condition, inverse } = readCondition(filter.condition);
    const caseSensitive = filter.caseSensitive || undefined;
    // The author's own test decides what no value means.
    if (!value && !(column?.filterField?.accepts && !source.remote)) return undefined;
    if (expression === undefined)
      return this.#grid.extras()?.searchCriterion(this.#grid, value, { condition, inverse, caseSensitive });
    const { type, accepts } = this.field(expression);
    const test: ReturnType<ReadChoice> =
      filter.readChoice?.(value, condition) ??
      (accepts ? { condition: condition ?? 'equals', arg1: value } : readFilterText(value, type, locale, condition));
    return { expression, ...test, inverse: test.inverse ?? inverse, caseSensitive };
  }
}

/** Whether a filter's control is drawn by the table, in a column. */
export const inColumn = (filter: object): boolean => sameName((filter as Element).slot, 'sub-header');
