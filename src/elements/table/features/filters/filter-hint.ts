import { html } from 'lit';
import { dateFormat } from '../../../../data/formats/value-format.js';
import type { GridColumn } from '../../api/columns.js';
import type { Filter } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import { text } from '../../api/text.js';
import { readCondition } from './coercions.js';
import { readingOf } from './filter-criterion.js';

/** Returns examples of what a filter can read, if it cannot read the text that it holds. */
export function hintFor(grid: GridApi, filter: Filter, column?: GridColumn): string | undefined {
  const { table, paging, locale } = grid;
  const expression = filter.expression ?? column?.id;
  if (expression === undefined || filter.readChoice || !filter.value.trim()) return undefined;
  const { condition, inverse } = readCondition(filter.condition);
  // Text that is no number may still find a cell that holds it, such as "n/a".
  if ((paging.dataCount && !inverse) || !readingOf(grid, filter, expression).unreadable) return undefined;
  const day = (date: number): string =>
    dateFormat(locale, { dateStyle: 'short' }).format(new Date(new Date().getFullYear(), 11, date));
  const [from, to] = grid.filterField(expression).type === 'date' ? [day(1), day(25)] : ['5', '9'];
  if (!condition) return text(table, 'table.filter-forms', from, to);
  return text(table, 'table.filter-form', condition === 'between' ? `${from}..${to}` : from);
}

export const hintView = (hint?: string): unknown =>
  hint && html`<small class="x-filter-hint" role="alert">${hint}</small>`;
