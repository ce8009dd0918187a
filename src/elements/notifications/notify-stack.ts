import type { PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { addStack, arrange } from './stacks.js';

const POSITIONS = [
  'top-start',
  'top-center',
  'top-end',
  'bottom-start',
  'bottom-center',
  'bottom-end',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
] as const;

/**
 * Says where toasts appear. The page's first stack takes the toasts that name no other, and the notice of a failed
 * request. Without this tag, they appear at the bottom centre.
 */
export class NotifyStack extends NonVisualElement {
  static override tag = 'x-notify-stack';

  /** The corner or the edge of the viewport. `start` and `end` follow the direction of the text. */
  @attr.oneOf(POSITIONS) position: (typeof POSITIONS)[number] = 'top-end';

  constructor() {
    super();
    whileConnected(this, () => addStack(this));
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    arrange();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-notify-stack': NotifyStack;
  }
}
