import { dataOf, rowExpression } from '../../core/expression/interpolate.js';
import { isTrue } from '../../core/expression/operators.js';
import type { SortField } from '../../data/sort.js';
import type { Field } from '../../data/values.js';
import type { Column } from './column.js';
import type { Grid } from './grid.js';
import type { GridColumn } from './types.js';

function rowTest(grid: Grid, element: Column, variables?: object): Field['accepts'] {
  const { filter = '' } = element;
  if (typeof filter === 'function') return (row, value) => !!filter(row as never, value as string);
  const own: Record<string, unknown> = { ...variables };
  const test = grid.reader(rowExpression(element, 'filter', filter), own);
  return (row, filterValue) => {
    own.filterValue = filterValue;
    const result = test(row, 0);
    return isTrue(typeof result === 'function' ? result(row, filterValue) : result);
  };
}

/** Applies a column's comparators, its own filter, its spans and `valign`. */
export function refineColumn(grid: Grid, element: Column, column: GridColumn): void {
  const comparer = (attribute: string, value: unknown): SortField['compare'] => {
    const found = dataOf(element, attribute, value);
    return typeof found === 'function' ? (found as SortField['compare']) : undefined;
  };
  const compareRows = comparer('comparator', element.comparator);
  column.sort &&= compareRows
    ? { type: 'text', value: (row) => row, compare: compareRows }
    : { ...column.sort, compare: comparer('sorting-comparator', element.sortingComparator) };
  if (element.filter) {
    column.filterField = {
      type: 'text',
      value: () => '',
      ...column.filterField,
      accepts: rowTest(grid, element, column.variables),
    };
  }
  const { colspan: colSpan, rowspan: rowSpan, breakRowBefore: breaks, valign } = element;
  column.adjust = (plan) => Object.assign(plan, { colSpan, rowSpan, breaks });
  if (valign) column.parts.push({ style: `vertical-align:${valign}` });
}
