/** The longest wait that `setTimeout` can hold. It would end a longer one at once. */
const MAX_WAIT = 2 ** 31 - 1;

/** A timer that can be paused. */
export class Countdown {
  readonly #done: () => void;
  #left = Infinity;
  #since = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(done: () => void) {
    this.#done = done;
  }

  /** Sets the milliseconds that are left, and pauses. */
  reset(time: number): void {
    this.pause();
    this.#left = time;
  }

  resume(): void {
    if (this.#timer !== undefined || this.#left > MAX_WAIT) return;
    this.#since = performance.now();
    this.#timer = setTimeout(this.#done, this.#left);
  }

  pause(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#left -= performance.now() - this.#since;
  }
}
