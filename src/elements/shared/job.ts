import { runSliced, type PausableWork } from '../../data/slices.js';
import { LatestLoad } from './latest-load.js';

/** Runs one piece of work at a time, in time slices. Starting new work cancels the old, whose result is discarded. */
export class Job {
  readonly #latest = new LatestLoad();
  #waiters: ((finished: boolean) => void)[] = [];

  /** `failed` is called with any error that the work throws. */
  constructor(private readonly failed: (error: unknown) => void) {}

  get isRunning(): boolean {
    return this.#latest.isRunning;
  }

  /** While work is running, this is a promise that resolves to true if it finishes, and to false if it is cancelled. */
  get settled(): Promise<boolean> | undefined {
    return this.isRunning ? new Promise((resolve) => this.#waiters.push(resolve)) : undefined;
  }

  /** Starts the work. If it completes within the first slice, `done` is called synchronously. */
  run<Result>(steps: PausableWork<Result>, done: (result: Result) => void): void {
    this.cancel();
    this.#latest.run(
      (signal) => runSliced(steps, signal),
      (result) => {
        this.#wake(true);
        done(result);
      },
      (error) => {
        this.#wake(true);
        this.failed(error);
      },
    );
  }

  cancel(): void {
    this.#latest.cancel();
    this.#wake(false);
  }

  #wake(finished: boolean): void {
    for (const resolve of this.#waiters.splice(0)) resolve(finished);
  }
}
