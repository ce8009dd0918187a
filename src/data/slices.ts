/** Work that can pause. It yields wherever it may, every millisecond or so, and a promise where it would rather wait. */
export type PausableWork<Result = void> = Generator<Promise<unknown> | void, Result, void>;

/** Rows to handle between two chances to pause. */
const STRIDE = 2048;

/** Well below the 50 ms at which a task counts as long, and near one frame. */
const SLICE_MS = 12;

/** Calls `visit` for consecutive ranges that cover `from` up to `to`. A plain function's loop is optimised better. */
export function* inStrides(from: number, to: number, visit: (from: number, to: number) => void): PausableWork {
  for (let at = from; at < to; at += STRIDE) {
    visit(at, Math.min(at + STRIDE, to));
    yield;
  }
}

/**
 * Lets input in. Where there is no `scheduler.yield`, a message is a task of its own, without the delay that browsers
 * give to nested timers.
 */
function nextTask(): Promise<void> {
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

/** Runs work in slices between which the page can paint. What fits the first slice is returned at once. */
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
