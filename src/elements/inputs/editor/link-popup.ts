import { html, nothing, type ReactiveElement } from 'lit';
import { drawNow } from '../../../core/element/draw-now.js';
import { tether } from '../../../core/overlay/anchor.js';
import { openLayer } from '../../../core/overlay/layers.js';
import { completeAddress, safeAddress } from './address.js';
import type { Content } from './content.js';
import { linkAt, needsText, removeLink, setLink } from './links.js';
import type { Surface } from './surface.js';
import { text } from './text.js';

/** The popup in which a link is added, changed or removed. */
export class LinkPopup {
  readonly #host: ReactiveElement;
  readonly #content: Content;
  readonly #surface: Surface;
  /** Set while the popup is open. `href` is the address of the link that is being changed. */
  #editing?: { href?: string; asksForText: boolean; isRefused?: boolean };
  #hide?: () => void;

  constructor(host: ReactiveElement, content: Content, surface: Surface) {
    this.#host = host;
    this.#content = content;
    this.#surface = surface;
  }

  open(): void {
    const { state } = this.#content;
    this.close();
    drawNow(this.#host);
    this.#editing = { href: linkAt(state)?.href, asksForText: needsText(state) };
    drawNow(this.#host);
    const element = this.#find('.link-popup');
    const opener = this.#find('.control');
    const hide = openLayer({ element, opener, dismiss: () => this.close() });
    const anchor = { contextElement: opener, getBoundingClientRect: () => this.#surface.caretRect() };
    const { stop } = tether(element, anchor, 'bottom-start', 6);
    this.#hide = () => {
      stop();
      // The layer would give the focus back too, but not the selection.
      if (element.matches(':focus-within')) this.#surface.focus();
      hide();
    };
    const address = this.#find<HTMLInputElement>('#address');
    address.focus({ preventScroll: true });
    address.select();
  }

  close(): void {
    if (!this.#editing) return;
    this.#editing = undefined;
    this.#hide?.();
    this.#hide = undefined;
    this.#host.requestUpdate();
  }

  view(): unknown {
    if (!this.#editing) return nothing;
    const { href, asksForText, isRefused } = this.#editing;
    const host = this.#host;
    const textField = html`<label>${text(host, 'editor.link-text')}<input id="words" autocomplete="off" /></label>`;
    const removeButton = html`<button type="button" class="remove" @click=${() => this.#remove()}>
      ${text(host, 'editor.link-remove')}
    </button>`;
    return html`<div
      class="link-popup"
      part="link-popup"
      role="dialog"
      tabindex="-1"
      aria-label=${text(host, 'editor.link')}
      @keydown=${this.#onKey}
    >
      <label>
        ${text(host, 'editor.link-address')}
        <input
          id="address"
          dir="ltr"
          inputmode="url"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          placeholder="https://"
          aria-describedby="refusal"
          aria-invalid=${isRefused ? 'true' : nothing}
          .value=${href ?? ''}
        />
      </label>
      <div id="refusal" role="alert">${isRefused ? text(host, 'editor.link-invalid') : nothing}</div>
      ${asksForText ? textField : nothing}
      <div class="actions">
        ${href ? removeButton : nothing}
        <button type="button" class="cancel" @click=${() => this.close()}>${text(host, 'editor.link-cancel')}</button>
        <button type="button" class="apply" @click=${() => this.#apply()}>${text(host, 'editor.link-apply')}</button>
      </div>
    </div>`;
  }

  #apply(): void {
    const editing = this.#editing;
    if (!editing) return;
    const address = this.#find<HTMLInputElement>('#address');
    const typed = address.value.trim();
    if (!typed && editing.href) return this.#remove();
    const href = safeAddress(typed === editing.href ? typed : completeAddress(typed));
    if (!href) {
      editing.isRefused = true;
      this.#host.requestUpdate();
      return address.focus();
    }
    const words = editing.asksForText ? this.#find<HTMLInputElement>('#words').value.trim() : '';
    this.close();
    if (href !== editing.href) this.#surface.run(setLink(href, words || typed));
  }

  #remove(): void {
    this.close();
    this.#surface.run(removeLink);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key, target, shiftKey, isComposing } = event;
    const [first, last] = [this.#find('#address'), this.#find('.apply')];
    if (isComposing) return;
    if (key === 'Enter' && target instanceof HTMLInputElement) this.#apply();
    else if (key === 'Escape') this.close();
    else if (key === 'Tab' && target === (shiftKey ? first : last)) (shiftKey ? last : first).focus();
    else return;
    // This also keeps Enter from submitting the form.
    event.preventDefault();
  };

  #find<Found extends HTMLElement>(selector: string): Found {
    return this.#host.renderRoot.querySelector<Found>(selector)!;
  }
}
