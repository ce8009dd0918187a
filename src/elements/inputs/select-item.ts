import type { PropertyDeclaration } from 'lit';
import { originalTextOf } from '../../core/dom/translation.js';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { choicesChanged } from './child-choices.js';
import type { Choice } from './choices.js';

/** One choice for the field around it. A native `<option>` works too. */
export class SelectItem extends NonVisualElement {
  static override tag = 'x-select-item';

  /** The value to submit. The default is the label. */
  @attr.string() itemValue?: string;

  /** The text that the user sees. The default is the tag's text, or else the value. */
  @attr.string() itemLabel?: string;

  /** Shows the choice, but stops the user from choosing it. */
  @attr.boolean() itemDisabled = false;

  /** @internal */
  choices(): Choice {
    const label = this.itemLabel ?? (this.textContent.trim() || (this.itemValue ?? ''));
    const value = this.itemValue ?? this.itemLabel ?? originalTextOf(this).trim();
    return { value, label, disabled: this.itemDisabled, item: this };
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (this.hasUpdated && typeof name === 'string') choicesChanged(this);
  }

  protected override firstUpdated(): void {
    choicesChanged(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-select-item': SelectItem;
  }
}
