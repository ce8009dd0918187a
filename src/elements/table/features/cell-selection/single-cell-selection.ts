import { declare } from '../../../../core/element/attributes.js';
import { data } from '../../../../core/element/coerce.js';
import { CellSelection, type CellAddress } from './cell-selection.js';

/** Lets the user select one cell of a table with a click or the arrow keys, and copy it. */
export class SingleCellSelection extends CellSelection {
  static override tag = 'x-single-cell-selection';

  static {
    declare(this.prototype, 'cell', data, { attribute: false });
  }

  /** @internal */
  readonly selects = 'one';

  /** The selected cell, as `{ rowKey, columnId }`. */
  get cell(): CellAddress | undefined {
    return this.selectedRanges[0]?.to;
  }

  set cell(cell: CellAddress | undefined) {
    this.selectedRanges = cell ? [{ from: cell, to: cell }] : [];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-single-cell-selection': SingleCellSelection;
  }
}
