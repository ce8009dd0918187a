import { cellsOf } from '../api/cells.js';
import type { CellContext, DrawnRow } from '../api/columns.js';
import type { CellCursor, GridApi } from '../api/grid-api.js';
import { VIEWPORT } from '../api/viewport.js';

const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

/**
 * Tracks the active cell of an ARIA grid, and keeps `tabindex="0"` on it. The cursor follows its row and its column
 * when they move. If either is gone, as after a turn of the page, the cursor stays at the same position.
 */
export class Cursor implements CellCursor {
  rowKey?: string;
  columnId?: string;
  /** The position of the cursor's row on the page. */
  at = 0;
  /** The position of the cursor's cell in its row. */
  column = 0;
  /** Whether the table is an ARIA grid. A plain table has no cursor. */
  enabled = false;

  readonly #grid: GridApi;
  #tabStop?: HTMLElement;
  /** The column that the user was in before the cursor reached a group's label, which spans several. */
  #spannedId?: string;

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  enter({ row, cell }: Pick<CellContext, 'row' | 'cell'>): void {
    if (!this.enabled || !row || !cell) return;
    if (cell !== this.#tabStop) this.#spannedId = undefined;
    this.#moveInto(row, cellsOf(row).indexOf(cell));
  }

  async moveTo(to: number, column?: number, focus = true): Promise<DrawnRow | undefined> {
    const { paging, view } = this.#grid;
    if (!paging.length) return undefined;
    const at = clamp(to, paging.length - 1);
    if (!view.rowAt(at)) await this.#grid.get(VIEWPORT)?.reveal(at);
    const row = view.rowAt(at);
    if (!row) return undefined;
    if (column !== undefined) this.#spannedId = undefined;
    const cell = this.#moveInto(row, clamp(column ?? this.#sameColumnIn(row), row.cells.size - 1));
    if (focus) cell?.focus({ preventScroll: true });
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return row;
  }

  /** Finds the cursor's cell among the rows that were just drawn. While it is out of sight, Tab stops at another. */
  afterDraw(): void {
    if (!this.enabled) return this.#setTabStop(undefined);
    const { paging, view } = this.#grid;
    const { rows } = view;
    // While another page loads, the drawn rows are not those of `paging.start`.
    if (!paging.busy && view.rowAt(this.at)?.key !== this.rowKey) {
      const moved = rows.find(({ key }) => key === this.rowKey);
      if (moved) this.at = moved.position - paging.start;
    }
    const row = view.rowAt(this.at) ?? (this.at < paging.length ? rows[0] : rows.at(-1));
    const cells = cellsOf(row);
    const inColumn = row?.cells.get(this.columnId ?? '')?.td;
    // A window of columns may move while the cursor's row is out of sight.
    if (inColumn && (row?.key === this.rowKey || view.columnWindow)) this.column = cells.indexOf(inColumn);
    this.#setTabStop(inColumn ?? cells[this.column] ?? cells.at(-1));
  }

  /** Returns the position of the cursor's column among a row's cells. */
  #sameColumnIn({ kind, cells }: DrawnRow): number {
    const id = this.#spannedId ?? this.columnId ?? '';
    const own = [...cells.keys()].indexOf(id);
    this.#spannedId = own < 0 && kind !== 'data' ? id : undefined;
    if (this.#spannedId) return [...cells.values()].findIndex(({ td }) => td.colSpan > 1);
    return own < 0 ? this.column : own;
  }

  #moveInto(row: DrawnRow, column: number): HTMLElement | undefined {
    const cell = [...row.cells.values()][column];
    this.rowKey = row.key;
    this.columnId = cell?.column.id;
    this.at = row.position - this.#grid.paging.start;
    this.column = column;
    this.#setTabStop(cell?.td);
    return cell?.td;
  }

  #setTabStop(cell?: HTMLElement): void {
    const old = this.#tabStop;
    this.#tabStop = cell;
    // The attribute is set even on the same cell, because re-rendering removes it from a cell of the author's.
    if (cell && cell.tabIndex !== 0) cell.tabIndex = 0;
    if (!old || old === cell) return;
    const retire = (): void => {
      if (old !== this.#tabStop) old.removeAttribute('tabindex');
    };
    // Removing the attribute from the focused cell would send the focus to the top of the page.
    if (old.matches(':focus')) old.addEventListener('blur', retire, { once: true });
    else retire();
  }
}
