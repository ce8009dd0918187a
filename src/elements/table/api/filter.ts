// Columns carry filters and the filters feature draws them, so the types that both need are here.
import type { Condition, Criterion, ExpressionCriterion } from '../../../data/criteria.js';
import type { GridColumn } from './columns.js';
import type { GridApi } from './grid-api.js';
import { Service } from './service.js';

/** Turns a value that was picked from a list into a condition. */
export type ReadChoice = (value: string, condition?: Condition) => Omit<ExpressionCriterion, 'expression'>;

export type FilterKind = 'search-field' | 'combo-box' | 'drop-down-field' | 'set' | 'range';

/** A column's `filter-kind`, `filter-value` and `filter-values`. */
export interface FilterSettings {
  kind?: FilterKind;
  value?: string;
  options?: unknown;
}

/** A filter whose value is text. It is a filter tag or, for a column that has no such tag, a plain object. */
export interface Filter {
  value: string;
  expression?: string;
  /** The name of a condition, which may follow `not`. */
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
  /** This is set while the value is one that was picked from a list, and not typed. */
  readonly readChoice?: ReadChoice;
  /** Returns the control that edits the value. `column` is absent for a filter outside the columns. */
  control(grid: GridApi, column?: GridColumn): unknown;
}

/** Knows what the value of one set filter or range filter means, and draws its control. */
export interface FilterEditor<Value extends object = object> {
  /** Returns a new value for what script or saved state gives. Throws a `TypeError` if that is malformed. */
  read(input: unknown): Value;
  /** Returns the criteria that the filter's value stands for. There are none if it is empty. */
  criteria(grid: GridApi, expression: string): Criterion[];
  /** Returns the filter's value in words. */
  describe(grid: GridApi, expression: string): string;
  control(grid: GridApi, column?: GridColumn): unknown;
}

/** A filter whose value is an array or an object. An empty one filters nothing. */
export interface StructuredFilter<Value extends object = object> extends Pick<
  Filter,
  'expression' | 'label' | 'control'
> {
  value: Value;
  readonly editor: FilterEditor<Value>;
}

export type AnyFilter = Filter | StructuredFilter;

/** Every filter tag offers this service. */
export const FILTER = new Service<AnyFilter & Element>();
