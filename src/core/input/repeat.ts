import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { listen } from '../dom/dom.js';
import { native } from '../dom/native.js';

export interface Repeated {
  /** Milliseconds from the end of one round to the start of the next. Nothing, to rest. */
  interval(): number | undefined;
  /** One round. It gives false if it failed. */
  run(): Promise<boolean>;
}

/** Failures slow it down to one round a minute, unless its own interval is longer. */
const SLOWEST = 60_000;
/** `setTimeout` fires at once for anything longer. */
const LONGEST = 2 ** 31 - 1;

/** Runs rounds that never overlap. It rests while the page is hidden, and doubles its pause with each failure. */
export class RepeatController implements ReactiveController {
  /** The number of rounds in a row that have failed. */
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
    this.#stopListening = void this.#stopListening?.();
    this.#schedule();
  }

  hostUpdated(): void {
    this.#schedule();
  }

  #schedule(): void {
    const interval = this.#stopListening && this.#work.interval();
    clearTimeout(this.#timer);
    if (interval === undefined) [this.#since, this.failures] = [undefined, 0];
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
      [this.#running, this.#since] = [false, undefined];
      this.#schedule();
    }
  }
}
