// The sort stage. It orders the groups within a group, and the rows within a group, when that group is first opened.
import { entriesOf } from '../rows/entries.js';
import type { LazyOrder } from '../rows/order.js';
import { placedRows, type RowEntry, type RowSet } from '../rows/row-model.js';
import { sortRows, type SortField, type SortLevel } from '../rows/sort.js';
import { inStrides, type PausableWork } from '../slices.js';
import type { Field } from '../values.js';
import type { RowGroup } from './group.js';

/**
 * Returns how to order groups by their own column. A group stands where its first row would, so the column's
 * `sorting-expression` and comparator apply. Its value breaks ties.
 */
export function byValue(set: RowSet, field: Field, sort: SortField | undefined, ascending: boolean): SortLevel[] {
  const own: SortField = { type: field.type, blanks: sort?.blanks, value: (group) => (group as RowGroup).value };
  if (!sort) return [[own, ascending]];
  const firstValue = (group: unknown): unknown => {
    const { firstIndex } = group as RowGroup;
    return sort.value(placedRows(set)[firstIndex], firstIndex);
  };
  return [
    [{ ...sort, value: firstValue }, ascending],
    [own, ascending],
  ];
}

/** Returns the groups within a group, in order. */
export function* sortChildren(
  { children = new Map() }: RowGroup,
  order: readonly SortLevel[],
  locale: string,
): PausableWork<RowGroup[]> {
  const siblings = [...children.values()];
  const sorted = yield* sortRows({ rows: siblings }, order, locale);
  yield* sorted.settle(0, siblings.length);
  const result: RowGroup[] = [];
  yield* inStrides(0, siblings.length, (from, to) => {
    for (const at of sorted.items.subarray(from, to)) result.push(siblings[at]!);
  });
  return result;
}

/** Returns the innermost groups within a group, in order. `orders` has one entry for each level. */
export function* sortedLeaves(
  group: RowGroup,
  orders: readonly (readonly SortLevel[])[],
  locale: string,
): PausableWork<RowGroup[]> {
  if (!group.children) return [group];
  const leaves: RowGroup[] = [];
  for (const child of yield* sortChildren(group, orders[group.level + 1]!, locale))
    leaves.push(...(yield* sortedLeaves(child, orders, locale)));
  return leaves;
}

/** Keeps the order of each group that has been read. */
export class Arrangement {
  readonly #children = new Map<RowGroup, RowGroup[]>();
  readonly #orders = new Map<RowGroup, LazyOrder>();

  /**
   * @param groupOrders - How to order the groups, with one entry for each level.
   * @param rowOrder - How to order the rows within a group.
   */
  constructor(
    private readonly groupOrders: readonly (readonly SortLevel[])[],
    private readonly rowOrder: readonly SortLevel[],
    private readonly locale: string,
  ) {}

  *childrenOf(group: RowGroup): PausableWork<RowGroup[]> {
    if (!this.#children.has(group))
      this.#children.set(group, yield* sortChildren(group, this.groupOrders[group.level + 1]!, this.locale));
    return this.#children.get(group)!;
  }

  /** Returns a range of a group's rows. Only those rows are put in order. */
  *rowsOf(group: RowGroup, members: RowSet, from: number, to: number): PausableWork<RowEntry[]> {
    if (this.rowOrder.length && !this.#orders.has(group))
      this.#orders.set(group, yield* sortRows(members, this.rowOrder, this.locale));
    return yield* entriesOf(members, this.#orders.get(group), from, to);
  }
}
