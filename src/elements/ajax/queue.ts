import type { RequestSetup } from '../../ajax/context.js';
import type { RequestChanges } from '../../ajax/interceptors.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { noteErrorListeners } from './error-listeners.js';
import { QueueSettings } from './queue-settings.js';
import { nearest, registry, relayTo } from './registry.js';

const EVENTS = ['requestqueue', 'requestdequeue', 'beforesubmit', 'beforedomupdate', 'complete', 'error'];

const register = registry<RequestQueue>((request, queues) => {
  const name = request.options.queue || undefined;
  const alike = queues.filter((queue) => (queue.name || undefined) === name);
  const serving = name ? alike : nearest(request, alike, (queue) => [queue.closest('form') ?? document]);
  return serving.at(-1)?.intercept(request);
});

let queues = 0;

/**
 * A queue in which requests wait, with settings for all of them. A request replaces the last waiting one if both have
 * the same source. Without a name, the queue serves its form or, outside any form, the page.
 *
 * @fires {RequestEvent} requestqueue - A request joins the queue.
 * @fires {RequestEvent} requestdequeue - A request stops waiting: it is next, or was replaced or aborted.
 * @fires {RequestEvent} beforesubmit - A request is about to leave. Cancel it to send nothing.
 * @fires {RequestEvent} beforedomupdate - A reply is about to be applied. Cancel it to leave the page as it is.
 * @fires {RequestEvent} complete - A request is over, however it ended.
 * @fires {RequestEvent} error - A request failed. A listener replaces the built-in notice.
 */
export class RequestQueue extends QueueSettings {
  static override tag = 'x-queue';
  static override events = EVENTS;

  /** Makes the queue serve only the requests that name it, in `queue` or in an `x-attach-queue`. */
  @attr.string() name?: string;

  readonly #number = ++queues;

  constructor() {
    super();
    register(this);
  }

  /** @internal */
  intercept({ options }: RequestSetup): RequestChanges {
    const form = this.closest('form');
    // The queue is named after the form's id if possible, so that it survives a re-render that replaces this element.
    const queue = options.queue || (form ? `@form ${native(form).getAttribute('id') ?? this.#number}` : undefined);
    return { options: { queue }, defaults: this.defaults, merges: true, observers: [relayTo(this, EVENTS)] };
  }
}

noteErrorListeners(RequestQueue.prototype);

declare global {
  interface HTMLElementTagNameMap {
    'x-queue': RequestQueue;
  }
}
