/** One series, in the form that OpenFaces uses. Give its points as `data` or as `tuples`. */
export interface ChartSeries {
  /** The name of the series in the legend. */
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
  /** The category's label in the chart. */
  label: string;
}

/** A category or a series. */
export interface Named {
  key: unknown;
  label: string;
}

/** The labels and numbers to draw. */
export interface Plot {
  type: 'bar' | 'line' | 'pie';
  /** The name of the category field, such as "Country". */
  heading: string;
  categories: Named[];
  /** Where each category lies on the axis, for a line over numbers or dates. */
  positions?: number[];
  series: (Named & { values: (number | null)[] })[];
  /** Notes that tell the user what was left out. */
  notes: string[];
}

/** Identifies a point by its category and series indexes in a plot. */
export interface PointIndex {
  category: number;
  series: number;
}
