/** A row's position on its page. This is the value of the variable that `iteration-status-var` names. */
export interface IterationStatus {
  /** The row's index from 0, across all pages. */
  index: number;
  /** The row's position on the page, from 1. `first`, `last`, `even` and `odd` are based on it. */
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
  /** The number of rows on all pages. */
  rowCount: number;
}

/** Returns the status of the row `index`, on a page of `length` rows that starts at `begin`. */
export function iterationStatus(index: number, begin: number, length: number, rowCount: number): IterationStatus {
  const count = index - begin + 1;
  const flags = { first: count === 1, last: count === length, even: count % 2 === 0, odd: count % 2 === 1 };
  return { index, count, ...flags, begin, end: begin + length - 1, step: 1, rowCount };
}
