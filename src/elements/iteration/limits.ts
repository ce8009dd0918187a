export const MAX_ITERATIONS = 100_000;
export const MAX_DEPTH = 64;

/** Is thrown when a loop cannot be drawn as the author wrote it. The message says why. */
export class LoopError extends Error {}

export const tooMany = (count: string, advice: string): LoopError =>
  new LoopError(`${count} rounds are past the limit of 100,000. ${advice}`);

interface IterationCount {
  iterations: Map<Element, number>;
  total: number;
  stopped?: boolean;
}

/** For each outermost loop, the iterations that its nested loops have drawn during the current task. */
const counts = new Map<Element, IterationCount>();

/**
 * Returns true if another loop inside the same outermost loop has hit a limit during this task. The remaining loops
 * then stop too, since each of them could do as much work again.
 *
 * @param around - The loops around one, the outermost last.
 */
export const isStopped = (around: readonly Element[]): boolean => !!counts.get(around.at(-1)!)?.stopped;

/** Counts the iterations of a nested loop. Throws a `LoopError` if the depth or the total is past its limit. */
export function countIterations(loop: Element, around: readonly Element[], iterations: number): void {
  const outermost = around.at(-1);
  if (!outermost) return;
  if (!counts.size) setTimeout(() => counts.clear());
  const count: IterationCount = counts.get(outermost) ?? { iterations: new Map(), total: 0 };
  counts.set(outermost, count);
  count.total += iterations - (count.iterations.get(loop) ?? 0);
  count.iterations.set(loop, iterations);
  count.stopped = around.length >= MAX_DEPTH || count.total > MAX_ITERATIONS;
  if (!count.stopped) return;
  throw new LoopError(
    around.length >= MAX_DEPTH
      ? `it is nested deeper than the limit of ${MAX_DEPTH}. A template or a renderer may include itself without end.`
      : `the loops inside one <${outermost.localName}> are together past the limit of 100,000 rounds. Page the outer one.`,
  );
}
