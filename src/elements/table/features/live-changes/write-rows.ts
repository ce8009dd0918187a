import type { RowChanges } from '../../../../data/rows/row-store.js';
import type { GridApi } from '../../api/grid-api.js';
import { useServerChanges } from './server-changes.js';

/**
 * Makes changes to the source's rows that have happened elsewhere. The table may know of them already, or may have
 * missed an earlier one, so a row that is added replaces one with its key, and a key that no row has is passed over.
 */
export function writeRows(grid: GridApi, { add = [], update = [], remove = [] }: RowChanges): void {
  const { store } = grid;
  if (grid.source.remote) return useServerChanges(grid).write({ add, update, remove });
  if (!store) return;
  const byKey = (rows: readonly unknown[]): [string, unknown][] =>
    rows.map((data) => [grid.keyOf({ data, index: -1 }), data]);
  const added = new Map(byKey(add));
  const rows = new Map([...added, ...byKey(update)]);
  const present = store.locate([...rows.keys(), ...remove]);
  const removed = new Set(remove.filter((key) => present.has(key)));
  const stays = (key: string): boolean => present.has(key) && !removed.has(key);
  store.apply({
    remove: [...removed],
    update: [...rows].flatMap(([key, data]) => (stays(key) ? [data] : [])),
    add: [...rows].flatMap(([key, data]) => (added.has(key) && !stays(key) ? [data] : [])),
  });
}
