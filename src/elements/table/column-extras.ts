import { sameName } from '../../core/dom/names.js';
import { report } from '../../core/element/report.js';
import { dataOf, rowExpression } from '../../core/template/expression/interpolate.js';
import { isTrue } from '../../core/template/expression/operators.js';
import type { SortField, SortKey } from '../../data/rows/sort.js';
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

/** Applies a column's comparators, its own filter, its spans and its `sort-order`. */
export function refineColumn(grid: Grid, element: Column, column: GridColumn): void {
  const comparer = (attribute: string, value: unknown): SortField['compare'] => {
    const found = dataOf(element, attribute, value);
    // The default order ignores case already, so the original's name for that needs no function.
    if (typeof found === 'string' && !sameName(found, 'case-insensitive-text')) {
      const allowed = 'a function, an expression that gives one, or case-insensitive-text';
      report(element, `${attribute}="${found}" makes no sense. Use ${allowed}. The default applies.`);
    }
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
  const { colspan: colSpan, rowspan: rowSpan, breakRowBefore: breaks } = element;
  if (colSpan + rowSpan > 2 || breaks) column.spans = { colSpan, rowSpan, breaks };
  column.sortOrder = element.sortOrder;
}

/** The sort that the columns' `sort-order` and the table's `sort-priority` add up to. */
export function declaredSort({ table, allColumns }: Grid): SortKey[] {
  const rank = (id: string): number => table.sortPriority.indexOf(id) >>> 0;
  return allColumns
    .flatMap(({ id, sortOrder = 'unsorted' }) =>
      sortOrder === 'unsorted' ? [] : { columnId: id, ascending: sortOrder === 'ascending' },
    )
    .sort((a, b) => rank(a.columnId) - rank(b.columnId));
}

/** A misspelt field would only give an empty column. */
export function reportField({ source }: Grid, element: Column): void {
  if (source.dataset?.partial) return;
  const fields = Object.keys(Object(source.sample[0])).join(', ');
  report(element, `no row has the field "${element.field}". The first has ${fields}.`, 'warn');
}
