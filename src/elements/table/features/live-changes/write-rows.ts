import { findRows } from '../../../../data/rows/key-index.js';
import type { RowChanges } from '../../../../data/rows/row-store.js';
import type { GridApi } from '../../api/grid-api.js';
import { useServerChanges } from './server-changes.js';
import { changeStore, followRows } from './row-follower.js';

/**
 * Makes changes to the source's rows that have happened elsewhere. The table may know of them already, or may have
 * missed an earlier one, so a row that is added replaces one with its key, and a key that no row has is passed over.
 * For rows in memory it returns the rows that were replaced, by key, with `undefined` for each new row.
 */
export function writeRows(
  grid: GridApi,
  { add = [], update = [], remove = [] }: RowChanges,
): Map<string, unknown> | void {
  const { store } = grid;
  if (grid.source.remote) return useServerChanges(grid).write({ add, update, remove });
  if (!store) return;
  const byKey = (rows: readonly unknown[]): [string, unknown][] =>
    rows.map((data) => [grid.keyOf({ data, index: -1 }), data]);
  const added = new Map(byKey(add));
  const rows = new Map([...added, ...byKey(update)]);
  const present = findRows(store, [...rows.keys(), ...remove]);
  const removed = new Set(remove.filter((key) => present.has(key)));
  const stays = (key: string): boolean => present.has(key) && !removed.has(key);
  const changes = {
    remove: [...removed],
    update: [...rows].flatMap(([key, data]) => (stays(key) ? [data] : [])),
    add: [...rows].flatMap(([key, data]) => (added.has(key) && !stays(key) ? [data] : [])),
  };
  // These are the signs of an author who has made the changes to the array as well, which puts every index in doubt.
  const isMirrored =
    remove.some((key) => !present.has(key)) ||
    [...added].some(([key, data]) => store.rows[present.get(key) ?? -1] === data);
  if (!store.version && isMirrored) followRows(grid).forget();
  const written = [...rows.keys()].filter((key) => stays(key) || added.has(key));
  const oldRows = new Map(written.map((key) => [key, store.rows[present.get(key) ?? -1]]));
  changeStore(grid, changes, present);
  return oldRows;
}
