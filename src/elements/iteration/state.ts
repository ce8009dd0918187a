import type { PropertyValues, ReactiveElement } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { CONTEXT } from '../../core/element/element.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { outcomes } from './coercions.js';

/** One state of the `x-states` around it. */
export class State extends NonVisualElement {
  static override tag = 'x-state';

  /** The name by which `current-state` and the outcomes of other states refer to this state. */
  @attr.string() name = '';

  /** What the variable holds in this state: a property, JSON or an expression. */
  @attr.data() value?: unknown;

  /** The state that each outcome leads to: `switch:login cancel:start`, or an object. */
  @attr.custom(outcomes) outcomes: Readonly<Record<string, string>> = {};

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    native(this.parentElement as Partial<ReactiveElement> | null)?.requestUpdate?.(CONTEXT, true);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-state': State;
  }
}
