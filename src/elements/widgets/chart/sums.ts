import { fieldReader } from '../../../core/template/expression/access.js';
import { inStrides, type PausableWork } from '../../../data/slices.js';
import { isBlank, toOrdinal, toPlainText } from '../../../data/values.js';
import { COUNT, sizeReader, type FieldMapping } from './model.js';

export interface SeriesSums {
  /** The value of the series field. */
  group: unknown;
  /** The y field. */
  field: string;
  /** The sums, by category index. */
  sums: Map<number, number>;
  /** The sum of the absolute values. */
  weight: number;
}

/** The rows, summed by category and series, both in the order in which they first appear. */
export interface Sums {
  categories: unknown[];
  /** The index of each category, by its numeric value or, if it has none, by its text. */
  indexes: Map<number | string, number>;
  /** Whether every category is a number or a date. */
  ordinal: boolean;
  /** For each category, the sum of its absolute values. */
  weights: number[];
  series: SeriesSums[];
  /** The first value that is neither blank nor a number. */
  unreadable?: string;
}

export function* sumRows(
  rows: readonly unknown[],
  { x, xType, y, series }: FieldMapping,
  locale: string,
): PausableWork<Sums> {
  const ordered = xType === 'number' || xType === 'date';
  const all: Sums = { categories: [], indexes: new Map(), ordinal: ordered, weights: [], series: [] };
  const groups = new Map<string, SeriesSums[]>();
  const readX = fieldReader(x);
  const readGroup = series ? fieldReader(series) : () => undefined;
  const readers = y.map((name) => (name === COUNT ? () => 1 : sizeReader(rows, name, locale)));

  const indexOf = (category: unknown): number => {
    const position = ordered && !isBlank(category) ? toOrdinal(category, xType) : NaN;
    const key = Number.isFinite(position) ? position : toPlainText(category).trim();
    if (!all.indexes.has(key)) {
      all.indexes.set(key, all.categories.push(category) - 1);
      all.weights.push(0);
      all.ordinal &&= key === position;
    }
    return all.indexes.get(key)!;
  };
  const seriesOf = (group: unknown): SeriesSums[] => {
    const key = toPlainText(group);
    if (!groups.has(key)) {
      const added = y.map((field) => ({ group, field, sums: new Map(), weight: 0 }));
      groups.set(key, added);
      all.series.push(...added);
    }
    return groups.get(key)!;
  };

  yield* inStrides(0, rows.length, (from, to) => {
    for (const row of rows.slice(from, to)) {
      const index = indexOf(readX(row));
      seriesOf(readGroup(row)).forEach((each, at) => {
        const written = readers[at]!(row);
        if (isBlank(written)) return;
        const value = toOrdinal(written, 'number');
        if (!Number.isFinite(value)) {
          all.unreadable ??= toPlainText(written);
          return;
        }
        each.sums.set(index, (each.sums.get(index) ?? 0) + value);
        each.weight += Math.abs(value);
        all.weights[index]! += Math.abs(value);
      });
    }
  });
  return all;
}

/**
 * Returns the indexes of the `count` largest weights, in their original order. It sorts a typed array, since there may
 * be very many.
 */
export function largest(weights: readonly number[], count: number): number[] {
  if (weights.length <= count) return [...weights.keys()];
  const top = Float64Array.from(weights).sort().subarray(-count);
  const least = top[0]!;
  let ties = top.lastIndexOf(least) + 1;
  const kept: number[] = [];
  weights.forEach((weight, at) => {
    if (weight > least) kept.push(at);
    else if (weight === least && ties > 0) {
      kept.push(at);
      ties--;
    }
  });
  return kept;
}

/**
 * Reduces `order` to about `count` points. It keeps both ends, and each series' highest and lowest point in every
 * interval.
 */
export function* thin(order: number[], series: ReadonlyMap<number, number>[], count: number): PausableWork<number[]> {
  if (order.length <= count) return order;
  const size = Math.ceil(order.length / Math.max(Math.floor((count - 2) / (2 * series.length)), 1));
  const kept = new Set([0, order.length - 1]);
  for (let from = 0; from < order.length; from += size) {
    for (const sums of series) {
      let [low, high, lowAt, highAt] = [Infinity, -Infinity, from, from];
      for (let at = from; at < Math.min(from + size, order.length); at++) {
        const value = sums.get(order[at]!) ?? NaN;
        if (value < low) [low, lowAt] = [value, at];
        if (value > high) [high, highAt] = [value, at];
      }
      kept.add(lowAt).add(highAt);
    }
    yield;
  }
  return [...kept].sort((a, b) => a - b).map((at) => order[at]!);
}
