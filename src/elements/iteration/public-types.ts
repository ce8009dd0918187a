import type { IterationStatus } from '../../data/iteration-status.js';

export type { IterationStatus };

/** The status of an iteration of `x-for-each`. */
export interface LoopStatus {
  /** The item. It is null in a loop over numbers. */
  current: unknown;
  /** The item's index from 0 or, in a loop over numbers, the number. */
  index: number;
  /** The number of this iteration, from 1. */
  count: number;
  first: boolean;
  last: boolean;
  /** The tag's `begin`, or null if that is not set. The same goes for `end` and `step`. */
  begin: number | null;
  end: number | null;
  step: number | null;
}

/** Renders an item instead of a template. It returns text, a node or a Lit template. */
export type ItemRenderer<Status = IterationStatus> = (
  item: never,
  place: { rowIndex: number; rowKey: string; status: Status },
) => unknown;

/** The `detail` of `statechange`. */
export interface StateChangeDetail {
  state: string;
  oldState: string;
  outcome: string;
}
