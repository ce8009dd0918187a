import { css, html, nothing, type PropertyValues } from 'lit';
import type { RequestObserver, RequestSetup } from '../../ajax/context.js';
import type { RequestChanges } from '../../ajax/interceptors.js';
import { linkOf } from '../../ajax/plan.js';
import { text } from '../../ajax/text.js';
import { cookieNamed, meta, tokenHeaders } from '../../ajax/tokens.js';
import type { RequestDetail } from '../../ajax/types.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { slotted } from '../../core/element/children.js';
import { FacetryElement } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { loadWatchers } from '../../core/http/fetch-data.js';
import { httpSettings, isExpired, type HttpSettings } from '../../core/http/session.js';
import { showNotice } from '../../core/overlay/notice.js';
import { spinner, spinnerStyles } from '../../core/styles/spinner.js';
import { button, floating } from '../../core/styles/styles.js';
import { slot } from '../../core/styles/view.js';
import { noteErrorListeners } from './error-listeners.js';
import { headersOf } from './page-headers.js';
import { registry, relayTo } from './registry.js';
import { REQUEST_EVENTS } from './request-attributes.js';
import { runScripts } from './run-scripts.js';

const register = registry<AjaxSettings>(
  (request, all) => all.toReversed().map((each) => each.intercept(request)),
  'late',
);

/**
 * Holds the defaults of every request on the page, and fires each request's events again on itself.
 *
 * @slot progress-message - Shown at the top of the window while a request that the user waits for lasts.
 * @slot session-expiration - Shown in a dialog when the session has expired, in place of the built-in notice.
 * @fires {RequestEvent} beforesubmit - A request is next in its queue. Cancel it to send nothing.
 * @fires {RequestEvent} begin - A request leaves.
 * @fires {RequestEvent} ajaxstart - The same as `begin`.
 * @fires {RequestEvent} beforedomupdate - A reply is about to be applied. Cancel it to leave the page as it is.
 * @fires {RequestEvent} success - A reply was applied.
 * @fires {RequestEvent} error - A request failed. A listener replaces the built-in notice.
 * @fires {RequestEvent} redirect - The server sends the user to `detail.location`. Cancel it to stay.
 * @fires {RequestEvent} expired - The session is over, as a request or an element that loads data has found. Cancel it to do nothing about that.
 * @fires {RequestEvent} complete - A request is over, however it ended.
 * @fires {RequestEvent} ajaxend - The same as `complete`.
 */
export class AjaxSettings extends FacetryElement implements HttpSettings {
  static override tag = 'x-ajax-settings';
  static override kind = 'behavior' as const;
  static override events = REQUEST_EVENTS;
  static override misplaced = ':not([slot],x-component-control)';
  static override styles = [
    spinnerStyles,
    css`
      :host {
        display: contents !important;
      }
      [popover],
      dialog {
        ${floating}
      }
      [popover]:popover-open {
        inset: 0.75rem 1rem auto;
        display: flex;
        align-items: center;
        gap: calc(0.6 * var(--x-spacing));
        margin: 0 auto;
        padding: calc(0.5 * var(--x-spacing)) var(--x-spacing);
        pointer-events: none;
        /* A quick reply is no flash. */
        animation: wait 0.2s step-end;
      }
      @keyframes wait {
        from {
          opacity: 0;
        }
      }
      dialog {
        width: 28em;
        padding: calc(1.5 * var(--x-spacing));
        &::backdrop {
          background: var(--x-mask-color);
        }
      }
      form {
        display: flex;
        justify-content: end;
        gap: calc(0.5 * var(--x-spacing));
        margin-top: 1.25em;
      }
      button {
        ${button}
        padding-inline: var(--x-spacing);
      }
    `,
  ];

  /** The address for requests that have no `url`, link or form action. The default is the page's address. */
  @attr.string() url?: string;

  /** The protocol of every request that has no `url`, `method` or link of its own. */
  @attr.oneOf(['html', 'faces']) protocol?: 'html' | 'faces';

  /** Milliseconds after which a request without a whole reply fails. */
  @attr.number({ min: 0 }) timeout?: number;

  /** The header that carries the CSRF token. By default `X-CSRF-Token`. */
  @attr.string() csrfHeader?: string;

  /** The name of the application's own token field. It goes with every POST, and never into an address. */
  @attr.string() csrfField?: string;

  /** The cookie to read the header's token from, in place of the `csrf-token` meta tag. */
  @attr.string() csrfCookie?: string;

  /** More headers for every request and load to the page's own origin, as JSON: `{"X-Requested-With": "XMLHttpRequest"}`. */
  @attr.data() headers?: Record<string, string> | string;

  /** The addresses of the login pages. A reply that was redirected to one fires `expired`. */
  @attr.list() loginUrl: readonly string[] = [];

  /** What a click or a submit does while its sender is busy, where the sender has no `while-busy` of its own. */
  @attr.oneOf(['send', 'ignore']) whileBusy?: 'send' | 'ignore';

  /** Whether PUT, PATCH and DELETE travel as a POST with `_method`. By default they do on pages of Rails and Laravel. */
  @attr.boolean() methodOverride?: boolean;

  /** Runs the scripts in what is re-rendered, once each and in order. They get this tag's `nonce`, if it has one. */
  @attr.boolean() runScripts = false;

  /**
   * What happens after an `expired` event that is not cancelled: a reload is offered, the page reloads at once, or
   * nothing happens.
   */
  @attr.oneOf(['confirm', 'silent', 'none']) sessionExpiration: 'confirm' | 'silent' | 'none' = 'confirm';

  #open = 0;
  #expired = false;
  /** The number of times that a request has succeeded after an expiry, as a sign-in does. */
  #renewals = 0;

  constructor() {
    super();
    register(this);
    whileConnected(this, () => {
      const watch = (loading: Promise<Response>): void => {
        const renewals = this.#renewals;
        // A load that started before a sign-in says nothing about the new session. A failed load is reported by its own
        // element.
        loading.then(
          (response) => renewals === this.#renewals && this.#loaded(response),
          () => {},
        );
      };
      loadWatchers.add(watch);
      httpSettings.add(this);
      return () => {
        loadWatchers.delete(watch);
        httpSettings.delete(this);
      };
    });
  }

  /** @internal */
  extraHeaders(): Record<string, string> {
    return headersOf(this, this.headers);
  }

  /** @internal */
  intercept({ options, target, activator, readsPage }: RequestSetup): RequestChanges {
    const followsPage = !options.url && !options.method && !linkOf(activator ?? target);
    const handlesExpiry = this.sessionExpiration !== 'confirm' || slotted(this, 'session-expiration').length > 0;
    return {
      defaults: { protocol: followsPage ? this.protocol : undefined, timeout: this.timeout },
      page: {
        url: !readsPage || options.action ? this.url : undefined,
        tokenField: this.csrfField,
        tokenHeaders: this.csrfHeader || this.csrfCookie ? () => this.#tokenHeaders() : undefined,
        runScripts: this.runScripts ? (scripts, signal) => runScripts(scripts, signal, this.nonce) : undefined,
        expire: handlesExpiry ? (background) => this.#expire(background) : undefined,
        whileBusy: this.whileBusy,
        methodOverride: this.methodOverride,
      },
      observers: [relayTo(this, REQUEST_EVENTS), this.#observeSession(), this.#observeProgress()],
    };
  }

  protected override view(): unknown {
    const busy = this.#open > 0;
    return html`<div popover="manual" role="status">
        ${busy ? html`${spinner()}${slot('progress-message')}` : nothing}
      </div>
      <dialog role="alertdialog" aria-label=${text(this, 'ajax.expired')}>
        ${slot('session-expiration')}
        <form method="dialog">
          <button>${text(this, 'ajax.close')}</button>
          <button type="button" @click=${() => location.reload()}>${text(this, 'ajax.reload')}</button>
        </form>
      </dialog>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const shown = this.#open > 0 && slotted(this, 'progress-message').length > 0;
    if (this.isConnected) this.renderRoot.querySelector<HTMLElement>('[popover]')?.togglePopover(shown);
  }

  #observeSession(): RequestObserver {
    return {
      onStep: (step, { background }) => {
        if (step === 'expired') this.#expired = true;
        if (step !== 'success' || background || !this.#expired) return;
        this.#expired = false;
        this.#renewals++;
      },
    };
  }

  #observeProgress(): RequestObserver {
    let begun = false;
    return {
      onStep: (step, { background }) => {
        if (background || (step !== 'begin' && (step !== 'complete' || !begun))) return;
        begun = true;
        this.#open += step === 'begin' ? 1 : -1;
        this.requestUpdate();
      },
    };
  }

  /** Checks the response to a load by a table, a tree or another element, or to a connection of `x-push`. */
  #loaded(response: Response): void {
    // Another origin's session is not the page's.
    if (!this.isConnected || response.type !== 'basic' || !isExpired(response)) return;
    this.#expired = true;
    const { status } = response;
    const message = text(this, 'ajax.expired');
    const detail: RequestDetail = { source: this, invalid: false, outcome: 'expired', status, message };
    // If the reloaded page met the same refusal, a silent reload would repeat for ever.
    if (this.emit('expired', { detail, cancelable: true })) this.#expire(true);
  }

  /** Handles an expired session. After a `background` request it never reloads unasked, as the user may be typing. */
  #expire(background: boolean): void {
    if (this.sessionExpiration === 'none') return;
    const reload = (): void => location.reload();
    if (this.sessionExpiration === 'silent' && !background) reload();
    else if (slotted(this, 'session-expiration').length) this.#offerReload();
    else showNotice(this, text(this, 'ajax.expired'), { action: { label: text(this, 'ajax.reload'), run: reload } });
  }

  #offerReload(): void {
    const dialog = this.renderRoot.querySelector('dialog');
    if (this.isConnected && !dialog?.open) dialog?.showModal();
  }

  #tokenHeaders(): Record<string, string> {
    const { csrfCookie, csrfField } = this;
    const field =
      csrfField && native(document).querySelector<HTMLInputElement>(`input[name="${CSS.escape(csrfField)}"]`);
    const token = csrfCookie ? cookieNamed(csrfCookie) : (Object.values(tokenHeaders())[0] ?? (field || null)?.value);
    if (!token && csrfCookie)
      report(this, `there is no cookie "${csrfCookie}" that script may read, so no token is sent.`, 'warn');
    return token ? { [this.csrfHeader ?? meta('_csrf_header') ?? 'X-CSRF-Token']: token } : {};
  }
}

noteErrorListeners(AjaxSettings.prototype);

declare global {
  interface HTMLElementTagNameMap {
    'x-ajax-settings': AjaxSettings;
  }
}
