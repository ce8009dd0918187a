// What a table may ask for beyond a page of rows, and what a server answers. The browser and the server share it.

export const SUMMARY_NAMES = ['sum', 'avg', 'min', 'max', 'count', 'count-distinct'] as const;
export type SummaryName = (typeof SUMMARY_NAMES)[number];

/** Sums up the values of some rows. Rows whose value is blank are left out of both arrays. */
export type SummaryFunction = (values: never[], rows: never[]) => unknown;

/** The value that a group's rows share. It is `null` for blanks, and for dates the ISO day on which their period starts. */
export type GroupValue = string | number | boolean | null;

/** The results of summing up rows, by column id. */
export type Summaries = Readonly<Record<string, unknown>>;

/** The optional parts of a table's query. Each is present only while its feature is in use. */
export interface ReportQuery {
  /** The function that sums up each column, by the column's id. */
  summaries?: Readonly<Record<string, SummaryName>>;
  /** The ids of the columns to group by, outermost first. That of a date column may end in a unit, as in `date:month`. */
  groupBy?: readonly string[];
  /** The values of the groups around the wanted groups or rows, outermost first. */
  groupPath?: readonly GroupValue[];
  /** The columns whose values become column groups, written as in `groupBy`. */
  pivotBy?: readonly string[];
  /** Asks for the values of one column that contain `query`, in place of rows. */
  distinct?: { columnId: string; query?: string };
  /** The user's IANA time zone, which decides on which day an instant falls. */
  timeZone?: string;
}

/** The summaries of the rows that have one combination of values in the `pivotBy` columns. */
export interface PivotCell {
  values: readonly GroupValue[];
  summaries: Summaries;
}

/** One group in a server's answer. */
export interface TableGroup {
  value: GroupValue;
  /** The number of rows in the group, at any depth. */
  count: number;
  summaries?: Summaries;
  pivot?: readonly PivotCell[];
}

/** The optional parts of a server's answer. They cover the rows that pass the filter and lie within `groupPath`. */
export interface ReportAnswer {
  summaries?: Summaries;
  /** Repeats the query's `groupBy`, to show that the server has applied it. */
  groupBy?: readonly string[];
  /** A page of the groups at the level below `groupPath`. */
  groups?: readonly TableGroup[];
  totalGroupCount?: number;
  /** The totals of the pivot's columns, in the order of their values. */
  pivot?: readonly PivotCell[];
  /** The answer to `distinct`. */
  values?: readonly { value: GroupValue; count: number }[];
}
