/** The value of a date range chooser. Both ends are included. */
export interface DateRangeValue {
  /** The first date as ISO text. Empty text means that the range has no start. */
  start: string;
  /** The last date as ISO text. Empty text means that the range has no end. */
  end: string;
}

export const ENDS = ['start', 'end'] as const;
export type End = (typeof ENDS)[number];

/** ISO 8601 writes this for an open end of an interval. */
export const OPEN_END = '..';

/** Returns a range, or null if it has neither end. */
export const rangeOf = (start: string, end: string): DateRangeValue | null => (start || end ? { start, end } : null);

/** Writes a range as an ISO interval, such as `2026-01-01/2026-01-31` or `2026-01-01/..`. */
export const writeInterval = (range: DateRangeValue | null): string =>
  range ? ENDS.map((end) => range[end] || OPEN_END).join('/') : '';
