import { RowKeySet } from './row-key-set.js';
import type { RowEntry } from './row-model.js';

/** Rows as they were at one moment, with the way to their keys. */
export interface RowSnapshot {
  rows: readonly unknown[];
  keyOf(entry: RowEntry): string;
}

/**
 * A large set of rows in memory, held as a flag for each position in the data. Working out a million keys takes
 * seconds, so that waits until someone asks for `rows`.
 */
export class RowIndexSet extends RowKeySet {
  readonly snapshot: RowSnapshot;
  readonly flags: Uint8Array;
  readonly #size: number;
  #keyed?: Map<string, unknown>;

  constructor(snapshot: RowSnapshot, flags: Uint8Array = new Uint8Array(snapshot.rows.length), size = 0) {
    super();
    this.snapshot = snapshot;
    this.flags = flags;
    this.#size = size;
  }

  override get rows(): ReadonlyMap<string, unknown> {
    if (this.#keyed) return this.#keyed;
    const { rows, keyOf } = this.snapshot;
    const keyed = new Map<string, unknown>();
    this.flags.forEach((flag, index) => {
      if (flag) keyed.set(keyOf({ data: rows[index], index }), rows[index]);
    });
    this.#keyed = keyed;
    return keyed;
  }

  override get size(): number {
    return this.#size;
  }

  /** Tells whether the set holds a row. Returns nothing for a row that the snapshot does not have at that position. */
  hasEntry({ data, index }: RowEntry): boolean | undefined {
    return this.snapshot.rows[index] === data ? this.flags[index] === 1 : undefined;
  }

  /** Returns a copy of the set with some rows added or removed, or nothing if the snapshot lacks one of them. */
  withEntries(entries: Iterable<RowEntry>, marked: boolean): RowIndexSet | undefined {
    const { rows } = this.snapshot;
    const flags = this.flags.slice();
    const flag = Number(marked);
    let size = this.#size;
    for (const { data, index } of entries) {
      if (rows[index] !== data) return undefined;
      size += flag - flags[index]!;
      flags[index] = flag;
    }
    return new RowIndexSet(this.snapshot, flags, size);
  }

  /** Returns the set of all rows of the snapshot. */
  withAll(): RowIndexSet {
    const { length } = this.flags;
    return new RowIndexSet(this.snapshot, new Uint8Array(length).fill(1), length);
  }

  override equals(other: RowKeySet): boolean {
    if (!(other instanceof RowIndexSet) || other.snapshot !== this.snapshot) return super.equals(other);
    return other.#size === this.#size && other.flags.every((flag, index) => flag === this.flags[index]);
  }
}
