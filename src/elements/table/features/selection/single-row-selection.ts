import { css } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { RowSelection } from './selection.js';
import { styleLightDom } from '../../api/light-dom.js';

/** These styles are here because a selection column has radio buttons only in a table with this tag. */
const styles = css`
  input.x-tick.x-tick[type='radio'] {
    border-radius: 50%;
    /* A radio button that is in no group counts as indeterminate until it is checked. */
    &:not(:checked) {
      border-color: var(--x-control-border-color);
      background-color: var(--x-control-background-color);
      &::after {
        content: none;
      }
    }
    &::after {
      inset: 0;
      width: 0;
      height: 0;
      margin: auto;
      border-width: round(0.22em, 1px);
      border-radius: 50%;
    }
  }
`;

/** Lets the user select one row of a table. */
export class SingleRowSelection extends RowSelection {
  static override tag = 'x-single-row-selection';

  /** @internal */
  readonly selects = 'one';

  constructor() {
    super();
    styleLightDom(this, styles);
  }

  /** The key of the selected row. */
  @attr.string()
  get rowKey(): string | undefined {
    return this.choice.detail.rowKeys[0];
  }

  set rowKey(key: string | undefined) {
    this.choice.request('keys', key === undefined ? [] : [key]);
  }

  /** The selected row. */
  @attr.data()
  get rowData(): unknown {
    return this.choice.detail.rows[0];
  }

  set rowData(row: unknown) {
    this.choice.request('rows', Array.isArray(row) ? [row] : row);
  }

  /** The selected row's position on the page, or -1 if it is not on the page. */
  @attr.number({ min: -1, integer: true })
  get rowIndex(): number {
    return this.choice.indexes[0] ?? -1;
  }

  set rowIndex(index: number) {
    this.choice.request('indexes', [index]);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-single-row-selection': SingleRowSelection;
  }
}
