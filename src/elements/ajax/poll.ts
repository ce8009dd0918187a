import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { whenRemoved } from '../../core/element/placement.js';
import { RepeatController } from '../../core/input/repeat.js';
import { pollOnce } from './poll-round.js';
import { REQUEST_EVENTS, Requesting } from './request-attributes.js';
import { abortRequests, NOT_REQUEST_CHILD } from './requesting.js';

/**
 * Re-renders parts of the page at a steady interval. With neither `url` nor `action`, it GETs the page. It pauses while
 * the page is hidden, slows down while the server fails, and stops when the session expires.
 *
 * @fires {CustomEvent} timer - Before each request. Cancel it to skip that round.
 * @cssstate busy - The poll's request is waiting or on its way.
 */
export class Poll extends Requesting(NonVisualElement) {
  static override tag = 'x-poll';
  static override events = ['timer', ...REQUEST_EVENTS];
  static override misplaced = NOT_REQUEST_CHILD;

  /** Milliseconds between the end of one request and the start of the next. */
  @attr.number({ min: 10 }) interval = 1000;

  /** Whether polling runs. The server stops it by re-rendering this as false. */
  @attr.boolean() enabled = true;

  readonly #timer: RepeatController = new RepeatController(this, {
    interval: () => (this.enabled && !this.disabled ? this.interval : undefined),
    run: async () => !this.emit('timer', { cancelable: true }) || pollOnce(this, this.#timer),
  });

  constructor() {
    super();
    whenRemoved(this, () => abortRequests(this));
  }

  /** Starts polling. The first request leaves after one interval. */
  start(): void {
    this.enabled = true;
  }

  /** Stops polling. A request that is on its way is still applied. */
  stop(): void {
    this.enabled = false;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-poll': Poll;
  }
}
