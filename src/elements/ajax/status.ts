import { css, html, nothing, type PropertyValues } from 'lit';
import type { RequestContext, RequestObserver, Step } from '../../ajax/context.js';
import { clearsErrors } from '../../ajax/failure-notices.js';
import { text } from '../../ajax/text.js';
import type { RequestDetail } from '../../ajax/types.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { isBlocked } from '../../core/overlay/layers.js';
import { ALERT_ICON, CLOSE_ICON } from '../../core/overlay/notice.js';
import { part } from '../../core/styles/parts.js';
import { spinner, spinnerStyles } from '../../core/styles/spinner.js';
import { button } from '../../core/styles/styles.js';
import { icon } from '../../core/styles/view.js';
import { findById } from '../../core/template/scope.js';
import { nearest, registry } from './registry.js';

type State = 'start' | 'stop' | 'error';

const scopesOf = (status: Status): unknown[] =>
  status.for.length
    ? status.for.map((id) => findById(status, id) ?? report(status, `for: nothing has the id "${id}".`))
    : [native(status.parentElement)?.closest('x-region,form') ?? document];

const register = registry<Status>((request, statuses) => {
  const { options, sender } = request;
  const name = options.status;
  const showing = name
    ? statuses.filter((status) => status.name === name || status === findById(sender, name))
    : nearest(request, statuses, (status) => (status.name ? [] : scopesOf(status)));
  if (name && !showing.length) report(sender, `no <x-status> has the name or the id "${name}".`);
  return { observers: showing.map((status) => status.observe()) };
}, 'late');

/**
 * Shows that requests are under way, or that one has failed. It serves the requests that name it in `status`. Without a
 * name, it serves its region, its form or the page, whichever is nearest.
 *
 * @slot start - What to show during a request.
 * @slot stop - What to show at rest.
 * @slot error - What to show after a failure.
 * @fires {CustomEvent} start - The status has turned busy.
 * @fires {CustomEvent} stop - The last of its requests is over, however that ended.
 * @fires {RequestEvent} success - The reply to one of its requests was applied.
 * @fires {RequestEvent} error - One of its requests failed.
 * @csspart start - What shows during a request.
 * @csspart stop - What shows at rest.
 * @csspart error - What shows after a failure.
 * @cssstate busy - The status shows `start`.
 * @cssstate error - The status shows `error`.
 */
export class Status extends FacetryElement {
  static override tag = 'x-status';
  static override kind = 'behavior' as const;
  static override events = ['start', 'stop', 'success', 'error'];
  static override parts = ['start', 'stop', 'error'];
  static override misplaced = ':not([slot],x-ajax,x-support,x-component-control)';
  static override styles = [
    spinnerStyles,
    css`
      :host {
        display: inline-block;
        color: var(--x-muted-text-color);
        font-family: var(--x-general-family-font);
        font-size: var(--x-general-size-font);
        vertical-align: middle;
      }
      [role] > span {
        display: flex;
        align-items: center;
        gap: calc(0.45 * var(--x-spacing));
      }
      [role='alert'] {
        color: var(--x-error-color);
      }
      svg {
        flex: none;
      }
      button {
        ${button}
        flex: none;
        width: 1.75em;
        height: 1.75em;
        margin-block: -0.25em;
        padding: 0;
        border-color: transparent;
        background-color: transparent;
        color: inherit;
      }
    `,
  ];

  /** Makes the status serve only the requests that give this name in `status`. */
  @attr.string() name?: string;

  /** The ids of elements. The status serves their requests, and those from inside them. */
  @attr.list() for: readonly string[] = [];

  /** The text during a request, beside a spinner. The default is “Loading…”. If it is empty, nothing is shown. */
  @attr.string() startText?: string;

  /** The text while no request is under way. */
  @attr.string() stopText?: string;

  /**
   * The text after a failure. The default is the cause. If it is empty, the built-in notice shows the failure instead.
   */
  @attr.string() errorText?: string;

  /**
   * The milliseconds that a request must last before the status turns busy, so that a quick request causes no flicker.
   */
  @attr.number({ min: 0 }) delay = 0;

  #started = false;
  #open = 0;
  /** The errors that show, by the key of the action that failed. One from `error()` has an empty key. */
  readonly #failures = new Map<string, Partial<RequestDetail>>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    register(this);
    whileConnected(this, () => () => this.#clearTimer());
  }

  /** Makes the status busy, as for work other than a request. */
  start(): void {
    this.#failures.clear();
    this.#setBusy(true);
  }

  /** Makes the status idle, and removes any error. */
  stop(): void {
    this.#failures.clear();
    this.#setBusy(false);
  }

  /** Shows an error, until the next request or until the user dismisses it. */
  error(message?: string): void {
    this.#fail('', { message });
    this.#setBusy(false);
  }

  /** @internal */
  observe(): RequestObserver {
    let begun = false;
    const clear = clearsErrors((key) => this.#hide(key));
    const onStep = (step: Step, request: RequestContext): void => {
      const { detail, background, action } = request;
      clear(step, request);
      if (step === 'begin') {
        begun = true;
        this.#open++;
        if (!background) this.#hide('');
        if (this.delay) this.#timer ??= setTimeout(() => this.#setBusy(true), this.delay);
        else this.#setBusy(true);
        this.requestUpdate();
      } else if (step === 'error') this.#fail(action.key, detail);
      else if (step === 'success') this.emit('success', { detail });
      else if (step === 'complete' && begun) {
        this.#open--;
        this.#scheduleIdle();
      }
    };
    return { onStep, showsError: () => this.#showsErrors() };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    setState(this, 'busy', this.#state === 'start');
    setState(this, 'error', this.#state === 'error');
  }

  protected override view(): unknown {
    const state = this.#state;
    const { startText = text(this, 'ajax.loading') } = this;
    const causes = [...this.#failures.values()].map(({ message }) => message ?? text(this, 'ajax.failed'));
    const errorText = this.errorText ?? [...new Set(causes)].join(' ');
    const content = {
      start: startText && html`${spinner()}${startText}`,
      stop: this.stopText,
      error: errorText && html`${icon(ALERT_ICON)}${errorText}`,
    }[state];
    const dismiss = html`<button aria-label=${text(this, 'ajax.close')} @click=${this.stop}>
      ${icon(CLOSE_ICON)}
    </button>`;
    const shown = html`<span ${part(this, state)}
      ><slot name=${state}>${content}</slot>${state === 'error' && this.#hasErrorContent() ? dismiss : nothing}</span
    >`;
    return html`<div role="status">${state === 'error' ? nothing : shown}</div>
      <div role="alert">${state === 'error' ? shown : nothing}</div>`;
  }

  get #state(): State {
    return this.#failures.size ? 'error' : this.#started ? 'start' : 'stop';
  }

  #hasErrorContent(): boolean {
    return this.errorText !== '' || !!this.querySelector(':scope>[slot=error]');
  }

  /** A status that is hidden, or behind a modal dialog, cannot show the user an error. */
  #showsErrors(): boolean {
    return this.#hasErrorContent() && this.checkVisibility() && !isBlocked(this);
  }

  /** Takes away the error of one action. Returns a function that brings it back. */
  #hide(key: string): () => void {
    const failure = this.#failures.get(key);
    this.#failures.delete(key);
    this.requestUpdate();
    return () => {
      if (failure && !this.#failures.has(key)) this.#failures.set(key, failure);
      this.requestUpdate();
    };
  }

  #fail(key: string, detail: Partial<RequestDetail>): void {
    this.#failures.set(key, detail);
    this.requestUpdate();
    this.emit('error', { detail });
  }

  /**
   * Becomes idle after the queue has started its next request, if any, so that consecutive requests count as one busy
   * period.
   */
  #scheduleIdle(): void {
    if (!this.#open && (this.#started || this.#timer)) setTimeout(() => this.#open || this.#setBusy(false));
  }

  #clearTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #setBusy(started: boolean): void {
    this.#clearTimer();
    this.requestUpdate();
    if (started === this.#started) return;
    this.#started = started;
    this.emit(started ? 'start' : 'stop');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-status': Status;
  }
}
