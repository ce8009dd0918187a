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

function changeOf(row: RowEdit, field: string, value: unknown): Step['cells'][number] | undefined {
  const oldValue = row.valueAt(field);
  return sameCellValue(value, oldValue) ? undefined : { row, field, value, oldValue, wasEdited: row.cells.has(field) };
}

/** Changes a cell, and records that in `step`. */
export function setCell(step: Step, row: RowEdit, field: string, value: unknown, before?: { value: unknown }): void {
  const change = changeOf(row, field, value);
  if (!change) return;
  step.cells.push(change);
  row.hold();
  row.set(field, value, before);
}

/** Changes to the cells of one row that are worked out, but not made yet. */
export interface PreparedCells {
  readonly row: RowEdit;
  readonly values: readonly (readonly [field: string, value: unknown])[];
  /** The row's data before and after the changes. */
  readonly from: unknown;
  readonly to: unknown;
  readonly draft: RowEdit;
  readonly changes: Step['cells'];
}

/** Does the work of changing a row's cells in advance. That can pause between rows, which a step cannot. */
export function prepareCells(row: RowEdit, values: PreparedCells['values']): PreparedCells {
  const draft = row.draft();
  const changes: Step['cells'] = [];
  for (const [field, value] of values) {
    const change = changeOf(draft, field, value);
    if (!change) continue;
    changes.push(Object.assign(change, { row }));
    draft.set(field, value);
  }
  return { row, values, from: row.data, to: draft.data, draft, changes };
}

/** Makes prepared changes, and records them in `step`. If the row has changed meanwhile, they are worked out again. */
export function setPrepared(step: Step, { row, values, from, draft, changes }: PreparedCells): void {
  if (row.data !== from) for (const [field, value] of values) setCell(step, row, field, value);
  else if (changes.length) {
    row.hold();
    row.adopt(draft);
    step.cells.push(...changes);
  }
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
