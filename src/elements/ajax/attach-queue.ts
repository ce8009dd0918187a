import type { RequestChanges } from '../../ajax/interceptors.js';
import { attr } from '../../core/element/attributes.js';
import { QueueSettings } from './queue-settings.js';
import type { RequestChild } from './requesting.js';

/** Chooses the queue for its parent element's requests, and overrides that queue's settings for them. */
export class AttachQueue extends QueueSettings implements RequestChild {
  static override tag = 'x-attach-queue';

  /** The name of the queue. The default is the form's or the page's queue. */
  @attr.string() name?: string;

  /** Names a group of sources whose requests replace each other while they wait. */
  @attr.string() requestGroupingId?: string;

  /** @internal */
  intercept(): RequestChanges {
    return {
      merges: true,
      defaults: { ...this.defaults, queue: this.name, requestGroupingId: this.requestGroupingId },
    };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-attach-queue': AttachQueue;
  }
}
