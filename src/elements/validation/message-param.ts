import type { PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { schedule } from './watch.js';

/** Supplies a value for the messages of the rule around it. The first parameter is `{1}`, and the second is `{2}`. */
export class MessageParam extends NonVisualElement {
  static override tag = 'x-message-param';

  /** The value. The default is the tag's own text. */
  @attr.string() value?: string;

  /** @internal */
  get text(): string {
    return this.value ?? this.textContent.trim();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    schedule();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-message-param': MessageParam;
  }
}
