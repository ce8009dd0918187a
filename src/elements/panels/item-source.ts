import { css, html, nothing } from 'lit';
import { readView } from '../../ajax/view.js';
import { send } from '../../ajax/request.js';
import { text } from '../../ajax/text.js';
import { setState, type FacetryElement } from '../../core/element.js';
import { whenRemoved } from '../../core/lifetime.js';
import { ALERT_ICON } from '../../core/notice.js';
import { dropDead, markGenerated } from '../../core/rerender.js';
import { spinner } from '../../core/spinner.js';
import { button } from '../../core/styles.js';
import { icon } from '../../core/view.js';
import { isEmpty } from './content.js';
import type { Load } from './switcher.js';

let sources = 0;

export const sourceStyles = css`
  .note {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: calc(0.5 * var(--x-spacing));
    color: var(--x-muted-text-color);
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
    & svg {
      flex: none;
      color: var(--x-error-color);
    }
    & span:not(.x-ring) {
      flex: 1 1 12em;
    }
    & button {
      ${button}
    }
  }
`;

/** Loads an item's `src` into a generated child, so that the author's nodes stay and re-rendering leaves it alone. */
export class ItemSource {
  readonly #item: FacetryElement & { src?: string };
  readonly #queue = `@item ${++sources}`;
  #container?: HTMLElement;
  /** The address whose content is in, or was last tried in place. */
  #tried?: string;
  #failure?: string;
  #loading?: AbortController;

  constructor(item: FacetryElement & { src?: string }) {
    this.#item = item;
    whenRemoved(item, () => this.#loading && this.expire());
  }

  /** Whether it has the content of the present `src`. */
  get loaded(): boolean {
    return this.#tried === this.#item.src && !this.#failure && !this.#loading;
  }

  /** The request for the content. */
  get load(): Load {
    const item = this.#item;
    const url = item.src;
    return {
      options: { url, method: 'get', protocol: 'html', execute: '@none', process: [], render: [], queue: this.#queue },
      advise: (exchange) => {
        exchange.read = (response, body) => {
          const container = (this.#container ??= markGenerated(document.createElement('div')));
          const reply = readView(container, response, body, exchange, () => item.requestUpdate(), item.id);
          return {
            ...reply,
            apply: (patcher) => {
              if (exchange.detail.invalid) return;
              [this.#tried, this.#failure, container.slot] = [url, undefined, 'x-view'];
              dropDead(item, '[slot=x-view]');
              if (!container.parentNode) item.append(container);
              reply.apply?.(patcher);
              // In a whole page, the item has its header too.
              for (const header of container.querySelectorAll(':scope>[slot^=header]')) header.remove();
              item.requestUpdate();
            },
          };
        };
      },
    };
  }

  /** Has the content loaded again when it next shows. */
  expire(): void {
    this.#loading?.abort();
    this.#tried = this.#loading = this.#failure = undefined;
  }

  /** Loads the content of an item that shows already. A failure is told in its place. */
  async fill(panel: Element): Promise<void> {
    const item = this.#item;
    if (!item.src || this.#tried === item.src) return;
    const { options, advise } = this.load;
    this.expire();
    const abort = (this.#loading = new AbortController());
    this.#tried = item.src;
    item.requestUpdate();
    const origin = { sender: panel, target: item, background: true, handlesErrors: [() => true] };
    const { outcome, invalid, message } = await send(origin, { ...options, signal: abort.signal }, advise);
    if (this.#loading !== abort) return;
    this.#loading = undefined;
    if (invalid || outcome === 'error' || outcome === 'expired') this.#failure = message ?? text(item, 'ajax.failed');
    item.requestUpdate();
  }

  /** The content: what was loaded or, until then, the item's own. */
  view(): unknown {
    const item = this.#item;
    const filled = item.src && this.#container?.parentNode;
    const retry = (): void => (this.expire(), item.requestUpdate());
    if (!item.src) {
      this.expire();
      this.#container?.remove();
    }
    setState(item, 'loading', !!this.#loading);
    setState(item, 'error', !!this.#failure);
    const note = this.#failure
      ? html`<div class="note" role="alert">
          ${icon(ALERT_ICON)}<span>${this.#failure}</span><button @click=${retry}>${text(item, 'ajax.retry')}</button>
        </div>`
      : this.#loading && !filled && isEmpty(item)
        ? html`<div class="note" role="status">${spinner()}${text(item, 'ajax.loading')}</div>`
        : nothing;
    return html`${note}<slot name=${filled ? 'x-view' : nothing}></slot>`;
  }
}
