// What is sent to be saved, and what becomes of the edits once it has been.
import { assignedKeys } from '../rows/assigned-keys.js';
import type { RowChanges } from '../rows/row-store.js';
import { isBlank } from '../values.js';
import type { Edits } from './edits.js';
import { valueIn, type CellEdit, type RowEdit } from './row-edit.js';
import { sameCellValue, withValues } from './row-values.js';
import type { Placement } from './steps.js';

/** The unsaved edits of a table. */
export interface EditChanges<Row = Record<string, unknown>> {
  /** The new rows. Until it is saved, a row has a temporary key in the field that `row-key` names. */
  add: Row[];
  /** The changed rows. `values` and `before` hold only the changed fields. */
  update: { key: string; values: Record<string, unknown>; before: Record<string, unknown> }[];
  /** The keys of the removed rows. */
  remove: string[];
}

/** One row as it was when it was sent. */
export interface SentRow {
  readonly row: RowEdit;
  readonly change: NonNullable<RowEdit['change']>;
  readonly key: string;
  readonly data: unknown;
  readonly cells: ReadonlyMap<string, CellEdit>;
}

/** The edits as they were when they were sent. The user may go on editing while the server works. */
export interface Submission {
  readonly rows: readonly SentRow[];
  readonly placements: readonly Placement[];
}

/** A row as the server has saved it. */
export interface SavedRow {
  readonly key: string;
  readonly data: unknown;
}

/** Records the unsaved edits of some rows. */
export function submissionOf(edits: Edits, rows: readonly RowEdit[]): Submission {
  const sent = new Set(rows);
  return {
    rows: rows.flatMap((row) => {
      const { change, key, data, cells } = row;
      return change ? { row, change, key, data, cells: new Map(cells) } : [];
    }),
    placements: edits.placements.filter((each) => each.rows.every((row) => sent.has(row) || !row.change)),
  };
}

/** @param keyField - The field that holds a row's key, where one does. */
export function changesOf({ rows }: Submission, keyField?: string): EditChanges {
  const changes: EditChanges = { add: [], update: [], remove: [] };
  for (const { change, key, data, cells } of rows) {
    // JSON would leave out a field that is undefined.
    const fields = (side: keyof CellEdit): Record<string, unknown> =>
      Object.fromEntries([...cells].map(([field, cell]) => [field, cell[side] ?? null]));
    if (change === 'remove') changes.remove.push(key);
    else if (change === 'update') changes.update.push({ key, values: fields('value'), before: fields('before') });
    else {
      const lacksKey = keyField && isBlank(valueIn(data, keyField));
      changes.add.push(withValues(data, lacksKey ? [[keyField, key]] : []) as Record<string, unknown>);
    }
  }
  return changes;
}

/** Without an answer from the server, the row is taken to have been saved as it was sent. */
function assumedRow({ row, change, key, data, cells }: SentRow): SavedRow {
  const values = [...cells].map(([field, { value }]) => [field, value] as const);
  const saved = change === 'add' ? withValues(data, []) : withValues(row.base, values);
  assignedKeys.set(saved, key);
  return { key, data: saved };
}

/** What the user has changed since the row was sent stays an edit, also where that took a sent edit back. */
function acceptRow(edits: Edits, sent: SentRow, saved: SavedRow): void {
  const { row } = sent;
  const fields = new Set([...sent.cells.keys(), ...row.cells.keys()]);
  const later = [...fields]
    .map((field) => ({ field, value: row.valueAt(field), cell: row.cells.get(field) }))
    .filter(({ field, value }) => !sameCellValue(value, valueIn(sent.data, field)));
  const { standIn } = row;
  row.cells.clear();
  edits.rekey(row, saved.key, saved.data);
  for (const { field, value, cell } of later) {
    // A cell that was not sent may be in conflict with what someone else has saved.
    const seen = cell && sent.change === 'update' && !sent.cells.has(field) ? { value: cell.before } : undefined;
    row.set(field, value, seen);
  }
  Object.assign(row, { isNew: false, isGone: false, standIn });
}

/**
 * Marks what was sent as saved. Returns the changes that the source must now make to its rows. Call `edits.notify()`
 * once it has made them.
 *
 * @param saved - The rows that the server has sent back.
 */
export function acceptSubmission(
  edits: Edits,
  { rows, placements }: Submission,
  saved: ReadonlyMap<RowEdit, SavedRow> = new Map(),
): RowChanges {
  const changes = { add: [] as unknown[], update: [] as unknown[], remove: [] as string[] };
  for (const sent of rows) {
    const { row, change, key } = sent;
    if (change === 'remove') {
      row.markDeleted();
      changes.remove.push(key);
      continue;
    }
    const savedRow = saved.get(row) ?? assumedRow(sent);
    const keepsKey = change === 'update' && savedRow.key === key;
    if (change === 'update' && !keepsKey) changes.remove.push(key);
    changes[keepsKey ? 'update' : 'add'].push(savedRow.data);
    acceptRow(edits, sent, savedRow);
  }
  for (const placement of placements) placement.isSaved = true;
  return changes;
}
