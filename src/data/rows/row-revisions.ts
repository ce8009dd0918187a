// An author may change a row in place and then pass it as an update. Its identity alone does not show that change.

const revisions = new WeakMap<object, number>();

/** Returns how often a store has replaced or removed this object, be it by the object itself. */
export const revisionOf = (row: unknown): number => revisions.get(row as object) ?? 0;

export function raiseRevision(row: unknown): void {
  if (typeof row === 'object' && row) revisions.set(row, revisionOf(row) + 1);
}
