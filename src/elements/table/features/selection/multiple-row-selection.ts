import { WithRowKeys } from './row-key-attributes.js';
import { RowSelection } from './selection.js';

/** Lets the user select any rows of a table: Ctrl adds one, Shift a range, and Ctrl+A all that pass the filters. */
export class MultipleRowSelection extends WithRowKeys(RowSelection) {
  static override tag = 'x-multiple-row-selection';

  /** @internal */
  readonly selects = 'many';
}

declare global {
  interface HTMLElementTagNameMap {
    'x-multiple-row-selection': MultipleRowSelection;
  }
}
