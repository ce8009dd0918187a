import type { Criterion, ExpressionCriterion } from '../../../../data/criteria.js';
import type { GridApi } from '../../api/grid-api.js';

/**
 * Returns a criterion that looks for each word of `text` in any column or, with a condition, for the whole text. On a
 * server, only text columns are searched.
 */
export function searchCriterion(
  { allColumns, source }: GridApi,
  text: string,
  { condition, inverse, caseSensitive }: Partial<ExpressionCriterion>,
): Criterion {
  const searched = allColumns.filter(
    ({ filterField: field }) => field && !field.accepts && (!source.remote || field.type === 'text'),
  );
  const criteria = (condition ? [text] : text.split(/\s+/)).map((arg1): Criterion => ({
    logic: inverse ? 'and' : 'or',
    criteria: searched.map(({ id }) => ({
      expression: id,
      condition: condition ?? 'contains',
      arg1,
      inverse,
      caseSensitive,
    })),
  }));
  return { logic: 'and', criteria };
}
