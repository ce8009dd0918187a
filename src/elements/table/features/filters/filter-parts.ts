import { sameName } from '../../../../core/dom/names.js';
import { parts } from '../../../../core/styles/parts.js';
import type { AnyFilter } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import { text } from '../../api/text.js';
import type { GridColumn } from '../../api/columns.js';

/** In a column, a filter's `style` and `class` are for the control that the table draws. */
export const controlParts = (filter: AnyFilter, column?: GridColumn): unknown =>
  column
    ? parts(['filter', ...(filter instanceof Element ? [[filter, ''] as const] : [])])
    : parts(['control'], {}, true);

export const controlLabel = ({ table }: GridApi, filter: AnyFilter, column?: GridColumn): string =>
  filter.label ?? (column ? text(table, 'table.filter-by', column.label || column.id) : text(table, 'table.search'));

/** Whether a filter tag is in a column, where the table draws the control for it. */
export const isInColumn = (filter: Element): boolean => sameName(filter.slot, 'sub-header');
