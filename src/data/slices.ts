/** Work that can pause. It yields about every millisecond, and yields a promise when it must wait for something. */
export type PausableWork<Result = void> = Generator<Promise<unknown> | void, Result, void>;

/** The number of rows to handle between two chances to pause. */
const STRIDE = 2048;

/** The length of a slice. It is near one frame, and well below the 50 ms at which a task counts as long. */
export const SLICE_MS = 12;

/**
 * Calls `visit` for consecutive ranges from `from` to `to`. Engines optimise a loop in a plain function better than one
 * in a generator.
 */
export function* inStrides(from: number, to: number, visit: (from: number, to: number) => void): PausableWork {
  for (let at = from; at < to; at += STRIDE) {
    visit(at, Math.min(at + STRIDE, to));
    yield;
  }
}

/**
 * Yields to the event loop, so that input is handled. Without `scheduler.yield` it posts a message, which avoids the
 * delay that browsers add to nested timers.
 */
export function nextTask(): Promise<void> {
  const { scheduler } = globalThis as { scheduler?: { yield?(): Promise<void> } };
  if (scheduler?.yield) return scheduler.yield();
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Runs work without a pause. */
export function runWhole<Result>(steps: PausableWork<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/**
 * Runs work in slices, between which the page can paint. If the work fits into the first slice, the result is returned
 * synchronously.
 */
export function runSliced<Result>(steps: PausableWork<Result>, signal?: AbortSignal): Result | Promise<Result> {
  signal?.throwIfAborted();
  const deadline = performance.now() + SLICE_MS;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (step.value ?? performance.now() > deadline)
      return (step.value ?? nextTask()).then(() => runSliced(steps, signal));
  }
}
