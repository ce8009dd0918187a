import type { RequestOptions } from '../../ajax/types.js';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';

/** The settings that a queue gives its requests, and that `x-attach-queue` can override. */
export abstract class QueueSettings extends NonVisualElement {
  /** The milliseconds that a request waits. Another request of the same group during that time replaces it. */
  @attr.number({ alias: 'request-delay', min: 0 }) delay?: number;

  /** Drops a reply if the next request of its group is already waiting. */
  @attr.boolean() ignoreDupResponses?: boolean;

  /** Milliseconds after which a request without a whole reply fails. */
  @attr.number({ min: 0 }) timeout?: number;

  /** The name or the id of the `x-status` that shows the requests. */
  @attr.string() status?: string;

  /** The default options of the requests. */
  protected get defaults(): RequestOptions {
    const { delay, ignoreDupResponses, timeout, status } = this;
    return { delay, ignoreDupResponses, timeout, status };
  }
}
