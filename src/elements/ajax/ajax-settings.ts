import { css, html, nothing, type PropertyValues } from 'lit';
import type { RequestObserver, RequestSetup } from '../../ajax/context.js';
import type { RequestChanges } from '../../ajax/interceptors.js';
import { decode } from '../../ajax/markup.js';
import { linkOf } from '../../ajax/plan.js';
import { isExpired } from '../../ajax/session.js';
import { text } from '../../ajax/text.js';
import { meta, tokenHeaders } from '../../ajax/tokens.js';
import type { RequestDetail } from '../../ajax/types.js';
import { attr } from '../../core/attributes.js';
import { loadWatchers } from '../../core/body.js';
import { slotted } from '../../core/children.js';
import { FacetryElement } from '../../core/element.js';
import { whileConnected } from '../../core/lifetime.js';
import { showNotice } from '../../core/notice.js';
import { report } from '../../core/report.js';
import { spinner, spinnerStyles } from '../../core/spinner.js';
import { button, floating } from '../../core/styles.js';
import { slot } from '../../core/view.js';
import { noteErrorListeners } from './error-listeners.js';
import { REQUEST_EVENTS } from './requesting.js';
import { registry, relayTo } from './registry.js';
import { runScripts } from './run-scripts.js';

const register = registry<AjaxSettings>(
  (request, all) => all.toReversed().map((each) => each.intercept(request)),
  'late',
);

function cookieNamed(name: string): string | undefined {
  const pair = document.cookie.split('; ').find((each) => each.startsWith(`${name}=`));
  return pair && decode(pair.slice(name.length + 1));
}

/**
 * Holds the defaults of every request on the page, and fires each one's events again.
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
export class AjaxSettings extends FacetryElement {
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

  /** Where a request goes that has no `url`, no link and no form action to follow, in place of the page. */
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

  /** Runs the scripts in what is re-rendered, once each and in order. They get this tag's `nonce`, if it has one. */
  @attr.boolean() runScripts = false;

  /** What follows an `expired` that nobody cancels: the offer of a reload, a reload at once, or nothing. */
  @attr.oneOf(['confirm', 'silent', 'none']) sessionExpiration: 'confirm' | 'silent' | 'none' = 'confirm';

  #open = 0;
  #expired = false;
  /** How often a request has succeeded after an expiry, as a sign-in does. */
  #renewals = 0;

  constructor() {
    super();
    register(this);
    whileConnected(this, () => {
      const watch = (loading: Promise<Response>): void => {
        const renewals = this.#renewals;
        // What left before a sign-in says nothing of the new session. A failure is for its element to tell.
        loading.then(
          (response) => renewals === this.#renewals && this.#loaded(response),
          () => {},
        );
      };
      loadWatchers.add(watch);
      return () => loadWatchers.delete(watch);
    });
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
        expire: handlesExpiry ? () => this.#expire() : undefined,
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

  /** A table, a tree or another element has loaded its data, or `x-push` has connected. */
  #loaded(response: Response): void {
    // Another origin's session is not the page's.
    if (!this.isConnected || response.type !== 'basic' || !isExpired(response)) return;
    this.#expired = true;
    const { status } = response;
    const message = text(this, 'ajax.expired');
    const detail: RequestDetail = { source: this, invalid: false, outcome: 'expired', status, message };
    if (!this.emit('expired', { detail, cancelable: true }) || this.sessionExpiration === 'none') return;
    // Never silent: if the reloaded page met the same refusal, it would reload for ever.
    if (slotted(this, 'session-expiration').length) this.#offerReload();
    else showNotice(this, message, { label: text(this, 'ajax.reload'), run: () => location.reload() });
  }

  #expire(): void {
    if (this.sessionExpiration === 'silent') location.reload();
    else if (this.sessionExpiration === 'confirm') this.#offerReload();
  }

  #offerReload(): void {
    const dialog = this.renderRoot.querySelector('dialog');
    if (this.isConnected && !dialog?.open) dialog?.showModal();
  }

  #tokenHeaders(): Record<string, string> {
    const { csrfCookie, csrfField } = this;
    const field = csrfField && document.querySelector<HTMLInputElement>(`input[name="${CSS.escape(csrfField)}"]`);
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
