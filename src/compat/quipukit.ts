import { request } from '../ajax/request.js';
import type { RequestDetail } from '../ajax/types.js';
import type { DataTable } from '../elements/index.js';
import { having, type Subject } from './element.js';

const tableOf = (caller: string, table: Subject): DataTable => having(caller, table, 'selectAllRows', 'table');

/** `selectAllRows()` of that table. */
export const q_selectAllRows = (table: Subject): void => tableOf('q_selectAllRows', table).selectAllRows();

/** `clearSelection()` of that table. */
export const q_clearSelection = (table: Subject): void => tableOf('q_clearSelection', table).clearSelection();

/** `isSelectionEmpty()` of that table. */
export const q_isTableSelectionEmpty = (table: Subject): boolean =>
  tableOf('q_isTableSelectionEmpty', table).isSelectionEmpty();

/** `getSelectedRowIndex()` of that table. */
export const q_getSelectedRowIndex = (table: Subject): number =>
  tableOf('q_getSelectedRowIndex', table).getSelectedRowIndex();

/** `setSelectedRowIndex()` of that table. */
export const q_setSelectedRowIndex = (table: Subject, index: number): void =>
  tableOf('q_setSelectedRowIndex', table).setSelectedRowIndex(index);

/** `getSelectedRowIndexes()` of that table. */
export const q_getSelectedRowIndexes = (table: Subject): number[] =>
  tableOf('q_getSelectedRowIndexes', table).getSelectedRowIndexes();

/** `setSelectedRowIndexes()` of that table. */
export const q_setSelectedRowIndexes = (table: Subject, indexes: readonly number[]): void =>
  tableOf('q_setSelectedRowIndexes', table).setSelectedRowIndexes(indexes);

/** `getRowCount()` of that table. */
export const q_getRowCount = (table: Subject): number => tableOf('q_getRowCount', table).getRowCount();

/** Sends the table's fields, and those inside `submitted`, and then shows its rows anew. */
export function q_refreshTable(
  table: Subject,
  submitted?: readonly string[] | null,
  action?: string | null,
): Promise<RequestDetail> {
  const element = tableOf('q_refreshTable', table);
  const render = (element.src ?? element.dataProvider) ? '@body' : '@this';
  return request(element, { render, process: submitted ?? [], action: action ?? undefined });
}
