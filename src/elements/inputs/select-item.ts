import type { PropertyDeclaration } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { choicesChanged } from './child-choices.js';
import type { Choice } from './choices.js';

/** One choice of the field around it. A native `<option>` serves as well. */
export class SelectItem extends NonVisualElement {
  static override tag = 'x-select-item';

  /** What is submitted for it. By default its label. */
  @attr.string() itemValue?: string;

  /** What the user sees. By default its text, or else its value. */
  @attr.string() itemLabel?: string;

  /** Shows it, but keeps it from being chosen. */
  @attr.boolean() itemDisabled = false;

  /** @internal */
  choices(): Choice {
    const label = this.itemLabel ?? (this.textContent.trim() || (this.itemValue ?? ''));
    return { value: this.itemValue ?? label, label, disabled: this.itemDisabled, item: this };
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
