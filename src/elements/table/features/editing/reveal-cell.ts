import type { GridApi } from '../../api/grid-api.js';

/**
 * Scrolls to a cell and gives it the focus. It turns the page, opens groups, shows a hidden column, and clears filters
 * that hide the row. Resolves to the cell, if there is one.
 */
export async function revealCell(grid: GridApi, rowKey: string, columnId?: string): Promise<HTMLElement | undefined> {
  const { table, view, paging, cursor, layout } = grid;
  if (columnId && layout.visibility?.[columnId] === false) {
    layout.visibility = { ...layout.visibility, [columnId]: true };
    grid.invalidate('layout');
  }
  if (!(await grid.reveal(rowKey)) && table.filterCriteria.criteria.length) {
    table.clearFiltering();
    await grid.reveal(rowKey);
  }
  const row = view.rows.find(({ key }) => key === rowKey);
  if (!row) return undefined;
  const at = [...row.cells.keys()].indexOf(columnId ?? '');
  await cursor.moveTo(row.position - paging.start, at < 0 ? undefined : at);
  return row.cells.get(cursor.columnId ?? '')?.td;
}
