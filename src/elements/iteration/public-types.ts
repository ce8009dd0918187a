import type { IterationStatus } from '../../data/iteration-status.js';

export type { IterationStatus };

/** Where `x-for-each` stands. */
export interface LoopStatus {
  /** The item. Null in a loop over numbers. */
  current: unknown;
  /** The item's place from 0, or the number. */
  index: number;
  /** The round, from 1. */
  count: number;
  first: boolean;
  last: boolean;
  /** As the tag gives it, or null. So are `end` and `step`. */
  begin: number | null;
  end: number | null;
  step: number | null;
}

/** Draws an item in place of a template. It returns text, a node or a Lit template. */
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
