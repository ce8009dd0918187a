import type { RowEdit } from '../../../../data/editing/row-edit.js';
import type { Step } from '../../../../data/editing/steps.js';
import type { RowEntry } from '../../../../data/rows/row-model.js';
import type { Rows } from '../../api/row-overlay.js';

/** Lays the edits over one kind of source. */
export interface Overlay {
  /** The rows with the edits as they are now. */
  readonly rows: Rows | undefined;
  /** Is told that the user is about to change a row that had no record until now. */
  tracked(row: RowEdit, entry: RowEntry): void;
  /** Is told of each change of the edits. Without a step, anything may have changed. */
  changed(step?: Step): void;
  /** Finds a row by its key, among those that are in the browser. */
  entryOf(key: string): RowEntry | undefined;
}
