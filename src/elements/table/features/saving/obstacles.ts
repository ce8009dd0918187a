// Finds what keeps rows from being saved, and takes the user there.
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import type { Editing } from '../editing/editing.js';
import { revealCell } from '../editing/reveal-cell.js';
import { text } from './text.js';

export interface Obstacle {
  row: RowEdit;
  field?: string | undefined;
  message: string;
}

/** Returns the conflict of a row that the user has yet to resolve, if there is one. */
export function conflictIn({ host }: Editing, row: RowEdit): Obstacle | undefined {
  if (row.change !== 'update') return undefined;
  for (const field of row.cells.keys())
    if (row.isGone || row.hasConflict(field)) return { row, field, message: text(host, 'saving.unresolved') };
  return undefined;
}

/** Returns the invalid cells and the conflicts of some rows. */
export const obstaclesIn = (editing: Editing, rows: readonly RowEdit[]): Obstacle[] => [
  ...editing.problems.blocking(rows),
  ...rows.flatMap((row) => conflictIn(editing, row) ?? []),
];

/** Waits until no check of a cell is under way. */
export async function checked({ problems }: Editing): Promise<void> {
  while (problems.pending) await problems.pending;
}

export function reveal({ grid, columns }: Editing, { row, field }: Omit<Obstacle, 'message'>): Promise<unknown> {
  const all = [...columns.values()];
  return revealCell(grid, row.key, (all.find(({ path }) => path === field) ?? all[0])?.id);
}
