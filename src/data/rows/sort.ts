import { inStrides, type PausableWork } from '../slices.js';
import { isBlank, toOrdinal, toPlainText, type Field } from '../values.js';
import { LazyOrder, type Compare } from './order.js';
import { placedRows, type RowSet } from './row-model.js';

/** One level of a sort. */
export interface SortKey {
  columnId: string;
  ascending: boolean;
}

/** Describes how a column is sorted. */
export interface SortField extends Field {
  /** Orders two values that are not blank, in place of the default. */
  compare?: ((a: never, b: never) => number) | undefined;
  /** Where blank values go, in both directions. By default, last. */
  blanks?: 'first' | 'last';
}

/** One level of a sort, with its column resolved to a field. */
export type SortLevel = readonly [field: SortField, ascending: boolean];

/** Resolves the keys of a sort. A key whose column cannot be sorted is left out. */
export const sortLevels = (keys: readonly SortKey[], fieldOf: (id: string) => SortField | undefined): SortLevel[] =>
  keys.flatMap(({ columnId, ascending }) => {
    const field = fieldOf(columnId);
    return field ? [[field, ascending] as const] : [];
  });

const collators = new Map<string, Intl.Collator>();

/**
 * Collators are cached, because a tree sorts each set of siblings by itself, and making a collator costs more than a
 * small sort.
 */
export const collatorOf = (locale: string): Intl.Collator =>
  collators.get(locale) ?? collators.set(locale, new Intl.Collator(locale, { numeric: true })).get(locale)!;

/** The values by which one level sorts a set, by position. `others` is empty unless some value is no number. */
export interface SortValues {
  ordinals: Float64Array;
  others: unknown[];
}

/** An order of the positions in a set, with the values of each level. */
export type RowOrder = LazyOrder & { readonly values: readonly SortValues[] };

/** Reads each row's value once. */
export function* readValues(set: RowSet, field: SortField): PausableWork<SortValues> {
  const { indexes } = set;
  const rows = placedRows(set);
  const count = (indexes ?? rows).length;
  const { type, compare: custom } = field;
  const ordinals = new Float64Array(count);
  let others: unknown[] = [];
  yield* inStrides(0, count, (from, to) => {
    for (let at = from; at < to; at++) {
      const index = indexes ? indexes[at]! : at;
      const value = field.value(rows[index], index);
      // Most values are numbers, or text that starts with an ASCII character. These two fast paths spare them the other
      // tests.
      if (!custom && typeof value === 'number') {
        ordinals[at] = value;
        continue;
      }
      if (
        type === 'text' &&
        others.length &&
        typeof value === 'string' &&
        value.charCodeAt(0) > 32 &&
        value.charCodeAt(0) < 127
      ) {
        ordinals[at] = NaN;
        others[at] = value;
        continue;
      }
      const ordinal = (ordinals[at] = custom ? NaN : toOrdinal(value, type));
      if (!Number.isNaN(ordinal) || isBlank(value)) continue;
      if (!others.length) others = new Array(count);
      others[at] = custom ? value : toPlainText(value);
    }
  });
  return { ordinals, others };
}

/** Returns a comparison of two positions in a set. Numbers come first, then text, then blanks. */
function comparer({ ordinals, others }: SortValues, [field, ascending]: SortLevel, locale: string): Compare {
  const sign = ascending ? 1 : -1;
  const blankSide = field.blanks === 'first' ? -1 : 1;
  const compare = (field.compare ?? collatorOf(locale).compare) as (a: unknown, b: unknown) => number;
  return (a, b) => {
    const x = ordinals[a]!;
    const y = ordinals[b]!;
    if (x < y) return -sign;
    if (x > y) return sign;
    if (x === y) return 0;
    const s = others[a];
    const t = others[b];
    if (s !== undefined && t !== undefined) return s === t ? 0 : sign * compare(s, t);
    const blanks = Number(s === undefined && Number.isNaN(x)) - Number(t === undefined && Number.isNaN(y));
    return blanks ? blanks * blankSide : s === t ? 0 : s === undefined ? -sign : sign;
  };
}

/** Returns a comparison by all levels. Rows that tie keep their order. */
export const comparerOf = (values: readonly SortValues[], levels: readonly SortLevel[], locale: string): Compare =>
  levels.reduceRight<Compare>(
    (tieBreak, level, at) => {
      const own = comparer(values[at]!, level, locale);
      return (a, b) => own(a, b) || tieBreak(a, b);
    },
    (a, b) => a - b,
  );

/** Returns a stable, lazily sorted order of the positions in `set`. */
export function* sortRows(set: RowSet, levels: readonly SortLevel[], locale: string): PausableWork<RowOrder> {
  const values: SortValues[] = [];
  for (const [field] of levels) values.push(yield* readValues(set, field));
  const places = new Uint32Array((set.indexes ?? set.rows).length);
  yield* inStrides(0, places.length, (from, to) => {
    for (let at = from; at < to; at++) places[at] = at;
  });
  return Object.assign(new LazyOrder(places, comparerOf(values, levels, locale)), { values });
}
