/** A row's key, with the row itself if that has been loaded. */
export type KeyedRow = readonly [key: string, data: unknown];

/** An immutable set of rows by key. It does not depend on which rows are loaded or on screen. */
export class RowKeySet {
  readonly #rows: ReadonlyMap<string, unknown>;

  /** @param all - The set holds every row except those given. This serves rows on a server, whose keys are not known. */
  constructor(
    rows: Iterable<KeyedRow> = [],
    readonly all = false,
  ) {
    this.#rows = new Map(rows);
  }

  /** The rows in the set or, with `all`, the rows that are left out of it. */
  get rows(): ReadonlyMap<string, unknown> {
    return this.#rows;
  }

  /** The number of `rows`. */
  get size(): number {
    return this.#rows.size;
  }

  has(key: string): boolean {
    return this.rows.has(key) !== this.all;
  }

  /** Returns a copy of the set with `rows` added or, if `marked` is false, removed. */
  with(rows: Iterable<KeyedRow>, marked: boolean): RowKeySet {
    const next = new Map(this.rows);
    for (const [key, data] of rows) {
      if (marked === this.all) next.delete(key);
      else next.set(key, data);
    }
    return new RowKeySet(next, this.all);
  }

  equals(other: RowKeySet): boolean {
    return (
      other.all === this.all && other.size === this.size && [...other.rows.keys()].every((key) => this.rows.has(key))
    );
  }
}
