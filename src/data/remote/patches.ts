/** The changes that have been made on a server since a model began to ask it. They prevail over that model's answers. */
export class Patches {
  /** The added and updated rows, by key. */
  readonly rows = new Map<string, unknown>();
  readonly removed = new Set<string>();
  version = 0;

  has(key: string): boolean {
    return this.rows.has(key) || this.removed.has(key);
  }

  /** The removals apply first. */
  write(removed: readonly string[], rows: ReadonlyMap<string, unknown>): void {
    for (const key of removed) {
      this.rows.delete(key);
      this.removed.add(key);
    }
    for (const [key, data] of rows) {
      this.removed.delete(key);
      this.rows.set(key, data);
    }
    this.version++;
  }
}
