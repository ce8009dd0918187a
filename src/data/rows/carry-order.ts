// Makes the order of changed rows from the order that they had before.
import { inStrides, runWhole, type PausableWork } from '../slices.js';
import { sizeOf, unmatched, type Run } from './match-rows.js';
import { LazyOrder, type Compare } from './order.js';
import type { RowSet } from './row-model.js';
import { comparerOf, readValues, type RowOrder, type SortLevel, type SortValues } from './sort.js';

/** Marks an item that is in no run. No item can move this far. */
const GONE = 2 ** 30;

/** Joins the old values of the rows in `runs` with the values of the others, which are at the positions in `fresh`. */
function joinValues(
  old: SortValues,
  runs: readonly Run[],
  read: SortValues,
  fresh: Uint32Array,
  size: number,
): SortValues {
  const ordinals = new Float64Array(size);
  for (const { from, to, length } of runs) ordinals.set(old.ordinals.subarray(from, from + length), to);
  fresh.forEach((position, at) => (ordinals[position] = read.ordinals[at]!));
  if (!old.others.length && !read.others.length) return { ordinals, others: [] };

  // Copying the whole array is much faster than a loop, and serves all rows that have kept their positions.
  const missing = size - old.others.length;
  const others = missing > 0 ? old.others.concat(new Array(missing)) : old.others.slice(0, size);
  for (const { from, to, length } of runs) {
    if (from !== to) for (let at = 0; at < length; at++) others[to + at] = old.others[from + at];
  }
  fresh.forEach((position, at) => (others[position] = read.others[at]));
  return { ordinals, others };
}

/**
 * Fills the start of `order` with the items of `old` that are in `runs`, under their new numbers. Returns the
 * positions of those that are settled.
 */
function keepMatched(old: LazyOrder, runs: readonly Run[], { items, settled }: LazyOrder): number[] {
  const { items: oldItems, settled: oldSettled } = old;
  const shifts = new Int32Array(oldItems.length).fill(GONE);
  for (const { from, to, length } of runs) shifts.fill(to - from, from, from + length);
  const pivots: number[] = [];
  let count = 0;
  // There is no pause here, in which a reader of the old rows could rearrange them.
  runWhole(
    inStrides(0, oldItems.length, (from, to) => {
      let next = count;
      for (let at = from; at < to; at++) {
        const item = oldItems[at]!;
        const shift = shifts[item]!;
        if (shift === GONE) continue;
        if (oldSettled[at]) pivots.push(next);
        items[next++] = item + shift;
      }
      count = next;
    }),
  );
  for (const position of pivots) settled[position] = 1;
  return pivots;
}

/** Returns the position of the first settled item that comes after `item`, if there is one. */
function pivotAfter(item: number, items: Uint32Array, pivots: readonly number[], compare: Compare): number | undefined {
  let low = 0;
  let high = pivots.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compare(items[pivots[middle]!]!, item) < 0) low = middle + 1;
    else high = middle;
  }
  return pivots[low];
}

/** Puts each fresh item, unsettled, between the settled items that it belongs between. */
function* insertFresh(order: LazyOrder, pivots: readonly number[], fresh: Uint32Array, compare: Compare): PausableWork {
  const { items, settled } = order;
  const size = items.length;
  let end = size - fresh.length;
  // One number holds both the place and the item, so that the built-in sort of numbers can order them by place.
  const placed = new Float64Array(fresh.length);
  for (const [at, item] of fresh.entries()) {
    placed[at] = (pivotAfter(item, items, pivots, compare) ?? end) * size + item;
    if (at % 128 === 127) yield;
  }
  placed.sort();
  yield* inStrides(0, fresh.length, (from, to) => {
    for (let count = fresh.length - from; count > fresh.length - to; count--) {
      const item = placed[count - 1]! % size;
      const place = (placed[count - 1]! - item) / size;
      items.copyWithin(place + count, place, end);
      settled.copyWithin(place + count, place, end);
      items[place + count - 1] = item;
      settled[place + count - 1] = 0;
      end = place;
    }
  });
}

/**
 * Returns what `sortRows` would, with all that `old` has settled. Only the rows that are in none of the runs are read
 * and compared. The runs ascend, so rows that tie keep their order.
 */
export function* carryOrder(
  old: RowOrder,
  runs: readonly Run[],
  set: RowSet,
  levels: readonly SortLevel[],
  locale: string,
): PausableWork<RowOrder> {
  const size = sizeOf(set);
  const fresh = unmatched(runs, 'to', size);
  const freshSet = { ...set, indexes: fresh.map((at) => set.indexes?.[at] ?? at) };
  const values: SortValues[] = [];
  for (const [level, [field]] of levels.entries()) {
    values.push(joinValues(old.values[level]!, runs, yield* readValues(freshSet, field), fresh, size));
    yield;
  }
  const compare = comparerOf(values, levels, locale);
  const order = new LazyOrder(new Uint32Array(size), compare);
  yield* insertFresh(order, keepMatched(old, runs, order), fresh, compare);
  return Object.assign(order, { values });
}
