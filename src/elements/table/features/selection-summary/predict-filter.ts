// Tells from a loaded row whether a server's filter lets it pass, where every reasonable server would agree.
import type { Criterion, ExpressionCriterion } from '../../../../data/criteria.js';
import { compileFilter } from '../../../../data/rows/filter.js';
import { isBlank, ISO_DAY } from '../../../../data/values.js';
import type { GridApi } from '../../api/grid-api.js';

/** Returns whether a row passes, or undefined if that depends on the server. */
export type Prediction = (row: unknown) => boolean | undefined;

const ORDERS = /^(less|greater|between)/;
const SEARCHES = /^(contains|beginsWith|endsWith)$/;

function predictTest(grid: GridApi, criterion: ExpressionCriterion): Prediction {
  const { expression, condition, arg1, arg2, inverse } = criterion;
  const column = grid.column(expression);
  const field = column?.filterField;
  // Only the server knows what another name or an author's own test means, and which value lies behind printed text.
  if (!field || field.accepts || column.textOnly || grid.source.markup) return () => undefined;
  const { type, value: read } = field;
  // The order of text depends on the server's collation, and a number or a date has no agreed text to search.
  if (type === 'text' ? ORDERS.test(condition) : SEARCHES.test(condition)) return () => undefined;
  const comparesDays = [arg1, arg2].flat().every((arg) => arg == null || ISO_DAY.test(String(arg)));

  // Servers differ on case and accents, so a row counts only if it fares the same with and without them.
  const [strict, lenient] = [true, false].map((caseSensitive) =>
    compileFilter({ ...criterion, caseSensitive }, () => ({ type, value: read }), grid.locale),
  );
  return (row) => {
    const value = read(row, -1);
    // The reply may lack the field, and SQL treats a blank under "not" in its own way.
    if (value === undefined || (isBlank(value) && inverse && condition !== 'empty')) return undefined;
    // The day on which an instant falls depends on the server's time zone.
    if (type === 'date' && !isBlank(value) && !(comparesDays && ISO_DAY.test(String(value)))) return undefined;
    const passes = strict!(row, -1);
    return passes === lenient!(row, -1) ? passes : undefined;
  };
}

export function predictFilter(grid: GridApi, criterion: Criterion): Prediction {
  if (!('criteria' in criterion)) return predictTest(grid, criterion);
  const predictions = criterion.criteria.map((each) => predictFilter(grid, each));
  const decisive = criterion.logic === 'or' && predictions.length > 0;
  return (row) => {
    const results = predictions.map((predict) => predict(row));
    if (results.includes(decisive)) return decisive;
    return results.includes(undefined) ? undefined : !decisive;
  };
}
