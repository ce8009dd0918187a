import { nothing } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { findById } from '../../core/template/scope.js';
import type { AllScope, Chooser } from './choice.js';
import { TableFeature } from './feature.js';
import { tickAll, tickStyles } from './tick.js';

/** Selects all rows or none. In the header or footer of an `x-checkbox-column`, it ticks that column instead. */
export class SelectAllCheckbox extends TableFeature {
  static override tag = 'x-select-all-checkbox';
  static override misplaced = '*';
  static override styles = tickStyles;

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
    const selection = grid?.selection?.selects === 'many' ? grid.selection : undefined;
    const chooser = named && 'choice' in native(named) ? (named as unknown as Chooser) : selection;
    return grid && chooser ? tickAll(grid, chooser, this.scope) : nothing;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-select-all-checkbox': SelectAllCheckbox;
  }
}
