import type { PausableWork } from '../slices.js';

/** One step of the row pipeline. It keeps its result, and works it out again only when one of its inputs has changed. */
export class Stage<Result> {
  cached?: { inputs: readonly unknown[]; result: Result } | undefined;

  /** Whether the stage has a result for these inputs. Inputs are compared by identity. */
  isCurrent(inputs: readonly unknown[]): boolean {
    return !!this.cached?.inputs.every((input, at) => input === inputs[at]);
  }

  /** Returns the result for `inputs`. Work that is abandoned in a pause leaves no result behind. */
  *run(inputs: readonly unknown[], compute: () => PausableWork<Result>): PausableWork<Result> {
    if (this.isCurrent(inputs)) return this.cached!.result;
    // The old result may be large, so it is released before the new one is built.
    this.cached = undefined;
    const result = yield* compute();
    this.cached = { inputs, result };
    return result;
  }
}
