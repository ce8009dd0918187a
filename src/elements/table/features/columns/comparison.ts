import { sameName } from '../../../../core/dom/names.js';
import { report } from '../../../../core/element/report.js';
import { dataOf, rowExpression } from '../../../../core/template/expression/interpolate.js';
import { isTrue } from '../../../../core/template/expression/conversions.js';
import type { SortField } from '../../../../data/rows/sort.js';
import type { Field } from '../../../../data/values.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridColumn } from '../../api/columns.js';

/** The attributes of a column that replace the default sorting and matching. */
interface Comparisons extends Element {
  comparator?: unknown;
  sortingComparator?: unknown;
  filter?: string | ((row: never, filterValue: string) => unknown);
}

function rowTest(grid: GridApi, element: Comparisons, variables?: object): Field['accepts'] {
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

/** Applies a column's `comparator`, `sorting-comparator` and `filter`. */
export function applyComparisons(grid: GridApi, element: Comparisons, column: GridColumn): void {
  const comparer = (attribute: string, value: unknown): SortField['compare'] => {
    const found = dataOf(element, attribute, value);
    // The default order ignores case already, so the original's `case-insensitive-text` needs no function.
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
}
