import { comboBoxControl } from './combo-box-filter-control.js';
import { readChoice } from './read-choice.js';
import type { GridApi } from '../../api/grid-api.js';
import { ListFilterBase } from './list-filter-base.js';
import type { GridColumn } from '../../api/columns.js';

/**
 * Filters a table by one of a column's values, picked from a list. The values `@empty` and `@non-empty` match blanks.
 *
 * @csspart predefined-criterion - The choices for all rows, for blanks and for all but blanks.
 */
export class ComboBoxFilter extends ListFilterBase {
  static override tag = 'x-combo-box-filter';
  static override parts = ['predefined-criterion'];

  /** @internal */
  readonly readChoice = readChoice;

  /** @internal */
  control(grid: GridApi, column?: GridColumn): unknown {
    return comboBoxControl(grid, this, column);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-combo-box-filter': ComboBoxFilter;
  }
}
