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

/** Where a repeat, a list or a data grid stands on its page. */
export interface IterationStatus {
  /** The row's place from 0, across pages. */
  index: number;
  /** The row's place on the page, from 1. `first`, `last`, `even` and `odd` go by it. */
  count: number;
  first: boolean;
  last: boolean;
  even: boolean;
  odd: boolean;
  /** The `index` of the page's first row. */
  begin: number;
  /** The `index` of the page's last row. */
  end: number;
  step: 1;
  /** The rows on all pages. */
  rowCount: number;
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
