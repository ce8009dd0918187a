// Helpers for the view and for the features that draw cells or react to them.
import { emit } from '../../../core/element/events.js';
import type { Part } from '../../../core/styles/parts.js';
import type { CellContext, DrawnRow, GridColumn, RowVariable } from './columns.js';
import type { GridApi } from './grid-api.js';
import type { CellDetail } from './public-types.js';

/** The browser's events that a table fires again under a prefix, as in `rowclick` and `headerclick`. */
export const RELAYED_EVENTS = [
  ...['click', 'dblclick', 'contextmenu', 'mousedown', 'mouseup', 'mouseover', 'mousemove', 'mouseout'],
  ...['keydown', 'keyup', 'keypress'],
];

export const cellsOf = (row?: DrawnRow): HTMLTableCellElement[] => [...(row?.cells.values() ?? [])].map(({ td }) => td);

/** Returns the parts of a column's cells in one section. A later part overrides an earlier one. */
export function partsOf(
  { table, sorting }: GridApi,
  column: GridColumn,
  section: 'header' | 'filter-cell' | 'body' | 'footer',
): Part[] {
  const { element, groups } = column;
  const parts: Part[] = [section === 'body' ? 'cell' : section, ...column.parts];
  for (const group of groups) {
    parts.push([group.element, '']);
    if (section === 'body') parts.push([group.element, section]);
  }
  if (element) parts.push([element, ''], [element, section]);
  if (sorting.keyFor(column.id)) {
    parts.push([table, 'sorted-column']);
    if (section !== 'filter-cell') parts.push([table, `sorted-column-${section}`]);
  }
  return parts;
}

/** Returns the variables that the author has asked for in each row, besides the row itself. */
export function rowVariablesOf(grid: GridApi): [name: string, read: RowVariable[1]][] {
  const { table } = grid;
  const variables: RowVariable[] = [
    ...grid.featuresWith('rowVariables').flatMap((feature) => feature.rowVariables?.() ?? []),
    [table.rowIndexVar, ({ rowIndex }) => rowIndex],
    [table.rowKeyVar, (row) => row.key ?? grid.keyOf(row)],
  ];
  return variables.flatMap(([name, read]) => (name ? [[name, read]] : []));
}

/** Returns the variables that a column's cells see in addition to those of their row. */
export function columnVariables({ table, columns }: GridApi, column: GridColumn): Record<string, unknown> {
  const variables = { ...column.variables };
  if (table.columnIndexVar) variables[table.columnIndexVar] = columns.indexOf(column);
  if (table.columnIdVar) variables[table.columnIdVar] = column.id;
  return variables;
}

/** Fires an event such as `rowclick` on `owner`, for the browser's event in a cell. */
export function relay(owner: Element, prefix: string, event: Event, { row, column }: CellContext): void {
  const detail: CellDetail<Event> = {
    row: row?.data,
    rowKey: row?.key,
    rowIndex: row?.rowIndex,
    columnId: column?.id,
    event,
  };
  emit(owner, prefix + event.type, { detail });
}

/**
 * Relays an event to a tag that declares `target` but is not its ancestor. The tag's `onclick` and similar handlers
 * also run, with `target` as `this`.
 */
export function relayDeclared(
  owner: Element,
  prefix: string,
  event: Event,
  context: CellContext,
  target: unknown = context.cell,
): void {
  if (!RELAYED_EVENTS.includes(event.type)) return;
  if (Reflect.get(owner, `on${event.type}`)?.call(target, event) === false) event.preventDefault();
  relay(owner, prefix, event, context);
}

/**
 * Returns the value of one of the table's own controls, such as a filter. It also stops the control's event, which
 * the form and the behaviours around the table would take for a change of one of their fields.
 */
export function takeValue(event: Event): string {
  event.stopPropagation();
  return (event.target as HTMLInputElement).value;
}

/** Returns, for each column of some `<tr>` elements, the cells that cover that column from the top down. */
export function headerStacks(rows: readonly HTMLTableRowElement[]): HTMLTableCellElement[][] {
  const stacks: HTMLTableCellElement[][] = [];
  rows.forEach((row, level) => {
    let at = 0;
    for (const cell of row.cells) {
      while (stacks[at]?.[level]) at++;
      for (const end = at + cell.colSpan; at < end; at++) {
        for (let down = 0; down < cell.rowSpan; down++) (stacks[at] ??= [])[level + down] = cell;
      }
    }
  });
  return stacks.map((stack) => [...new Set(stack)].filter(Boolean));
}
