// Decides whether a query needs the user's time zone. Whatever sends a table's filter to a server asks here.
import type { Criterion } from '../../../data/criteria.js';
import type { Query } from '../../../data/rows/row-model.js';
import { isBlank, ISO_DAY } from '../../../data/values.js';
import type { GridApi } from './grid-api.js';

/** Whether a value of a date column is an instant, whose day depends on the time zone. */
export const isInstant = (value: unknown): boolean =>
  typeof value !== 'string' || /:\d\d(\.\d+)?(Z|[-+][\d:]+)$/.test(value);

/** A column of which no value has been seen may yet hold instants. */
function mayHoldInstants(grid: GridApi, expression: string): boolean {
  const field = grid.filterField(expression);
  const values = grid.source.sample.map((row, index) => field.value(row, index)).filter((value) => !isBlank(value));
  return !values.length || (field.type === 'date' && values.some(isInstant));
}

/** Adds the user's time zone to a query that groups or pivots on a server, or that filters or lists instants by their days. */
export function withTimeZone(grid: GridApi, query: Query): Query {
  const { filter, groupBy, pivotBy, distinct } = query;
  const last = grid.paging.query;
  // If the first rows turn out to hold plain days, dropping the zone would only fetch the same rows again.
  const keepsZone = last.timeZone && JSON.stringify(last.filter) === JSON.stringify(filter);
  const dependsOnZone = (criterion: Criterion): boolean =>
    'criteria' in criterion
      ? criterion.criteria.some(dependsOnZone)
      : [criterion.arg1, criterion.arg2].flat().some((arg) => ISO_DAY.test(String(arg))) &&
        (!!keepsZone || mayHoldInstants(grid, criterion.expression));
  const groupsOnServer = grid.source.remote && (groupBy ?? pivotBy);
  return groupsOnServer || dependsOnZone(filter) || (distinct && mayHoldInstants(grid, distinct.columnId))
    ? { ...query, timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone }
    : query;
}
