import { inStrides, type PausableWork } from '../slices.js';
import { isBlank, toPlainText, type Field } from '../values.js';
import type { RowSet } from './row-model.js';

/** The rows that have the same value in one field, within the group above. */
export interface RowGroup {
  /** The group's position in `Grouping.groups`. */
  readonly id: number;
  readonly parent?: RowGroup;
  /** The outermost groups have level 0. The root, which holds all rows, has level -1. */
  readonly level: number;
  /** The value of the group's first row. All blank values form one group, whose value is `null`. */
  readonly value: unknown;
  /** The groups of the next level, by the text of their values. */
  readonly children: Map<string, RowGroup>;
  /** The number of data rows in the group, at any depth. */
  rowCount: number;
}

export interface Grouping {
  /** Every group. The root comes first, and a group always comes after its parent. */
  readonly groups: readonly RowGroup[];
  /** The id of each row's innermost group, by the row's index in the data. It is absent if nothing is grouped by. */
  readonly groupIds?: Uint32Array;
}

const textOf = (value: unknown): string => (isBlank(value) ? '' : toPlainText(value));

/** Returns a key that stays the same for a group across sorts, filters and reloads. */
export function groupKey(group: RowGroup): string {
  const path: string[] = [];
  for (let each = group; each.parent; each = each.parent) path.unshift(textOf(each.value));
  return `group:${JSON.stringify(path)}`;
}

/** Divides rows into nested groups, one level for each field. */
export function* groupRows({ rows, indexes }: RowSet, fields: readonly Field[]): PausableWork<Grouping> {
  const rowCount = (indexes ?? rows).length;
  const root: RowGroup = { id: 0, level: -1, value: undefined, children: new Map(), rowCount };
  const groups = [root];
  if (!fields.length) return { groups };

  const childFor = (parent: RowGroup, value: unknown): RowGroup => {
    const text = textOf(value);
    let child = parent.children.get(text);
    if (!child) {
      const level = parent.level + 1;
      child = { id: groups.length, parent, level, value: text ? value : null, children: new Map(), rowCount: 0 };
      parent.children.set(text, child);
      groups.push(child);
    }
    return child;
  };

  const groupIds = new Uint32Array(rows.length);
  yield* inStrides(0, rowCount, (from, to) => {
    for (let at = from; at < to; at++) {
      const index = indexes ? indexes[at]! : at;
      let group = root;
      for (const field of fields) {
        group = childFor(group, field.value(rows[index], index));
        group.rowCount++;
      }
      groupIds[index] = group.id;
    }
  });
  return { groups, groupIds };
}
