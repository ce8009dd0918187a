import { parts } from '../../core/styles/parts.js';
import type { Filter } from './filters.js';
import type { Grid } from './grid.js';
import { text } from './text.js';
import type { GridColumn } from './types.js';

/** In a column, a filter's `style` and `class` are for the control that the table draws. */
export const controlParts = (filter: Filter, column?: GridColumn): unknown =>
  column
    ? parts(['filter', ...(filter instanceof Element ? [[filter, ''] as const] : [])])
    : parts(['control'], {}, true);

export const controlLabel = ({ table }: Grid, filter: Filter, column?: GridColumn): string =>
  filter.label ?? (column ? text(table, 'table.filter-by', column.label || column.id) : text(table, 'table.search'));

/** The control's own events are no business of the form or the behaviours around the table. */
export function valueOf(event: Event): string {
  event.stopPropagation();
  return (event.target as HTMLInputElement).value;
}
