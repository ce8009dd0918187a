import type { Exchange } from '../../ajax/exchange.js';
import { attr } from '../../core/attributes.js';
import { noteErrorListeners } from './error-listeners.js';
import { QueueSettings } from './queue-settings.js';
import { nearest, relay, roster } from './roster.js';

const EVENTS = ['requestqueue', 'requestdequeue', 'beforesubmit', 'beforedomupdate', 'complete', 'error'];

const enrol = roster<RequestQueue>((exchange, queues) => {
  const name = exchange.options.queue || undefined;
  const alike = queues.filter((queue) => (queue.name || undefined) === name);
  const serving = name ? alike : nearest(exchange, alike, (queue) => [queue.closest('form') ?? document]);
  serving.at(-1)?.serve(exchange);
});

let queues = 0;

/**
 * A line in which requests wait, with settings for them all. A request in it replaces the last one waiting if both are
 * of one source. Without a name it serves its form or, outside any, the page.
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

  /** Makes it serve only the requests that name it, in `queue` or in an `x-attach-queue`. */
  @attr.string() name?: string;

  readonly #number = ++queues;

  constructor() {
    super();
    enrol(this);
  }

  /** @internal */
  serve(exchange: Exchange): void {
    const form = this.closest('form');
    // By the form's id where it has one, so that the line outlasts a re-rendering that replaces this tag.
    if (form) exchange.options.queue ||= `@form ${form.getAttribute('id') ?? this.#number}`;
    exchange.merges = true;
    this.fillIn(exchange.options);
    relay(exchange, this, EVENTS);
  }
}

noteErrorListeners(RequestQueue.prototype);

declare global {
  interface HTMLElementTagNameMap {
    'x-queue': RequestQueue;
  }
}
