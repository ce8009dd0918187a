// Selects cells and fills them with a mouse, a pen or a finger.
import { directionOf } from '../../../../core/dom/direction.js';
import { flatAncestry } from '../../../../core/dom/dom.js';
import { watchPress } from '../../../drag/press.js';
import type { CellRectangle } from '../../api/cell-ranges.js';
import type { GridApi } from '../../api/grid-api.js';
import { rangeColumnIds } from '../clipboard/target-cells.js';
import type { CellPlace } from './range-list.js';

/** Returns the cell at a point or, for a point outside the rows that can be seen, the nearest. */
function spotAt(grid: GridApi, x: number, y: number): CellPlace | undefined {
  const { view, table } = grid;
  const box = view.scroller.getBoundingClientRect();
  const top = Math.max(box.top, view.tableElement?.tHead?.getBoundingClientRect().bottom ?? 0);
  const down = Math.min(Math.max(y, top + 1), box.bottom - 1);
  const across = Math.min(Math.max(x, box.left + 1), box.right - 1);
  const rows = view.rows.filter(({ kind }) => kind === 'data');
  const row = rows.find(({ trs }) => trs.at(-1)!.getBoundingClientRect().bottom > down) ?? rows.at(-1);
  const ids = new Set(rangeColumnIds(grid));
  const cells = [...(row?.cells.values() ?? [])]
    .filter(({ column }) => ids.has(column.id))
    .map(({ td, column }) => ({ column, box: td.getBoundingClientRect() }));
  // A fixed column lies over those that scroll, and the cells of a card lie one below the other.
  const over = cells.filter(({ box }) => box.left <= across && across < box.right);
  const isBefore = !!cells[0] && (across - cells[0].box.left) * directionOf(table) <= 0;
  const cell =
    over.find(({ column }) => column.fixed) ??
    over.find(({ box }) => box.bottom > down) ??
    over.at(-1) ??
    cells.at(isBefore ? 0 : -1);
  return row && cell && { position: row.position, columnId: cell.column.id };
}

export interface CellDrag {
  start?(): void;
  /** Is called when the pointer has reached another cell. */
  reach(spot: CellPlace): void;
  end(dropped: boolean): void;
}

/** Follows a press over the cells, and scrolls at the edges. Returns a function that cancels the drag. */
export function dragOverCells(grid: GridApi, down: PointerEvent, pressed: HTMLElement, drag: CellDrag): () => void {
  let last: CellPlace | undefined;
  return watchPress(down, [pressed], {
    start() {
      drag.start?.();
      return true;
    },
    pathAt: () => flatAncestry(grid.view.scroller),
    move(x, y) {
      const spot = spotAt(grid, x, y);
      if (!spot || (spot.position === last?.position && spot.columnId === last.columnId)) return;
      last = spot;
      drag.reach(spot);
    },
    end: (dropped) => drag.end(dropped),
  });
}

/** Returns the cells that the handle fills when it is dragged to a cell. They lie on one side of the source. */
export function fillTarget(grid: GridApi, source: CellRectangle, spot: CellPlace): CellRectangle | undefined {
  const { top, bottom, columnIds } = source;
  const order = rangeColumnIds(grid);
  const at = order.indexOf(spot.columnId);
  const before = order.slice(at, order.indexOf(columnIds[0]!));
  const after = order.slice(order.indexOf(columnIds.at(-1)!) + 1, at + 1);
  const beside = [...before, ...after];
  const rowsAway = Math.max(spot.position - bottom, top - spot.position, 0);
  if (beside.length > rowsAway) return { top, bottom, columnIds: beside };
  if (!rowsAway) return undefined;
  return spot.position > bottom
    ? { top: bottom + 1, bottom: spot.position, columnIds }
    : { top: spot.position, bottom: top - 1, columnIds };
}
