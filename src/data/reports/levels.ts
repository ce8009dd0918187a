// Reads the entries of `groupBy` and `pivotBy`.

export const DATE_UNITS = ['year', 'quarter', 'month', 'week', 'day'] as const;
export type DateUnit = (typeof DATE_UNITS)[number];

/** The most entries that `groupBy` or `pivotBy` may have. */
export const MAX_LEVELS = 8;

/** The most columns that a pivot may generate: its combinations of values times its summaries. */
export const MAX_PIVOT_COLUMNS = 1000;

/** Splits an entry such as `date:month` into a column's id and a unit. */
export function parseLevel(level: string): { columnId: string; unit?: DateUnit } {
  const unit = DATE_UNITS.find((each) => level.endsWith(`:${each}`));
  return unit ? { columnId: level.slice(0, -unit.length - 1), unit } : { columnId: level };
}
