export const MAX_ROUNDS = 100_000;
export const MAX_DEPTH = 64;

/** What an author asked for cannot be drawn. The message says why. */
export class Refusal extends Error {}

export const tooMany = (rounds: string, advice: string): Refusal =>
  new Refusal(`${rounds} rounds are past the limit of 100,000. ${advice}`);

interface Tally {
  rounds: Map<Element, number>;
  total: number;
  stopped?: boolean;
}

/** What the loops inside each outermost one have drawn during this task. */
const tallies = new Map<Element, Tally>();

/**
 * Whether a loop inside the same outermost one was refused during this task. Each of the others could go as far again.
 *
 * @param around - The loops around one, the outermost last.
 */
export const isStopped = (around: readonly Element[]): boolean => !!tallies.get(around.at(-1)!)?.stopped;

/** Counts the rounds of a nested loop. Throws a `Refusal` past a limit. */
export function admit(loop: Element, around: readonly Element[], rounds: number): void {
  const outermost = around.at(-1);
  if (!outermost) return;
  if (!tallies.size) setTimeout(() => tallies.clear());
  const tally: Tally = tallies.get(outermost) ?? { rounds: new Map(), total: 0 };
  tallies.set(outermost, tally);
  tally.total += rounds - (tally.rounds.get(loop) ?? 0);
  tally.rounds.set(loop, rounds);
  tally.stopped = around.length >= MAX_DEPTH || tally.total > MAX_ROUNDS;
  if (!tally.stopped) return;
  throw new Refusal(
    around.length >= MAX_DEPTH
      ? `it is nested deeper than the limit of ${MAX_DEPTH}. A template or a renderer may include itself without end.`
      : `the loops inside one <${outermost.localName}> are together past the limit of 100,000 rounds. Page the outer one.`,
  );
}
