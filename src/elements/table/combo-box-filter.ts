import { attr } from '../../core/attributes.js';
import { FilterBase } from './filter-base.js';
import type { Grid } from './grid.js';
import { control, readChoice } from './list-filter-control.js';
import type { GridColumn } from './types.js';

/**
 * Filters a table by one of a column's values, picked from a list. The values `@empty` and `@non-empty` match blanks.
 *
 * @csspart predefined-criterion - The choices for all rows, for blanks and for all but blanks.
 */
export class ComboBoxFilter extends FilterBase {
  static override tag = 'x-combo-box-filter';
  static override parts = ['predefined-criterion'];

  /** The choices, as values or as `{ value, label }`. By default those in the data, so give them for a server's rows. */
  @attr.data() options?: string | readonly unknown[];

  /** The text of the choice that filters nothing. */
  @attr.string() allRecordsText?: string;

  /** The text of the choice for blank values. */
  @attr.string() emptyRecordsText?: string;

  /** The text of the choice for all but blank values. */
  @attr.string() nonEmptyRecordsText?: string;

  /** @internal */
  readonly readChoice = readChoice;

  /** @internal */
  control(grid: Grid, column?: GridColumn): unknown {
    return control(grid, this, column);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-combo-box-filter': ComboBoxFilter;
  }
}
