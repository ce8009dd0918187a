import { css, html, nothing } from 'lit';
import { send } from '../../ajax/request.js';
import { text } from '../../ajax/text.js';
import type { RequestOptions } from '../../ajax/types.js';
import { viewHandler, type ViewOutlet } from '../../ajax/view.js';
import { createHolder, removeStaleClones } from '../../core/dom/host-page.js';
import { native } from '../../core/dom/native.js';
import { setState, type FacetryElement } from '../../core/element/element.js';
import { whenRemoved } from '../../core/element/placement.js';
import { ALERT_ICON } from '../../core/overlay/notice.js';
import { spinner } from '../../core/styles/spinner.js';
import { button } from '../../core/styles/styles.js';
import { icon } from '../../core/styles/view.js';
import { FragmentLoader } from '../ajax/fragment-loader.js';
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

/**
 * Loads an item's `src` into a generated child. The author's own nodes stay, and re-rendering leaves the loaded content
 * alone.
 */
export class ItemSource {
  readonly #item: FacetryElement & { src?: string };
  readonly #queue = `@item ${++sources}`;
  #container?: HTMLElement;
  /** The address that was last loaded, or that `fill` last tried to load. */
  #tried?: string;
  readonly #loader: FragmentLoader;

  constructor(item: FacetryElement & { src?: string }) {
    this.#item = item;
    this.#loader = new FragmentLoader(item);
    whenRemoved(item, () => this.#loader.loading && this.expire());
  }

  /** True if the content of the current `src` has been loaded. */
  get loaded(): boolean {
    return this.#tried === this.#item.src && !this.#loader.failure && !this.#loader.loading;
  }

  /** The request for the content. */
  get load(): Load {
    return { options: this.#options(), handler: viewHandler(this.#outlet()) };
  }

  /** Makes the content load again the next time that it is shown. */
  expire(): void {
    this.#loader.cancel();
    this.#tried = undefined;
  }

  /** Loads the content of an item that is already showing. A failure is shown inside the item. */
  async fill(panel: Element): Promise<void> {
    const item = this.#item;
    if (!item.src || this.#tried === item.src) return;
    this.#tried = item.src;
    item.requestUpdate();
    await this.#loader.load(this.#outlet(), (origin, options, intercept) =>
      send({ ...origin, sender: panel, target: item }, { ...this.#options(), ...options }, intercept),
    );
  }

  /** Renders the loaded content or, until that arrives, the item's own. */
  view(): unknown {
    const item = this.#item;
    const filled = item.src && this.#container?.parentNode;
    const retry = (): void => {
      this.expire();
      item.requestUpdate();
    };
    if (!item.src) {
      this.expire();
      this.#container?.remove();
    }
    const { loading, failure } = this.#loader;
    setState(item, 'loading', loading);
    setState(item, 'error', !!failure);
    const note = failure
      ? html`<div class="note" role="alert">
          ${icon(ALERT_ICON)}<span>${failure}</span><button @click=${retry}>${text(item, 'ajax.retry')}</button>
        </div>`
      : loading && !filled && isEmpty(item)
        ? html`<div class="note" role="status">${spinner()}${text(item, 'ajax.loading')}</div>`
        : nothing;
    return html`${note}<slot name=${filled ? 'x-view' : nothing}></slot>`;
  }

  #options(): RequestOptions {
    const url = this.#item.src;
    return { url, method: 'get', protocol: 'html', execute: '@none', process: [], render: [], queue: this.#queue };
  }

  #outlet(): ViewOutlet {
    const item = this.#item;
    const url = item.src;
    return {
      owner: item,
      prepare: (content, { detail }) => {
        if (detail.invalid) return undefined;
        this.#container ??= createHolder('div', { slot: 'x-view' });
        this.#tried = url;
        this.#loader.failure = undefined;
        removeStaleClones(item, '[slot=x-view]');
        if (!this.#container.parentNode) item.append(this.#container);
        // If the reply is a whole page, the item in it has a header too, which is not part of the content.
        for (const child of [...content.children]) if (native(child).matches('[slot^=header]')) native(child).remove();
        item.requestUpdate();
        return this.#container;
      },
      shown: () => item.requestUpdate(),
    };
  }
}
