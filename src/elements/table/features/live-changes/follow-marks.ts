// Keeps a selection on its rows while they change, without working out the key of every row.
import { matchRows, unmatched } from '../../../../data/rows/match-rows.js';
import { RowIndexSet } from '../../../../data/rows/row-index-set.js';
import { RowKeySet, type KeyedRow } from '../../../../data/rows/row-key-set.js';
import { isDataRow, type RowEntry } from '../../../../data/rows/row-model.js';
import type { GridApi } from '../../api/grid-api.js';
import { MANY_ROWS } from '../selection/detail.js';

/** Where the rows of a small set were last found, by their keys. */
const lastIndexes = new WeakMap<RowKeySet, ReadonlyMap<string, number>>();

/** A large set that also knows the old rows which stay on screen while the new ones are sorted. */
class FollowedSet extends RowIndexSet {
  readonly outdated = new Map<unknown, boolean>();

  override hasEntry(entry: RowEntry): boolean | undefined {
    return super.hasEntry(entry) ?? this.outdated.get(entry.data);
  }
}

function largeSet(grid: GridApi, rows: readonly unknown[], flags: Uint8Array, size: number): FollowedSet {
  return new FollowedSet({ rows, keyOf: (entry) => grid.keyOf(entry) }, flags, size);
}

/** Returns the flags of a set for other rows, and how many of them are set. */
function movedFlags(
  { snapshot, flags, size }: RowIndexSet,
  rows: readonly unknown[],
): [Uint8Array, number] | undefined {
  const { rows: old, keyOf } = snapshot;
  // An edited cell replaces its row within the same array.
  if (old === rows) return [flags, size];
  const runs = matchRows({ rows: old }, { rows });
  if (!runs) return undefined;
  const moved = new Uint8Array(rows.length);
  for (const { from, to, length } of runs) moved.set(flags.subarray(from, from + length), to);
  const lost = unmatched(runs, 'from', old.length).filter((index) => flags[index]);
  const keys = new Set(Array.from(lost, (index) => keyOf({ data: old[index], index })));
  const found = unmatched(runs, 'to', rows.length).filter((index) => keys.delete(keyOf({ data: rows[index], index })));
  for (const index of found) moved[index] = 1;
  return [moved, size - lost.length + found.length];
}

function followLarge(grid: GridApi, marks: RowIndexSet, rows: readonly unknown[]): RowKeySet | undefined {
  const moved = movedFlags(marks, rows);
  if (!moved) return undefined;
  const followed = largeSet(grid, rows, ...moved);
  const { busy, window } = grid.paging;
  for (const entry of busy ? window.entries.filter(isDataRow) : [])
    followed.outdated.set(entry.data, marks.hasEntry(entry) ?? marks.flags[entry.index] === 1);
  return followed;
}

function followKeys(grid: GridApi, marks: RowKeySet, rows: readonly unknown[]): RowKeySet {
  const hints = lastIndexes.get(marks) ?? new Map(grid.view.rows.map(({ key, index }) => [key, index]));
  const indexes = new Map<string, number>();
  const missing: string[] = [];
  for (const [key, old] of marks.rows) {
    const index = hints.get(key) ?? -1;
    const data = rows[index];
    if (data !== undefined && (data === old || grid.keyOf({ data, index }) === key)) indexes.set(key, index);
    else missing.push(key);
  }
  if (missing.length) for (const [key, index] of grid.store!.locate(missing, rows)) indexes.set(key, index);
  if (indexes.size > MANY_ROWS) {
    const flags = new Uint8Array(rows.length);
    for (const index of indexes.values()) flags[index] = 1;
    return largeSet(grid, rows, flags, indexes.size);
  }
  const keys = [...marks.rows.keys()].filter((key) => indexes.has(key));
  const keyed = keys.map((key): KeyedRow => [key, rows[indexes.get(key)!]]);
  const isSame = keys.length === marks.size && keyed.every(([key, data]) => marks.rows.get(key) === data);
  const followed = isSame ? marks : new RowKeySet(keyed);
  lastIndexes.set(followed, indexes);
  return followed;
}

/** Returns a set with the table's present rows in place of the old ones, or nothing if too much has changed. */
export function followMarks(grid: GridApi, marks: RowKeySet): RowKeySet | undefined {
  const rows = grid.source.dataset!.rows;
  return marks instanceof RowIndexSet ? followLarge(grid, marks, rows) : followKeys(grid, marks, rows);
}
