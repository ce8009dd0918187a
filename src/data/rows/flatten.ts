import type { PausableWork } from '../slices.js';
import type { Arrangement } from './arrange.js';
import { groupKey, type RowGroup } from './group.js';

/** Says which groups are open. */
export interface GroupExpansion {
  /** Changes whenever a group is opened or closed. */
  readonly version: number;
  isExpanded(key: string, level: number): boolean;
}

/** A run of visible rows, from the position `start` on. `firstRow` is a position in the arrangement's order. */
export type Segment = { start: number; length: number } & (
  | { kind: 'data'; level: number; firstRow: number }
  | { kind: 'group'; group: RowGroup; key: string; expanded: boolean }
  | { kind: 'total' }
);

/**
 * Lists the visible rows as segments, so that the data rows of a group cost one entry however many they are.
 *
 * @param rowCount - The number of data rows.
 * @param totalRow - Whether a row for the grand totals comes last.
 */
export function* flattenRows(
  { groups }: Arrangement,
  rowCount: number,
  expansion: GroupExpansion | undefined,
  totalRow: boolean,
): PausableWork<Segment[]> {
  const segments: Segment[] = [];
  const next = (): number => endOf(segments);
  if (!groups.length) segments.push({ kind: 'data', start: 0, length: rowCount, level: 0, firstRow: 0 });
  let closedLevel = Infinity;
  for (const { group, firstRow } of groups) {
    const { level } = group;
    if (level > closedLevel) continue;
    const key = groupKey(group);
    const expanded = expansion?.isExpanded(key, level) ?? true;
    closedLevel = expanded ? Infinity : level;
    segments.push({ kind: 'group', start: next(), length: 1, group, key, expanded });
    if (expanded && !group.children.size)
      segments.push({ kind: 'data', start: next(), length: group.rowCount, level: level + 1, firstRow });
    yield;
  }
  if (totalRow && rowCount) segments.push({ kind: 'total', start: next(), length: 1 });
  return segments;
}

/** Returns the number of visible rows. */
export function endOf(segments: readonly Segment[]): number {
  const last = segments.at(-1);
  return last ? last.start + last.length : 0;
}

/** Returns the segments that hold any of the positions from `from` up to `to`. */
export function segmentsIn(segments: readonly Segment[], from: number, to: number): Segment[] {
  let low = 0;
  let high = segments.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (segments[middle]!.start + segments[middle]!.length <= from) low = middle + 1;
    else high = middle;
  }
  while (high < segments.length && segments[high]!.start < to) high++;
  return segments.slice(low, high);
}
