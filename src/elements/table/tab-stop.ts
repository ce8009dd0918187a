import type { Grid } from './grid.js';
import type { DrawnRow, Place } from './types.js';

export const cellsOf = (row?: DrawnRow): HTMLTableCellElement[] => [...(row?.cells.values() ?? [])].map(({ td }) => td);

/** The row at a place on the page, if it is drawn. */
export const rowAt = ({ body, paging }: Grid, at: number): DrawnRow | undefined =>
  body.rows.find(({ position }) => position === paging.start + at);

/** The one cell of a grid's body at which Tab stops. */
export class TabStop {
  /** The active cell: its row's place on the page, and its own in the row. */
  active = { at: 0, column: 0 };

  #cell?: HTMLElement;

  /** Makes the active cell the stop or, while that is scrolled out of sight, one that is drawn. */
  place(grid: Grid): void {
    const { rows } = grid.body;
    const focused = this.#cell?.matches(':focus') && grid.body.rowOf(this.#cell.parentNode);
    if (focused) this.active.at = focused.position - grid.paging.start;
    const cells = cellsOf(rowAt(grid, this.active.at) ?? (this.active.at < grid.paging.length ? rows[0] : rows.at(-1)));
    this.set(cells[this.active.column] ?? cells.at(-1));
  }

  /** Follows the pointer or the focus into a cell. */
  enter(grid: Grid, { row, cell }: Place): void {
    if (!row || !cell) return;
    this.active = { at: row.position - grid.paging.start, column: cellsOf(row).indexOf(cell) };
    this.set(cell);
  }

  set(cell?: HTMLElement): void {
    const old = this.#cell;
    this.#cell = cell;
    // Re-rendering takes the attribute off an author's cell.
    if (cell?.tabIndex) cell.tabIndex = 0;
    if (old === cell) return;
    const retire = (): unknown => old === this.#cell || old?.removeAttribute('tabindex');
    // Taking the attribute from the cell that has the focus would send the focus to the top of the page.
    if (old?.matches(':focus')) old.addEventListener('blur', retire, { once: true });
    else retire();
  }
}
