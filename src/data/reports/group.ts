// The group stage.
import { placedRows, type RowSet } from '../rows/row-model.js';
import { inStrides, type PausableWork } from '../slices.js';
import type { GroupReader } from './group-value.js';
import type { Group } from './outline.js';
import type { GroupValue } from './report-query.js';

/** A group of rows in memory. */
export interface RowGroup extends Group {
  /** The group's position in `Grouping.groups`. */
  readonly id: number;
  readonly parent?: RowGroup | undefined;
  /** The index in the data of the group's first row. */
  readonly firstIndex: number;
  /** The groups of the next level. An innermost group has none. */
  children?: Map<GroupValue, RowGroup> | undefined;
}

export interface Grouping {
  /** Every group. The root comes first, and a group always comes after its parent. */
  readonly groups: readonly RowGroup[];
  /** The id of each row's innermost group, by the row's position in the set. It is absent if nothing is grouped by. */
  readonly groupIds?: Uint32Array;
  /** The number of innermost groups. */
  readonly leafCount: number;
}

/**
 * Divides rows into nested groups, one level for each reader.
 *
 * @param maxLeaves - The work stops early once there are more innermost groups than this.
 */
export function* groupRows(set: RowSet, readers: readonly GroupReader[], maxLeaves = Infinity): PausableWork<Grouping> {
  const { indexes } = set;
  const rows = placedRows(set);
  const rowCount = (indexes ?? rows).length;
  const groups: RowGroup[] = [];
  let leafCount = 0;
  const create = (parent: RowGroup | undefined, value: GroupValue, firstIndex: number): RowGroup => {
    const level = parent ? parent.level + 1 : -1;
    const isLeaf = level === readers.length - 1;
    const children = isLeaf ? undefined : new Map<GroupValue, RowGroup>();
    const group = { id: groups.length, parent, level, value, firstIndex, rowCount: 0, children };
    if (isLeaf) leafCount++;
    parent?.children!.set(value, group);
    groups.push(group);
    return group;
  };
  const root = create(undefined, null, 0);
  root.rowCount = rowCount;
  if (!readers.length) return { groups, leafCount };

  const groupIds = new Uint32Array(rowCount);
  const strides = inStrides(0, rowCount, (from, to) => {
    for (let at = from; at < to; at++) {
      const index = indexes ? indexes[at]! : at;
      const row = rows[index];
      let group = root;
      for (let level = 0; level < readers.length; level++) {
        const value = readers[level]!(row, index);
        group = group.children!.get(value) ?? create(group, value, index);
        group.rowCount++;
      }
      groupIds[at] = group.id;
    }
  });
  while (leafCount <= maxLeaves && !strides.next().done) yield;
  return { groups, groupIds, leafCount };
}

/** Returns the group with these values, outermost first. */
export const groupAt = ({ groups }: Grouping, path: readonly GroupValue[]): RowGroup | undefined =>
  path.reduce<RowGroup | undefined>((group, value) => group?.children?.get(value), groups[0]);

/** Sorts the rows by group. Returns a function that gives the data indexes of an innermost group's rows. */
export function* collectMembers(
  { indexes }: RowSet,
  { groups, groupIds = new Uint32Array() }: Grouping,
): PausableWork<(leaf: RowGroup) => Uint32Array> {
  const members = new Uint32Array(groupIds.length);
  // Each entry starts at the group's first place in `members`, and ends up just past its last.
  const next = new Uint32Array(groups.length);
  let total = 0;
  yield* inStrides(0, groups.length, (from, to) => {
    for (let id = from; id < to; id++) {
      next[id] = total;
      if (!groups[id]!.children) total += groups[id]!.rowCount;
    }
  });
  yield* inStrides(0, groupIds.length, (from, to) => {
    for (let at = from; at < to; at++) members[next[groupIds[at]!]!++] = indexes ? indexes[at]! : at;
  });
  return ({ id, rowCount }) => members.subarray(next[id]! - rowCount, next[id]);
}

/** Returns the number of rows in each group that pass `test`, by the group's id. */
export function countRows(
  { rows, indexes }: RowSet,
  { groups, groupIds = new Uint32Array() }: Grouping,
  test: (row: unknown, index: number) => boolean,
): Uint32Array {
  const counts = new Uint32Array(groups.length);
  for (let at = 0; at < groupIds.length; at++) {
    const index = indexes ? indexes[at]! : at;
    if (test(rows[index], index)) counts[groupIds[at]!]!++;
  }
  for (let id = groups.length - 1; id > 0; id--) counts[groups[id]!.parent!.id]! += counts[id]!;
  return counts;
}
