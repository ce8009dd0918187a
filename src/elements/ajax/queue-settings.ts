import type { RequestOptions } from '../../ajax/types.js';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';

/** What a queue sets for its requests, and what one request may set otherwise. */
export abstract class QueueSettings extends NonVisualElement {
  /** Milliseconds that a request waits. Another of its group meanwhile takes its place. */
  @attr.number({ alias: 'request-delay', min: 0 }) delay?: number;

  /** Drops a reply if the next request of its group is already waiting. */
  @attr.boolean() ignoreDupResponses?: boolean;

  /** Milliseconds after which a request without a whole reply fails. */
  @attr.number({ min: 0 }) timeout?: number;

  /** The name or the id of the `x-status` that shows the requests. */
  @attr.string() status?: string;

  /** The options for a request that has none of its own. */
  protected get defaults(): RequestOptions {
    const { delay, ignoreDupResponses, timeout, status } = this;
    return { delay, ignoreDupResponses, timeout, status };
  }
}
