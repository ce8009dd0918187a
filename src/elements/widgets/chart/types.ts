/** One series, as the original's model has it. Give its points as `data` or as `tuples`. */
export interface ChartSeries {
  /** Its name in the legend. */
  key?: unknown;
  /** The value for each category. */
  data?: Readonly<Record<string, number | null>> | ReadonlyMap<unknown, number | null>;
  tuples?: readonly { key: unknown; value: number | null }[];
}

/** What a chart draws: rows, series, or the value for each category. */
export type ChartModel =
  | readonly unknown[]
  | { rows: readonly unknown[] }
  | { series: readonly ChartSeries[] }
  | NonNullable<ChartSeries['data']>;

/** The `detail` of `pointselect`. */
export interface PointSelectDetail {
  /** The category, as the data has it. Undefined for the slice "Other". */
  x: unknown;
  /** The value, summed over the rows of that category and series. */
  y: number;
  /** The series' key: a value of `series-field`, or a name in `y-field`. Undefined for a sum of several. */
  series: unknown;
  /** The category as the chart words it. */
  label: string;
}

/** A category or a series. */
export interface Named {
  key: unknown;
  label: string;
}

/** What is drawn, in words and numbers. */
export interface Plot {
  type: 'bar' | 'line' | 'pie';
  /** What the categories are, such as "Country". */
  heading: string;
  categories: Named[];
  /** Where each category lies on the axis, for a line over numbers or dates. */
  positions?: number[];
  series: (Named & { values: (number | null)[] })[];
  /** What was left out, for the user to read. */
  notes: string[];
}

/** A point, by its places in a plot. */
export interface Place {
  category: number;
  series: number;
}
