/** Where a row stands on its page: what `iteration-status-var` names. */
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

/** The status of the row `index`, on a page of `length` rows from `begin`. */
export function iterationStatus(index: number, begin: number, length: number, rowCount: number): IterationStatus {
  const count = index - begin + 1;
  const flags = { first: count === 1, last: count === length, even: count % 2 === 0, odd: count % 2 === 1 };
  return { index, count, ...flags, begin, end: begin + length - 1, step: 1, rowCount };
}
