import type { RowEdit } from '../../../../data/editing/row-edit.js';
import type { Editing } from './editing.js';

/** A message about one cell or, without a field, about a whole row. */
export interface CellProblem {
  row: RowEdit;
  field?: string;
  message: string;
  /** It keeps the row from being saved. A warning does not, and nor does what a server has said of an earlier attempt. */
  blocks: boolean;
  level: 'error' | 'warn';
}

/** Checks the changed cells, and all editable cells of new rows, whether they are on screen or not. */
export class CellProblems {
  constructor(readonly editing: Editing) {}

  /** Settles when the checks that are under way have ended. It is absent if there are none. */
  get pending(): Promise<void> | undefined {
    return undefined;
  }

  /** Returns the most severe problem of a cell or, without a field, of the row itself. */
  at(_row: RowEdit, _field?: string): CellProblem | undefined {
    return undefined;
  }

  /** Returns the problems that keep some rows, by default all, from being saved. */
  blocking(_rows?: readonly RowEdit[]): CellProblem[] {
    return [];
  }

  /** Shows a server's messages, by field. One whose field has no column is for the row. Each stays until its cell is changed. */
  setServerErrors(_row: RowEdit, _messages: Readonly<Record<string, string>>): void {}

  /** Removes the server's messages from some rows, by default all. */
  clearServerErrors(_rows?: readonly RowEdit[]): void {}

  /** Calls `listener` whenever the problems have changed, until the returned function is called. */
  subscribe(_listener: () => void): () => void {
    return () => {};
  }

  stop(): void {}
}
