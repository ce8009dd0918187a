import { type Criterion } from '../../../../data/criteria.js';
import { readFilterText } from '../../../../data/filter-text.js';
import type { GridColumn } from '../../api/columns.js';
import type { Filter, ReadChoice } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import { readCondition } from './coercions.js';
import { searchCriterion } from './search.js';

/** Returns what a filter's value asks for, or nothing if the filter is empty. */
export function criterionOf(grid: GridApi, filter: Filter, column?: GridColumn): Criterion | undefined {
  const value = filter.readChoice ? filter.value : filter.value.trim();
  // A column's own `filter` test runs even without a value, because the author decides what that means.
  if (!value && !(column?.filterField?.accepts && !grid.source.remote)) return undefined;
  const expression = filter.expression ?? column?.id;
  const { condition, inverse } = readCondition(filter.condition);
  const caseSensitive = filter.caseSensitive || undefined;
  if (expression === undefined) return searchCriterion(grid, value, { condition, inverse, caseSensitive });
  const { type, accepts } = grid.filterField(expression);
  const test: ReturnType<ReadChoice> =
    filter.readChoice?.(value, condition) ??
    (accepts ? { condition: condition ?? 'equals', arg1: value } : readFilterText(value, type, grid.locale, condition));
  return { expression, ...test, inverse: test.inverse ?? inverse, caseSensitive };
}
