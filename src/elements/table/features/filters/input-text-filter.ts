import { attr } from '../../../../core/element/attributes.js';
import { FilterBase } from './filter-base.js';
import type { GridApi } from '../../api/grid-api.js';
import { textControl } from './text-filter-control.js';
import type { GridColumn } from '../../api/columns.js';

/**
 * Filters a table by typed text, ignoring case and accents. Numbers and dates also take `>5`, `<=5` and `5..9`.
 * Outside a column and with no expression, it looks for each word in every column.
 */
export class InputTextFilter extends FilterBase {
  static override tag = 'x-input-text-filter';

  /** Milliseconds from the last key until it applies, if not the table's. With -1 it waits for Enter. */
  @attr.number({ min: -1 }) autoFilterDelay?: number;

  /** What the field shows while it is empty. */
  @attr.string() promptText?: string;

  /** The most characters that can be typed. */
  @attr.number({ min: 1, integer: true }) maxlength?: number;

  /** @internal */
  control(grid: GridApi, column?: GridColumn): unknown {
    return textControl(grid, this, column);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-input-text-filter': InputTextFilter;
  }
}
