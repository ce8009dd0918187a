import { nothing } from 'lit';
import { SELECTION } from './service.js';
import { attr } from '../../../../core/element/attributes.js';
import { findById } from '../../../../core/template/scope.js';
import { SELECTION_OWNER, type AllScope } from './selection-model.js';
import { FeatureElement } from '../../api/feature-element.js';
import { selectAllCheckbox, checkboxStyles } from './checkbox.js';

/** Selects all rows or none. In the header or footer of an `x-checkbox-column`, it ticks that column instead. */
export class SelectAllCheckbox extends FeatureElement {
  static override tag = 'x-select-all-checkbox';
  static override misplaced = '*';
  static override styles = checkboxStyles;

  /** The id of the table, or of a checkbox column, for a checkbox outside it. */
  @attr.string() for?: string;

  /** What it selects: `all` rows that pass the filters, or those of this `page`. */
  @attr.oneOf(['all', 'page']) scope: AllScope = 'all';

  /** @internal */
  beforeDraw(): void {
    this.requestUpdate();
  }

  protected override view(): unknown {
    const { grid } = this;
    const inColumn = grid?.column(this.closest<HTMLElement>('[data-column]')?.dataset.column ?? '')?.element;
    const named = this.for ? findById(this, this.for) : inColumn;
    const selection = grid?.getAll(SELECTION).find(({ selects }) => selects === 'many');
    const owner = SELECTION_OWNER.has(named) ? named : selection;
    return grid && owner ? selectAllCheckbox(grid, owner, this.scope) : nothing;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-select-all-checkbox': SelectAllCheckbox;
  }
}
