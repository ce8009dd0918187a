// The steps of the history of edits, and how each is undone and redone.
import { valueIn, type RowEdit } from './row-edit.js';
import { sameCellValue } from './row-values.js';

/** The rows between which others are put. The first of the two that still exists decides. With neither, they go last. */
export interface Place {
  after?: RowEdit | undefined;
  before?: RowEdit | undefined;
}

/** Says where the user has added or moved some rows. */
export interface Placement extends Place {
  readonly rows: readonly RowEdit[];
  /** It has not been undone. */
  isActive: boolean;
  /** The rows stay next to their neighbour under the present sort and filters. */
  holds: boolean;
  isSaved?: boolean;
}

export interface CellChange {
  readonly row: RowEdit;
  readonly field: string;
  readonly value: unknown;
  readonly oldValue: unknown;
}

/** What has changed at once. One undo takes all of it back. */
export interface Step {
  /** `wasEdited` says whether the old value was itself an edit. */
  readonly cells: (CellChange & { readonly wasEdited?: boolean })[];
  readonly added: RowEdit[];
  readonly removed: RowEdit[];
  /** The placements that were made or, where they are not active, taken back. */
  readonly placements: Placement[];
}

export const emptyStep = (): Step => ({ cells: [], added: [], removed: [], placements: [] });

export const isEmptyStep = ({ cells, added, removed, placements }: Step): boolean =>
  !(cells.length || added.length || removed.length || placements.length);

/** Returns the rows whose cells a step has changed. A row's cells usually follow each other, and it is then listed once. */
export const changedRows = ({ cells }: Step): RowEdit[] =>
  cells.filter(({ row }, at) => row !== cells[at - 1]?.row).map(({ row }) => row);

/** Changes a cell, and records that in `step`. */
export function setCell(step: Step, row: RowEdit, field: string, value: unknown, before?: { value: unknown }): void {
  const oldValue = row.valueAt(field);
  if (sameCellValue(value, oldValue)) return;
  step.cells.push({ row, field, value, oldValue, wasEdited: row.cells.has(field) });
  row.hold();
  row.set(field, value, before);
}

/** Removes a row or brings it back, and records that in `step`. */
export function setRemoved(step: Step, row: RowEdit, isRemoved: boolean): void {
  if (row.isRemoved === isRemoved) return;
  row.isRemoved = isRemoved;
  (isRemoved ? step.removed : step.added).push(row);
}

/** Makes a placement or takes it back, and records that in `step`. */
export function togglePlacement(step: Step, placement: Placement): void {
  placement.isActive = !placement.isActive;
  placement.isSaved = false;
  step.placements.push(placement);
}

/**
 * Takes a step back, and returns the step that did so. Reversing that one redoes the first. The rows may have been
 * saved or changed from outside in between: taking back a saved change is a new edit.
 */
export function reverse(step: Step): Step {
  const reversal = emptyStep();
  for (const { row, field, oldValue, wasEdited } of step.cells.toReversed()) {
    const cell = row.cells.get(field);
    // A cell that had no edit gets the source's present value, which may be newer than the one that the user replaced.
    const returnsToSource = !wasEdited && cell && sameCellValue(cell.before, oldValue);
    setCell(reversal, row, field, returnsToSource ? valueIn(row.base, field) : oldValue);
  }
  for (const row of step.added) setRemoved(reversal, row, true);
  for (const row of step.removed) setRemoved(reversal, row, false);
  for (const placement of step.placements) togglePlacement(reversal, placement);
  return reversal;
}
