import type { GridApi } from '../../api/grid-api.js';

/**
 * Gives the focus to a column's cell in the row at a position on the page. Without that column, the cursor stays in its
 * own. Resolves to the cell, if there is such a row.
 */
export async function focusCell(grid: GridApi, at: number, columnId = ''): Promise<HTMLElement | undefined> {
  const { table, view, cursor } = grid;
  const row = view.rowAt(at) ?? (await cursor.moveTo(at, undefined, false));
  if (!row) return undefined;
  if (view.columnWindow && columnId && !row.cells.has(columnId)) {
    // A wide table always draws the cursor's column.
    cursor.columnId = columnId;
    grid.invalidate();
    table.updateNow();
  }
  const column = [...row.cells.keys()].indexOf(columnId);
  await cursor.moveTo(at, column < 0 ? undefined : column);
  return row.cells.get(cursor.columnId ?? '')?.td;
}

/**
 * Scrolls to a cell and gives it the focus. It turns the page, opens groups, shows a hidden column, and clears filters
 * that hide the row. Resolves to the cell, if there is one.
 */
export async function revealCell(grid: GridApi, rowKey: string, columnId?: string): Promise<HTMLElement | undefined> {
  const { table, view, paging, layout } = grid;
  if (columnId && layout.visibility?.[columnId] === false) {
    layout.visibility = { ...layout.visibility, [columnId]: true };
    grid.invalidate('layout');
  }
  if (!(await grid.reveal(rowKey)) && table.filterCriteria.criteria.length) {
    table.clearFiltering();
    await grid.reveal(rowKey);
  }
  const row = view.rows.find(({ key }) => key === rowKey);
  return row && focusCell(grid, row.position - paging.start, columnId);
}
