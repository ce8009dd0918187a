import type { CellRectangle } from '../../api/cell-ranges.js';
import { Service } from '../../api/service.js';

export interface RangeFilling {
  /** Whether the user can change cells now. */
  readonly isEnabled: boolean;
  /** Fills a rectangle that adjoins `source`, from the cells of `source`. */
  fill(source: CellRectangle, target: CellRectangle): void;
  /** Fills the selected cells from the first rows or columns of each range. */
  fillSelection(direction: 'down' | 'forward'): void;
}

/** A table has this service while it has an `x-cell-editing`. Through it, the cell selection needs no code for editing. */
export const RANGE_FILLING = new Service<RangeFilling>();
