import { html, type PropertyValues } from 'lit';
import { originalTextOf } from '../../../core/dom/translation.js';
import { attr } from '../../../core/element/attributes.js';
import { FacetryElement } from '../../../core/element/element.js';
import { choicesChanged } from '../child-choices.js';
import type { Choice } from '../choices.js';

/**
 * One tab of an `x-tab-set`.
 *
 * @slot - The content of the tab.
 */
export class TabSetItem extends FacetryElement {
  static override tag = 'x-tab-set-item';
  static override misplaced = 'x-tab-set-item';

  /** The value to submit. The default is the tab's text. */
  @attr.string() itemValue?: string;

  /** Shows the tab, but stops the user from choosing it. */
  @attr.boolean() disabled = false;

  /** @internal */
  choices(): Choice | Choice[] {
    const label = this.textContent.trim();
    const value = this.itemValue ?? originalTextOf(this).trim();
    return this.hidden ? [] : { value, label, disabled: this.disabled, item: this };
  }

  protected override view(): unknown {
    return html`<slot>${this.itemValue}</slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    choicesChanged(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tab-set-item': TabSetItem;
  }
}
