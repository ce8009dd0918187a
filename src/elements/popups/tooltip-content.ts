import type { ViewOutlet } from '../../ajax/view.js';
import { createHolder, removeStaleClones } from '../../core/dom/host-page.js';
import { native } from '../../core/dom/native.js';
import { isBehavior } from '../../core/element/attach-rule.js';
import type { FacetryElement } from '../../core/element/element.js';
import { FragmentLoader } from '../ajax/fragment-loader.js';
import type { Requester } from '../ajax/request-attributes.js';
import { sendFrom } from '../ajax/requesting.js';

/** Loads a tooltip's content from a fragment or, if the reply is a page, from the element that has the tooltip's id. */
export class TooltipContent {
  readonly #host: FacetryElement & Requester;
  readonly #loader: FragmentLoader;
  #holder?: HTMLElement;
  /** Identifies the request that the content came from. It changes when the tooltip's row is reused for other data. */
  #loadedFor?: string;

  constructor(host: FacetryElement & Requester) {
    this.#host = host;
    this.#loader = new FragmentLoader(host);
  }

  get state(): 'own' | 'loading' | 'loaded' | 'failed' {
    if (this.#loader.loading) return 'loading';
    if (this.failure) return 'failed';
    return this.#holder ? 'loaded' : 'own';
  }

  get failure(): string | undefined {
    return this.#loader.failure;
  }

  /** Loads the content. With `once`, content that was already loaded for the same request is kept. */
  load(once: boolean): void {
    const host = this.#host;
    const key = JSON.stringify([host.id, host.url, ...[...host.querySelectorAll('x-param')].map(({ value }) => value)]);
    if (once && this.state === 'loaded' && key === this.#loadedFor) return;
    const options = { method: host.method ?? (host.action ? undefined : 'get'), queue: host.queue ?? '@tooltip' };
    this.#loadedFor = undefined;
    void this.#loader
      .load(this.#outlet(), (origin, own, intercept) =>
        sendFrom(host, { ...origin, target: host }, { ...options, ...own }, intercept),
      )
      .then(({ detail, current }) => {
        if (current && detail.outcome === 'success') this.#loadedFor = key;
      });
  }

  cancel(): void {
    if (this.#loader.loading) this.#loader.cancel();
  }

  #outlet(): ViewOutlet {
    const host = this.#host;
    return {
      owner: host,
      needsOwnElement: true,
      prepare: (content) => {
        if (content instanceof Element) {
          // The reply has the tooltip's own element, whose behaviours and parameters are not part of the content.
          for (const child of [...content.children]) {
            if (isBehavior(child) || native(child).matches('[slot],x-param')) native(child).remove();
          }
          if (content.hasAttribute('value')) content.prepend(content.getAttribute('value')!);
        }
        this.#holder ??= createHolder('div', { slot: 'x-loaded' });
        removeStaleClones(host, '[slot=x-loaded]');
        host.append(this.#holder);
        return this.#holder;
      },
    };
  }
}
