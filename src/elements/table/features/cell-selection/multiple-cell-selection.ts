import { attr, declare } from '../../../../core/element/attributes.js';
import { data } from '../../../../core/element/coerce.js';
import { CellSelection, type CellRange } from './cell-selection.js';

/**
 * Lets the user select ranges of cells as in a spreadsheet, and copy them. The table shows their count and their sum.
 * With an `x-cell-editing`, a range can also be cut, cleared, filled and pasted over.
 */
export class MultipleCellSelection extends CellSelection {
  static override tag = 'x-multiple-cell-selection';

  static {
    declare(this.prototype, 'ranges', data, { attribute: false });
  }

  /** Lets the user fill cells by dragging the corner of a range, or with Ctrl+D and Ctrl+R. It needs `x-cell-editing`. */
  @attr.boolean() fillHandle = false;

  /** @internal */
  readonly selects = 'many';

  /** The selected ranges. Each is `{ from, to }`, with `{ rowKey, columnId }` for two opposite corners. */
  get ranges(): CellRange[] {
    return this.selectedRanges;
  }

  set ranges(ranges: readonly CellRange[] | undefined) {
    this.selectedRanges = ranges ?? [];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-multiple-cell-selection': MultipleCellSelection;
  }
}
