import { runSliced, type PausableWork } from '../../data/slices.js';

/** Runs one piece of work at a time, in time slices. Starting new work cancels the old, whose result is discarded. */
export class Job {
  #current?: AbortController;
  #waiters: ((finished: boolean) => void)[] = [];

  /** @param failed - Told of what the work throws. */
  constructor(private readonly failed: (error: unknown) => void) {}

  get isRunning(): boolean {
    return !!this.#current;
  }

  /** While work is running, this is a promise that resolves to true if it finishes, and to false if it is cancelled. */
  get settled(): Promise<boolean> | undefined {
    return this.#current && new Promise((resolve) => this.#waiters.push(resolve));
  }

  /** Starts the work. If it completes within the first slice, `done` is called synchronously. */
  run<Result>(steps: PausableWork<Result>, done: (result: Result) => void): void {
    this.cancel();
    const { signal } = (this.#current = new AbortController());
    const end = <Value>(tell: (value: Value) => void, value: Value): void => {
      if (signal.aborted) return;
      this.#current = undefined;
      this.#wake(true);
      tell(value);
    };
    let result: Result | Promise<Result>;
    try {
      result = runSliced(steps, signal);
    } catch (error) {
      return end(this.failed, error);
    }
    if (!(result instanceof Promise)) return end(done, result);
    result.then(
      (value) => end(done, value),
      (error) => end(this.failed, error),
    );
  }

  cancel(): void {
    this.#current?.abort();
    this.#current = undefined;
    this.#wake(false);
  }

  #wake(finished: boolean): void {
    for (const resolve of this.#waiters.splice(0)) resolve(finished);
  }
}
