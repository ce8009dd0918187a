import { assignedKeys } from './assigned-keys.js';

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

/** The last bits of a number, by which most rows are told from the wanted ones without a look-up. */
const MASK = 0xffff;

/** Holds a table's rows. `changeRows()` is the one way to change them, and leaves the array that was given alone. */
export class RowStore {
  /** The present rows. Each change makes a new array, so an array that has been read stays as it is. */
  rows: readonly unknown[];
  /** Goes up with each change. */
  version = 0;
  /** Identifies a row. Without keys, the rows cannot be changed. */
  keyOf?: ((row: unknown) => string) | undefined;
  /** The field that probably holds a row's key. Reading it is many times faster than `keyOf`. */
  keyField?: string | undefined;
  /** The version at which a row was last added or updated, by its key. */
  readonly rowVersions = new Map<string, number>();

  readonly #subscribers = new Set<(changes: RowChanges) => void>();

  constructor(rows: readonly unknown[], keyOf?: (row: unknown) => string) {
    this.rows = rows;
    this.keyOf = keyOf;
  }

  /** Returns the version at which a row was last added or updated, or 0 for a row that never was. */
  versionOf(key: string): number {
    return this.rowVersions.get(key) ?? 0;
  }

  /** Returns the indexes of the rows that have these keys. A key that no row has is left out. */
  locate(keys: readonly string[], rows = this.rows): Map<string, number> {
    const { keyOf, keyField = '' } = this;
    const wanted = new Set(keys);
    const found = new Map<string, number>();
    const numbers = new Uint8Array(MASK + 1);
    for (const key of wanted) numbers[Number(key) & MASK] = 1;
    const search = (mayMatch: (row: unknown) => unknown): void => {
      for (let at = 0, missing = wanted.size - found.size; keyOf && missing && at < rows.length; at++) {
        if (!mayMatch(rows[at])) continue;
        const key = keyOf(rows[at]);
        if (!wanted.has(key) || found.has(key)) continue;
        found.set(key, at);
        missing--;
      }
    };
    search((row) => {
      const value = keyField && (row as Record<string, unknown> | undefined)?.[keyField];
      if (typeof value === 'number') return numbers[value & MASK];
      return !value || typeof value !== 'string' || wanted.has(value);
    });
    search((row) => assignedKeys.has(row as object));
    return found;
  }

  /** Calls `subscriber` after each change, until the returned function is called. */
  subscribe(subscriber: (changes: RowChanges) => void): () => void {
    this.#subscribers.add(subscriber);
    return () => void this.#subscribers.delete(subscriber);
  }

  /** Takes the rows that `changes` have led to. */
  commit(rows: readonly unknown[], changes: RowChanges): void {
    this.rows = rows;
    this.version++;
    for (const subscriber of [...this.#subscribers]) subscriber(changes);
  }
}
