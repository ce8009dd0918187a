// Finds the rows that two lists have in common, by their identity.
import type { RowSet } from './row-model.js';

/** Rows that follow one another in both lists. They start at `from` in the old list, and at `to` in the new one. */
export interface Run {
  from: number;
  to: number;
  length: number;
}

/** After this many steps over rows that differ, starting afresh is about as quick. */
const MAX_STEPS = 100_000;

const NONE: ReadonlySet<unknown> = new Set();

export const sizeOf = ({ rows, indexes }: RowSet): number => (indexes ?? rows).length;

const rowAt = ({ rows, indexes }: RowSet, at: number): unknown => rows[indexes ? indexes[at]! : at];

function commonLength(old: RowSet, from: number, now: RowSet, to: number, stale: ReadonlySet<unknown>): number {
  const most = Math.min(sizeOf(old) - from, sizeOf(now) - to);
  const hasStale = stale.size > 0;
  let length = 0;
  // The usual case has a loop of its own, which is much faster.
  if (!hasStale && !old.indexes && !now.indexes) {
    const [oldRows, rows] = [old.rows, now.rows];
    while (length < most && rows[to + length] === oldRows[from + length]) length++;
    return length;
  }
  for (; length < most; length++) {
    const row = rowAt(now, to + length);
    if (row !== rowAt(old, from + length) || (hasStale && stale.has(row))) break;
  }
  return length;
}

/**
 * Returns ascending runs of common rows, or nothing if the lists differ too much. A row that has moved is in no run,
 * so it counts as removed in one place and added in another.
 *
 * @param stale - Rows that must be in no run, because they have been changed in place.
 */
export function matchRows(old: RowSet, now: RowSet, stale = NONE): Run[] | undefined {
  const [oldSize, size] = [sizeOf(old), sizeOf(now)];
  const runs: Run[] = [];
  let steps = 0;

  /** Looks ahead in both lists in turn, and returns the nearest positions at which they have the same row. */
  function nextMatch(from: number, to: number): [from: number, to: number] {
    const [seenOld, seenNow] = [new Map<unknown, number>(), new Map<unknown, number>()];
    for (; (from < oldSize || to < size) && steps++ < MAX_STEPS; from++, to++) {
      if (from < oldSize && !stale.has(rowAt(old, from))) {
        const row = rowAt(old, from);
        if (seenNow.has(row)) return [from, seenNow.get(row)!];
        seenOld.set(row, from);
      }
      if (to < size) {
        const row = rowAt(now, to);
        if (seenOld.has(row)) return [seenOld.get(row)!, to];
        seenNow.set(row, to);
      }
    }
    return [oldSize, size];
  }

  for (let from = 0, to = 0; from < oldSize && to < size;) {
    const length = commonLength(old, from, now, to, stale);
    if (length) runs.push({ from, to, length });
    [from, to] = nextMatch(from + length, to + length);
  }
  return steps > MAX_STEPS ? undefined : runs;
}

/** Returns the positions in the old list or in the new one that no run covers. `size` is the length of that list. */
export function unmatched(runs: readonly Run[], side: 'from' | 'to', size: number): Uint32Array {
  const positions = new Uint32Array(runs.reduce((rest, { length }) => rest - length, size));
  let count = 0;
  let at = 0;
  for (const run of runs) {
    while (at < run[side]) positions[count++] = at++;
    at += run.length;
  }
  while (at < size) positions[count++] = at++;
  return positions;
}
