import type { Exchange } from '../../ajax/exchange.js';
import { withId } from '../../ajax/markup.js';
import { morphContent } from '../../ajax/morph.js';
import { parseReply, readReply, type Reply } from '../../ajax/reply.js';
import type { FacetryElement } from '../../core/element.js';
import { isBehavior } from '../../core/attach-rule.js';
import { dropDead, markGenerated } from '../../core/rerender.js';
import { abortRequests, sendFrom, type Requester } from '../ajax/requesting.js';

/** Loads a tooltip's content: a fragment, or what the element of its id holds in a page. */
export class TooltipContent {
  state: 'own' | 'loading' | 'loaded' | 'failed' = 'own';
  failure?: string;

  readonly #host: FacetryElement & Requester;
  #holder?: HTMLElement;
  /** The address that the content is from. A row that is reused for other data has another. */
  #loadedFor?: string;
  #round = 0;

  constructor(host: FacetryElement & Requester) {
    this.#host = host;
  }

  /** @param once - Content that is there already is kept. */
  load(once: boolean): void {
    const host = this.#host;
    const key = JSON.stringify([host.id, host.url, ...[...host.querySelectorAll('x-param')].map(({ value }) => value)]);
    if (once && this.state === 'loaded' && key === this.#loadedFor) return;
    const round = ++this.#round;
    abortRequests(host);
    this.state = 'loading';
    const options = { method: host.method ?? (host.action ? undefined : 'get'), queue: host.queue ?? '@tooltip' };
    void sendFrom(host, { target: host, background: true }, options, (exchange) => {
      exchange.handlesErrors.push(() => true);
      exchange.read = (response, body) => this.#read(response, body, exchange);
    }).then(({ outcome, message }) => {
      if (round !== this.#round) return;
      this.state = outcome !== 'success' && message ? 'failed' : this.#holder ? 'loaded' : 'own';
      [this.failure, this.#loadedFor] = [message, outcome === 'success' ? key : undefined];
      host.requestUpdate();
    });
  }

  cancel(): void {
    abortRequests(this.#host);
  }

  #read(response: Response, body: string, exchange: Exchange): Reply {
    const host = this.#host;
    const parsed = parseReply(response, body);
    const { root, html } = parsed;
    // Pointing at something is no reason to leave the page, also where the server would have the user sign in.
    const others = { ...readReply(response, body, exchange, parsed), location: undefined };
    if (!html.trim()) return others;
    const own = withId(root, host.id);
    const content = own ?? (root instanceof Document ? undefined : root);
    if (!content) return { missing: [host.id || host.localName] };
    return {
      ...others,
      apply: (patcher) => {
        for (const child of [...content.children])
          if (own && (isBehavior(child) || child.matches('[slot],x-param'))) child.remove();
        if (own?.hasAttribute('value')) content.prepend(own.getAttribute('value')!);
        const holder = (this.#holder ??= markGenerated(
          Object.assign(document.createElement('div'), { slot: 'x-loaded' }),
        ));
        dropDead(host, '[slot=x-loaded]');
        host.append(holder);
        patcher.change(holder, () => (morphContent(holder, content, patcher.rules), [holder]));
        others.apply?.(patcher);
      },
    };
  }
}
