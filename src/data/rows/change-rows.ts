// Changes the rows of a store. It is apart from the store, because most tables never change their rows.
import { findRows, moveKeys } from './key-index.js';
import { raiseRevision } from './row-revisions.js';
import type { RowChanges, RowStore } from './row-store.js';

/**
 * Makes all of the changes or, if one is impossible, throws and makes none. Returns the changes that undo them.
 *
 * @param located - The result of `findRows()` for the keys in `changes`, if the caller has it.
 */
export function changeRows(
  store: RowStore,
  changes: RowChanges,
  located?: ReadonlyMap<string, number>,
): Required<RowChanges> {
  const { keyOf, rows: old, rowVersions } = store;
  if (!keyOf) throw new Error('Rows can be changed only if they have keys. Give the table a row-key.');
  const { add = [], update = [], remove = [] } = changes;
  const [addedKeys, updatedKeys] = [add.map(keyOf), update.map(keyOf)];
  const positions = located ?? findRows(store, [...addedKeys, ...updatedKeys, ...remove]);
  checkKeys(positions, addedKeys, updatedKeys, remove);
  const keptCount = old.length - remove.length;
  const addAt = changes.addAt ?? add.map((_, at) => keptCount + at);
  checkPositions(addAt, add.length, keptCount + add.length);

  const updatedAt = updatedKeys.map((key) => positions.get(key)!);
  const removedAt = remove.map((key) => positions.get(key)!).sort((a, b) => a - b);
  const rows = old.concat(add);
  for (const [at, position] of updatedAt.entries()) rows[position] = update[at];
  removeAt(rows, removedAt);
  insertAt(rows, add, addAt);
  moveKeys(store, rows, removedAt, addAt);

  for (const position of [...updatedAt, ...removedAt]) raiseRevision(old[position]);
  for (const key of remove) rowVersions.delete(key);
  for (const key of [...addedKeys, ...updatedKeys]) rowVersions.set(key, store.version + 1);
  store.commit(rows, changes);
  return {
    remove: addedKeys,
    update: updatedAt.map((position) => old[position]),
    add: removedAt.map((position) => old[position]),
    addAt: removedAt,
  };
}

/** A key may be removed and added again, which moves its row. Otherwise each key may be named once. */
function checkKeys(
  existing: ReadonlyMap<string, number>,
  added: readonly string[],
  updated: readonly string[],
  removed: readonly string[],
): void {
  const named = new Set<string>();
  for (const key of [...updated, ...removed]) {
    if (!existing.has(key)) throw new Error(`No row has the key "${key}", so it cannot be updated or removed.`);
    if (named.has(key)) throw new Error(`The changes update or remove the row with the key "${key}" twice.`);
    named.add(key);
  }
  const freed = new Set(removed);
  const taken = new Set<string>();
  for (const key of added) {
    if (taken.has(key) || (existing.has(key) && !freed.has(key)))
      throw new Error(`A row with the key "${key}" cannot be added, because another row has that key.`);
    taken.add(key);
  }
}

function checkPositions(positions: readonly number[], count: number, rowCount: number): void {
  const fits = (position: number, at: number): boolean =>
    Number.isInteger(position) && position > (positions[at - 1] ?? -1) && position < rowCount;
  if (positions.length !== count || !positions.every(fits))
    throw new Error(`addAt needs one position for each new row. They must ascend, and be below ${rowCount}.`);
}

/** @param positions - They must ascend. */
function removeAt(rows: unknown[], positions: readonly number[]): void {
  for (const [before, position] of positions.entries()) {
    const end = positions[before + 1] ?? rows.length;
    for (let at = position + 1; at < end; at++) rows[at - before - 1] = rows[at];
  }
  rows.length -= positions.length;
}

/** @param rows - They end with a spare place for each row in `added`. */
function insertAt(rows: unknown[], added: readonly unknown[], positions: readonly number[]): void {
  for (let count = added.length; count > 0; count--) {
    const position = positions[count - 1]!;
    for (let at = (positions[count] ?? rows.length) - 1; at > position; at--) rows[at] = rows[at - count];
    rows[position] = added[count - 1];
  }
}
