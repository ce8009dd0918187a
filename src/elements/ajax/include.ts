import { css, html, nothing, type PropertyValues } from 'lit';
import type { Exchange } from '../../ajax/exchange.js';
import { linkOf, onlyReads, pressedFor } from '../../ajax/plan.js';
import { send } from '../../ajax/request.js';
import { text } from '../../ajax/text.js';
import type { RequestDetail } from '../../ajax/types.js';
import { enterView, readView } from '../../ajax/view.js';
import { formOf } from '../../core/attach-rule.js';
import { attr } from '../../core/attributes.js';
import { FacetryElement, internalsOf, setState } from '../../core/element.js';
import { whenRemoved, whileConnected } from '../../core/lifetime.js';
import { splitList } from '../../core/names.js';
import { ALERT_ICON } from '../../core/notice.js';
import { selfFilling } from '../../core/rerender.js';
import { findById } from '../../core/scope.js';
import { spinner, spinnerStyles } from '../../core/spinner.js';
import { button } from '../../core/styles.js';
import { listen } from '../../core/tree.js';
import { icon } from '../../core/view.js';
import { nearest, roster } from './roster.js';

const enrol = roster<Include>((exchange, includes) => {
  const [around] = includes.includes(exchange.sender as Include) ? [] : nearest(exchange, includes, (each) => [each]);
  around?.serve(exchange);
  for (const each of includes) if (!each.contains(exchange.sender)) each.follow(exchange);
});

let includes = 0;

/** An address that is none stays as it is, for the request to refuse by name. */
const resolve = (address: string, base: string): string =>
  URL.canParse(address, base) ? new URL(address, base).href : address;

/**
 * Loads a view into itself. Forms and commands inside it post to that view, and the reply becomes its next view: a wizard.
 * Its own content shows until the first view is in.
 *
 * @fires {CustomEvent<{ url: string }>} navigate - Another view is showing.
 * @fires {RequestEvent} error - A view could not be loaded, or a request for the next one failed.
 * @cssstate loading - A view is on its way.
 * @cssstate error - A view could not be loaded.
 */
export class Include extends FacetryElement {
  static override tag = 'x-include';
  static override events = ['navigate', 'error'];
  static override styles = [
    spinnerStyles,
    css`
      :host {
        display: block;
      }
      [role] {
        display: flex;
        align-items: center;
        gap: calc(0.5 * var(--x-spacing));
        margin-block: 0.5em;
        color: var(--x-muted-text-color);
        font-family: var(--x-general-family-font);
        font-size: var(--x-general-size-font);
      }
      svg {
        flex: none;
        color: var(--x-error-color);
      }
      button {
        ${button}
        flex: none;
      }
    `,
  ];

  /** The address of the first view. It is a fragment, or a page with an element of this tag's id. */
  @attr.string({ alias: 'src' }) viewId?: string;

  /** Loads the present view again after each request from outside it, unless that has `limit-render`. */
  @attr.boolean() ajaxRendered = false;

  /** The address of the view that shows. */
  #url?: string;
  /** The address that is being loaded, or that could not be. */
  #wanted?: string;
  #failure?: string;
  #loading?: AbortController;
  #submitting = false;
  readonly #queue = `@include ${++includes}`;

  constructor() {
    super();
    enrol(this);
    whileConnected(this, () => {
      // On the window, so that every listener on the way has had the chance to take the submit or to cancel it.
      const stop = listen<SubmitEvent>(
        this.getRootNode() instanceof ShadowRoot ? this.getRootNode() : window,
        'submit',
        (event) => this.#submit(event),
      );
      if (this.#wanted && !this.#loading && !this.#failure) void this.navigate(this.#wanted);
      return stop;
    });
    whenRemoved(this, () => this.#loading?.abort());
  }

  /** Loads another view. A relative address is taken from the present one. The promise tells how it ended. */
  async navigate(url: string): Promise<RequestDetail> {
    const abort = new AbortController();
    this.#loading?.abort();
    [this.#loading, this.#wanted, this.#failure] = [abort, url, undefined];
    this.requestUpdate();
    const detail = await send(
      { sender: this, target: this, background: true, handlesErrors: [() => true] },
      { url: this.#resolve(url), method: 'get', execute: '@none', queue: this.#queue, signal: abort.signal },
      (exchange) => this.#expectView(exchange),
    );
    if (this.#loading !== abort) return detail;
    this.#loading = undefined;
    if (detail.outcome === 'error' || detail.outcome === 'expired') this.#failure = detail.message;
    else if (!abort.signal.aborted) this.#wanted = undefined;
    this.requestUpdate();
    return detail;
  }

  /** Loads the present view again. What the user has typed stays. */
  refresh(): Promise<RequestDetail> {
    return this.navigate(this.#url ?? this.viewId ?? location.href);
  }

  /**
   * Takes a request from inside to the view.
   * @internal
   */
  serve(exchange: Exchange): void {
    const { options, command } = exchange;
    const pressed = pressedFor(exchange);
    const form = formOf(pressed);
    const setting = (name: string): string | null | undefined =>
      pressed.getAttribute(`form${name}`) ?? (this.contains(form) ? form?.getAttribute(name) : undefined);
    const link = linkOf(pressed);
    const reads = onlyReads(exchange);
    const formGets = !options.url && !link && !reads && setting('method')?.toLowerCase() === 'get';
    if (!options.url) options.method ??= link || reads || formGets ? 'get' : 'post';
    options.url = this.#resolve(options.url || link || (!reads && setting('action')) || '');
    // The fields of such a form take the place of the whole query, or a box that is no longer ticked would still be sent.
    if (formGets) options.url = options.url.replace(/\?[^#]*/, '');

    const render = this.#without(exchange);
    const submits = command || link || pressed.matches('form,button,[type=submit],[type=image]');
    if (!render && (!submits || [options.render ?? []].flat().length)) return;
    this.#expectView(exchange, true);
    exchange.watchers.push((step) => step === 'error' && void this.emit('error', { detail: exchange.detail }));
  }

  /**
   * Loads the view again after a request from outside that re-renders this.
   * @internal
   */
  follow(exchange: Exchange): void {
    const other = !(exchange.sender instanceof Include);
    if (!this.#url || !(this.#without(exchange) || (this.ajaxRendered && other && !exchange.options.limitRender)))
      return;
    exchange.watchers.push((step) => step === 'success' && this.isConnected && void this.refresh());
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('viewId') && this.viewId) void this.navigate(resolve(this.viewId, document.baseURI));
    setState(this, 'loading', !!this.#loading);
    setState(this, 'error', !!this.#failure);
    internalsOf(this).ariaBusy = this.#loading ? 'true' : null;
  }

  protected override view(): unknown {
    const retry = html`<button @click=${() => this.navigate(this.#wanted!)}>${text(this, 'ajax.retry')}</button>`;
    const waiting = this.#loading && !this.firstElementChild && !this.textContent.trim();
    return html`${this.#failure ? html`<div role="alert">${icon(ALERT_ICON)}<span>${this.#failure}</span>${retry}</div>` : nothing}
      ${waiting ? html`<div role="status">${spinner()}${text(this, 'ajax.loading')}</div>` : nothing}<slot></slot>`;
  }

  #resolve(address: string): string {
    return resolve(address, this.#url ?? (address ? document.baseURI : location.href));
  }

  /** Takes this tag out of a request's `render`, since its content is not the page's. Returns whether it was there. */
  #without({ options, sender }: Exchange): boolean {
    const names = [options.render ?? []].flat().flatMap(splitList);
    const others = names.filter((name) => findById(sender, name) !== this);
    if (others.length < names.length) options.render = others;
    return others.length < names.length;
  }

  #expectView(exchange: Exchange, byUser = false): void {
    exchange.read = (response, body) =>
      readView(this, response, body, exchange, () => {
        const old = this.#url;
        this.#url = resolve(response.headers.get('Content-Location') ?? '', response.url);
        this.#failure = undefined;
        selfFilling.add(this);
        this.requestUpdate();
        if (byUser) enterView(this, exchange.detail.invalid);
        if (!exchange.detail.invalid && (byUser || old !== this.#url))
          this.emit('navigate', { detail: { url: this.#url } });
      });
  }

  #submit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const { submitter } = event;
    const setting = (name: string): string => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
    const elsewhere = !/^(_self)?$/i.test(setting('target')) || setting('method').toLowerCase() === 'dialog';
    if (event.defaultPrevented || elsewhere || form.closest('x-include') !== this) return;
    event.preventDefault();
    // A second click would send this step's fields on to the next.
    if (this.#submitting) return;
    this.#submitting = true;
    void send({ sender: form, target: form }, { event }).finally(() => (this.#submitting = false));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-include': Include;
  }
}
