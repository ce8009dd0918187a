import type { RequestSetup } from '../../ajax/context.js';
import type { RequestChanges } from '../../ajax/interceptors.js';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import type { RequestChild } from './requesting.js';

/** Adds a listener name, for the server to act on, to the request of its parent element. */
export class ActionListener extends NonVisualElement implements RequestChild {
  static override tag = 'x-action-listener';

  /** The names to send in `X-Ajax-Action`, after those of the parent. */
  @attr.list() listener: readonly string[] = [];

  /** @internal */
  intercept({ options }: RequestSetup): RequestChanges {
    return { options: { listener: [options.listener ?? [], this.listener].flat() } };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-action-listener': ActionListener;
  }
}
