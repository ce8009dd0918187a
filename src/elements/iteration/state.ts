import type { PropertyValues, ReactiveElement } from 'lit';
import { splitList } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { data, type Coercion } from '../../core/element/coerce.js';
import { CONTEXT } from '../../core/element/element.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { isPlainObject } from './items.js';

const outcomes: Coercion = {
  read(input) {
    if (typeof input === 'string' && !input.trim().startsWith('{')) {
      const pairs = splitList(input.replace(/\s*[:=]\s*/g, ':')).map((pair) => pair.split(':'));
      return pairs.every((pair) => pair.length === 2 && pair.every(Boolean)) ? Object.fromEntries(pairs) : undefined;
    }
    const value = data.read(input);
    return isPlainObject(value) && Object.values(value).every((each) => typeof each === 'string') ? value : undefined;
  },
  allowed: 'pairs such as "switch:login cancel:start", or an object from outcomes to names of states',
};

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
