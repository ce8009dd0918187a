import { inStrides, type PausableWork } from '../slices.js';
import type { LazyOrder } from './order.js';
import type { RowEntry, RowSet } from './row-model.js';

/** Returns a set's rows at the positions from `from` up to `to`. Only those rows are put in order. */
export function* entriesOf(
  { rows, indexes }: RowSet,
  order: LazyOrder | undefined,
  from: number,
  to: number,
): PausableWork<RowEntry[]> {
  const end = Math.min(to, (indexes ?? rows).length);
  const entries: RowEntry[] = [];
  if (order) yield* order.settle(from, end);
  yield* inStrides(from, end, (strideStart, strideEnd) => {
    for (let at = strideStart; at < strideEnd; at++) {
      const inSet = order ? order.items[at]! : at;
      const index = indexes ? indexes[inSet]! : inSet;
      entries.push({ data: rows[index], index });
    }
  });
  return entries;
}
