// What other features know of the selected cells. The cell selection implements it.
import { Service } from './service.js';

/** A rectangle of cells. Its ends are included. */
export interface CellRectangle {
  /** The positions of the first and the last row among the visible rows of all pages. */
  readonly top: number;
  readonly bottom: number;
  /** The ids of its columns, in the order in which they are drawn. */
  readonly columnIds: readonly string[];
}

export interface SelectedCells {
  /** The rectangles that are selected now. The one with the active cell is last. */
  readonly rectangles: readonly CellRectangle[];
  /** Selects the cells that a paste or a fill has changed. */
  select(rectangle: CellRectangle): void;
}

/** A table has this service while it has an `x-single-cell-selection` or an `x-multiple-cell-selection`. */
export const SELECTED_CELLS = new Service<SelectedCells>();
