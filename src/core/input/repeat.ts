import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { listen } from '../dom/dom.js';
import { native } from '../dom/native.js';

export interface Repeated {
  /** Returns the milliseconds from the end of one run to the start of the next, or undefined to pause. */
  interval(): number | undefined;
  /** Does the work once. Resolves to false if it failed. */
  run(): Promise<boolean>;
}

/** Failures lengthen the pause up to this many milliseconds, unless the interval itself is longer. */
const SLOWEST = 60_000;
/** `setTimeout` fires immediately for a longer delay than this. */
const LONGEST = 2 ** 31 - 1;

/**
 * Repeats work so that runs never overlap. It pauses while the page is hidden, and doubles the pause after each
 * failure.
 */
export class RepeatController implements ReactiveController {
  /** The number of consecutive runs that have failed. */
  failures = 0;

  readonly #work: Repeated;
  #timer?: ReturnType<typeof setTimeout>;
  #running = false;
  /** When the present pause began. */
  #since?: number;
  #stopListening?: () => void;

  constructor(host: ReactiveControllerHost, work: Repeated) {
    this.#work = work;
    host.addController(this);
  }

  hostConnected(): void {
    this.#stopListening = listen(document, 'visibilitychange', () => this.#schedule());
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#schedule();
  }

  hostUpdated(): void {
    this.#schedule();
  }

  #schedule(): void {
    const interval = this.#stopListening && this.#work.interval();
    clearTimeout(this.#timer);
    if (interval === undefined) {
      this.#since = undefined;
      this.failures = 0;
    }
    if (interval === undefined || this.#running) return;
    this.#since ??= performance.now();
    const pause = Math.max(interval, Math.min(interval * 2 ** this.failures, SLOWEST));
    const left = Math.min(this.#since + pause - performance.now(), LONGEST);
    if (!native(document).hidden) this.#timer = setTimeout(() => void this.#round(), left);
  }

  async #round(): Promise<void> {
    this.#running = true;
    try {
      this.failures = (await this.#work.run()) ? 0 : this.failures + 1;
    } finally {
      this.#running = false;
      this.#since = undefined;
      this.#schedule();
    }
  }
}
