// Finds the cells that a command is for, and reads them.
import { fieldReader } from '../../../../core/template/expression/access.js';
import { BLANK, type ClipCell } from '../../../../data/clipboard/clip.js';
import { clipCellReader } from '../../../../data/clipboard/typed-cells.js';
import type { RowEntry } from '../../../../data/rows/row-model.js';
import { SELECTED_CELLS, type CellRectangle } from '../../api/cell-ranges.js';
import type { GridApi } from '../../api/grid-api.js';
import { positionOf } from '../../api/row-lookup.js';

/** Returns the ids of the visible columns, except for those of checkboxes that select rows. */
export const rangeColumnIds = ({ columns }: GridApi): string[] => columns.flatMap(({ id, live }) => (live ? [] : id));

/** Returns the position after the last row that the table shows on any page. */
export const endOf = ({ table, paging }: GridApi): number => table.first + paging.count;

/** Returns the selected cells or, without any, the cell of the cursor. */
export function targetRectangles(grid: GridApi): readonly CellRectangle[] {
  const selected = grid.get(SELECTED_CELLS)?.rectangles;
  if (selected?.length) return selected;
  const { rowKey, columnId = '' } = grid.cursor;
  const top = rowKey !== undefined && rangeColumnIds(grid).includes(columnId) ? positionOf(grid, rowKey) : -1;
  return top < 0 ? [] : [{ top, bottom: top, columnIds: [columnId] }];
}

/** Whether a position may stand for another row than the user sees there, because the table is still reading its rows. */
export function isInDoubt(grid: GridApi, position: number): boolean {
  const { paging, source } = grid;
  if (!paging.busy) return false;
  if (!paging.resultKey.includes(JSON.stringify(paging.query))) return true;
  const shown = paging.window.entries[position - paging.window.start];
  const [present] = source.model?.readNow(paging.query, position, 1).entries ?? [];
  return shown && present ? grid.keyOf(shown) !== grid.keyOf(present) : !source.remote;
}

/** Returns a function that reads a column's cell in a data row, which is at `position` among the visible rows. */
export function cellReaderOf(grid: GridApi, columnId: string): (entry: RowEntry, position: number) => ClipCell {
  const { field, path } = grid.column(columnId) ?? {};
  if (!field) return () => BLANK;
  const read = clipCellReader(field, grid.locale, path ? { field: path, read: fieldReader(path) } : undefined);
  return ({ data, index, dataPosition }, position) => read(data, index, dataPosition ?? position);
}
