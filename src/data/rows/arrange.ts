// The sort stage. It orders the groups of each level, and the rows within the groups.
import type { PausableWork } from '../slices.js';
import type { Grouping, RowGroup } from './group.js';
import type { LazyOrder } from './order.js';
import type { RowSet } from './row-model.js';
import { sortRows, type SortField, type SortLevel } from './sort.js';

export interface Arrangement {
  /** Every group but the root, each before the groups in it, with the position of its first row in `order`. */
  readonly groups: readonly { group: RowGroup; firstRow: number }[];
  /** The order of the rows. It is absent if they stay in the order of the data. */
  readonly order?: LazyOrder;
}

function* sortSiblings(parent: RowGroup, [field, ascending]: SortLevel, locale: string): PausableWork<RowGroup[]> {
  const siblings = [...parent.children.values()];
  const byValue: SortField = { ...field, value: (group) => (group as RowGroup).value };
  const order = yield* sortRows({ rows: siblings }, [[byValue, ascending]], locale);
  yield* order.settle(0, siblings.length);
  return Array.from(order.items, (at) => siblings[at]!);
}

/**
 * @param groupOrder - How to order the groups, with one entry for each level.
 * @param rowOrder - How to order the rows within a group.
 */
export function* arrangeRows(
  set: RowSet,
  { groups: allGroups, groupIds }: Grouping,
  groupOrder: readonly SortLevel[],
  rowOrder: readonly SortLevel[],
  locale: string,
): PausableWork<Arrangement> {
  if (!groupIds) return { groups: [], order: rowOrder.length ? yield* sortRows(set, rowOrder, locale) : undefined };

  const groups: { group: RowGroup; firstRow: number }[] = [];
  const firstRows = new Uint32Array(allGroups.length);
  function* addChildren(parent: RowGroup): PausableWork {
    let firstRow = firstRows[parent.id]!;
    for (const group of yield* sortSiblings(parent, groupOrder[parent.level + 1]!, locale)) {
      groups.push({ group, firstRow });
      firstRows[group.id] = firstRow;
      if (group.children.size) yield* addChildren(group);
      firstRow += group.rowCount;
    }
  }
  yield* addChildren(allGroups[0]!);

  // One lazy order serves all groups, so the rows of a group that is never opened are never sorted.
  const byGroup: SortField = { type: 'number', value: (_row, index) => firstRows[groupIds[index]!] };
  return { groups, order: yield* sortRows(set, [[byGroup, true], ...rowOrder], locale) };
}
