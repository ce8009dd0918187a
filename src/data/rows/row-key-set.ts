/** A row's key, and the row if it has been seen. */
export type KeyedRow = readonly [key: string, data: unknown];

/** A set of rows by key, apart from what is loaded or on screen. It never changes: a change makes a new one. */
export class RowKeySet {
  /** The marked rows or, with `all`, the exceptions. */
  readonly rows: ReadonlyMap<string, unknown>;

  /** @param all - Every row is marked but those given. This is for rows on a server, whose keys are not known. */
  constructor(
    rows: Iterable<KeyedRow> = [],
    readonly all = false,
  ) {
    this.rows = new Map(rows);
  }

  has(key: string): boolean {
    return this.rows.has(key) !== this.all;
  }

  /** These marks, with `rows` marked or not. */
  with(rows: Iterable<KeyedRow>, marked: boolean): RowKeySet {
    const next = new Map(this.rows);
    for (const [key, data] of rows) {
      if (marked === this.all) next.delete(key);
      else next.set(key, data);
    }
    return new RowKeySet(next, this.all);
  }

  equals({ all, rows }: RowKeySet): boolean {
    return all === this.all && rows.size === this.rows.size && [...rows.keys()].every((key) => this.rows.has(key));
  }
}
