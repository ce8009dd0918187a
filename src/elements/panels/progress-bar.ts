import { css, html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { slotted } from '../../core/element/children.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { observeContent } from '../../core/element/observe-content.js';
import { whenRemoved } from '../../core/element/placement.js';
import { report } from '../../core/element/report.js';
import { languageOf } from '../../core/i18n/messages.js';
import { RepeatController } from '../../core/input/repeat.js';
import { part, parts } from '../../core/styles/parts.js';
import { pollOnce } from '../ajax/poll-round.js';
import { REQUEST_EVENTS, Requesting } from '../ajax/request-attributes.js';
import { abortRequests } from '../ajax/requesting.js';
import { submitForm, Switching, switchTypeOf } from '../ajax/switching.js';
import { isEmpty } from './content.js';
import { text } from './text.js';

/**
 * Shows the progress of a job. In the mode `ajax`, it re-renders itself at an interval until the job is done.
 *
 * @fires {CustomEvent} finish - The value has reached `max-value`.
 * @slot - The text above the bar, in place of `label`.
 * @slot initial - Shows in place of the bar while there is no value, or one below `min-value`.
 * @slot finish - Shows in place of the bar once the value has reached `max-value`.
 * @csspart progress - The share that is done.
 * @csspart remaining - The track that it fills.
 * @cssstate finished - The value has reached `max-value`.
 * @cssstate busy - A request of its own is waiting or on its way.
 */
export class ProgressBar extends Switching(Requesting(FacetryElement)) {
  static override tag = 'x-progress-bar';
  static override parts = ['progress', 'remaining'];
  static override events = ['finish', ...REQUEST_EVENTS];
  static override styles = css`
    :host {
      display: block;
    }
    .text {
      display: flex;
      justify-content: space-between;
      gap: var(--x-spacing);
      margin-bottom: 0.4em;
      color: var(--x-general-text-color);
      font-family: var(--x-general-family-font);
      font-size: var(--x-general-size-font);
      font-weight: 500;
    }
    .share {
      color: var(--x-muted-text-color);
      font-variant-numeric: tabular-nums;
      font-weight: 400;
      white-space: nowrap;
    }
    [role] {
      height: 0.5rem;
      border-radius: calc(var(--x-control-border-radius) * 3);
      background: var(--x-panel-border-color);
      overflow: hidden;
    }
    .done {
      height: 100%;
      border-radius: inherit;
      background: var(--x-accent-color);
    }
    .unknown {
      width: 35%;
      margin-inline-start: 32.5%;
    }
    @media (prefers-reduced-motion: no-preference) {
      .done {
        transition: width 0.25s;
      }
      .unknown {
        animation: sweep 1.5s ease-in-out infinite;
      }
    }
    @media (forced-colors: active) {
      [role] {
        border: 1px solid;
      }
      .done {
        background: Highlight;
      }
    }
    @keyframes sweep {
      from {
        margin-inline-start: -35%;
      }
      to {
        margin-inline-start: 100%;
      }
    }
  `;

  /** The job's progress. Without a value, the bar is indeterminate. */
  @attr.number() value?: number;

  /** The value at the start. */
  @attr.number() minValue = 0;

  /** The value at the end. */
  @attr.number() maxValue = 100;

  /** The text above the bar, and its name for screen readers. */
  @attr.string() label?: string;

  /** Milliseconds between the end of one request and the start of the next. */
  @attr.number({ min: 10 }) interval = 1000;

  /** Whether the bar polls. The server can turn polling on or off by re-rendering this attribute. */
  @attr.boolean() enabled = true;

  #wasFinished?: boolean;
  /** True after the single reply of the mode `ajax-lazy`, or the single submit of the mode `server`. */
  #isDone = false;

  readonly #timer: RepeatController = new RepeatController(this, {
    interval: () => {
      const polls = this.isEnabled() && switchTypeOf(this, this.switchType) !== 'client';
      return polls && !this.#finished && !this.#isDone ? this.interval : undefined;
    },
    run: async () => {
      if (this.switchType === 'server') {
        this.#isDone = submitForm(this, [], this.url, true);
        return true;
      }
      const answered = await pollOnce(this, this.#timer, { render: ['@this', ...this.render] });
      this.#isDone = answered && this.switchType === 'ajax-lazy';
      return answered;
    },
  });

  constructor() {
    super();
    observeContent(this);
    whenRemoved(this, () => abortRequests(this));
  }

  /** Returns the current value. */
  getValue(): number | undefined {
    return this.value;
  }

  /** Sets the value. */
  setValue(value: number | undefined): void {
    this.value = value;
  }

  /** Starts polling. The first request is sent after one interval. */
  enable(): void {
    this.enabled = true;
  }

  /** Stops polling. The reply to a request that was already sent is still applied. */
  disable(): void {
    this.enabled = false;
  }

  /** Returns true if polling is turned on. */
  isEnabled(): boolean {
    return this.enabled && !this.disabled;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('enabled') || changed.has('switchType')) this.#isDone = false;
    if (this.maxValue < this.minValue)
      report(this, `max-value="${this.maxValue}" is less than min-value="${this.minValue}".`);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const was = this.#wasFinished;
    this.#wasFinished = this.#finished;
    setState(this, 'finished', this.#finished);
    // The event fires after this update, so that a listener may set the value again.
    if (this.#finished && was === false) queueMicrotask(() => this.emit('finish'));
  }

  protected override view(): unknown {
    const { value, minValue: min, maxValue: max, label } = this;
    const stage = this.#finished ? 'finish' : value === undefined || value < min ? 'initial' : undefined;
    if (stage && slotted(this, stage).length) return html`<slot name=${stage}></slot>`;
    const known = value !== undefined;
    const share = this.#finished ? 1 : known && value > min ? (value - min) / (max - min) : 0;
    // The percentage is rounded down, so that it shows 100% only at the end. The tiny addend absorbs floating-point
    // error.
    const percent = (Math.floor(share * 100 + 1e-9) / 100).toLocaleString(languageOf(this), { style: 'percent' });
    const labelled = !!label || !isEmpty(this);
    const caption = html`<div class="text">
      <span id="label">${isEmpty(this) ? label : html`<slot></slot>`}</span>
      <span class="share" aria-hidden="true">${known ? percent : nothing}</span>
    </div>`;
    const width = { style: known ? `width:${share * 100}%` : '' };
    return html`${labelled ? caption : nothing}
      <div
        role="progressbar"
        aria-labelledby=${labelled ? 'label' : nothing}
        aria-label=${labelled ? nothing : text(this, 'panel.progress')}
        aria-valuemin=${min}
        aria-valuemax=${max}
        aria-valuenow=${known ? Math.min(Math.max(value, min), max) : nothing}
        ${part(this, 'remaining')}
      >
        <div class="done ${known ? '' : 'unknown'}" ${parts([[this, 'progress'], width], {}, true)}></div>
      </div>`;
  }

  get #finished(): boolean {
    return this.value !== undefined && this.value >= this.maxValue;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-progress-bar': ProgressBar;
  }
}
