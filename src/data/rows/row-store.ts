/** A set of changes to rows. The removals apply first, then the updates, and then the additions. */
export interface RowChanges {
  /** New rows. */
  add?: readonly unknown[];
  /** For each row in `add`, the position that it has afterwards, in ascending order. By default new rows go last. */
  addAt?: readonly number[];
  /** Whole rows, each of which replaces the row that has its key. */
  update?: readonly unknown[];
  /** The keys of the rows to remove. */
  remove?: readonly string[];
}

/** Holds a table's rows, and is the one way to change them. The array that it was given is never changed. */
export class RowStore {
  /** The present rows. Each change makes a new array, so an array that has been read stays as it is. */
  rows: readonly unknown[];
  /** Goes up with each change. */
  version = 0;

  #keyOf?: (row: unknown) => string;
  /** Each row's position by its key. It is built on demand, because most tables never change their rows. */
  #positions?: Map<string, number>;
  /** The version at which a row was last added or updated, by its key. */
  readonly #rowVersions = new Map<string, number>();
  readonly #subscribers = new Set<(changes: RowChanges) => void>();

  constructor(rows: readonly unknown[], keyOf?: (row: unknown) => string) {
    this.rows = rows;
    this.#keyOf = keyOf;
  }

  /** Sets what identifies a row. Without keys, the rows cannot be changed. */
  setKey(keyOf: ((row: unknown) => string) | undefined): void {
    this.#keyOf = keyOf;
    this.#positions = undefined;
  }

  /** Returns the version at which a row was last added or updated, or 0 for a row that never was. */
  versionOf(key: string): number {
    return this.#rowVersions.get(key) ?? 0;
  }

  /** Returns the indexes of the rows that have these keys. A key that no row has is left out. */
  locate(keys: readonly string[]): Map<string, number> {
    const keyOf = this.#keyOf;
    const wanted = new Set(keys);
    const found = new Map<string, number>();
    for (let at = 0; keyOf && found.size < wanted.size && at < this.rows.length; at++) {
      const key = keyOf(this.rows[at]);
      if (wanted.has(key) && !found.has(key)) found.set(key, at);
    }
    return found;
  }

  /** Calls `subscriber` after each change, until the returned function is called. */
  subscribe(subscriber: (changes: RowChanges) => void): () => void {
    this.#subscribers.add(subscriber);
    return () => void this.#subscribers.delete(subscriber);
  }

  /** Makes all of the changes or, if one is impossible, throws and makes none. Returns the changes that undo them. */
  apply(changes: RowChanges): RowChanges {
    const keyOf = this.#keyOf;
    if (!keyOf) throw new Error('Rows can be changed only if they have keys. Give the table a row-key.');
    const { add = [], update = [], remove = [] } = changes;
    const old = this.rows;
    const [addedKeys, updatedKeys] = [add.map(keyOf), update.map(keyOf)];
    this.#positions ??= new Map(old.map((row, at) => [keyOf(row), at]));
    const positions = this.#positions;
    checkKeys(positions, addedKeys, updatedKeys, remove);
    const keptCount = old.length - remove.length;
    const addAt = changes.addAt ?? add.map((_, at) => keptCount + at);
    checkPositions(addAt, add.length, keptCount + add.length);

    const updatedAt = updatedKeys.map((key) => positions.get(key)!);
    const removedAt = remove.map((key) => positions.get(key)!).sort((a, b) => a - b);
    let rows = old.slice();
    for (const [at, position] of updatedAt.entries()) rows[position] = update[at];
    if (add.length || remove.length) {
      rows = withRowsAt(withoutRowsAt(rows, removedAt), add, addAt);
      this.#positions = undefined;
    }

    this.rows = rows;
    this.version++;
    for (const key of remove) this.#rowVersions.delete(key);
    for (const key of [...addedKeys, ...updatedKeys]) this.#rowVersions.set(key, this.version);
    for (const subscriber of [...this.#subscribers]) subscriber(changes);
    return {
      remove: addedKeys,
      update: updatedAt.map((position) => old[position]),
      add: removedAt.map((position) => old[position]),
      addAt: removedAt,
    };
  }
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

function withoutRowsAt(rows: readonly unknown[], positions: readonly number[]): unknown[] {
  const removed = new Set(positions);
  return rows.filter((_, at) => !removed.has(at));
}

function withRowsAt(rows: readonly unknown[], added: readonly unknown[], positions: readonly number[]): unknown[] {
  let addedSoFar = 0;
  return Array.from({ length: rows.length + added.length }, (_, at) =>
    positions[addedSoFar] === at ? added[addedSoFar++] : rows[at - addedSoFar],
  );
}
