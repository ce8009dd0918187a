// What the marks and the note of a cell say about it.
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { cellText } from '../../../../data/values.js';
import type { GridColumn } from '../../api/columns.js';
import type { CellProblem } from '../editing/cell-problems.js';
import type { Editing } from '../editing/editing.js';
import { text } from './text.js';

export interface CellState {
  isChanged: boolean;
  isSaving: boolean;
  hasConflict: boolean;
  /** The cell's own problem or, in the first column, also that of its row. */
  problem?: CellProblem | undefined;
}

/** Returns the state of a cell in a row that the user has edited. */
export function stateOf(editing: Editing, row: RowEdit, { id, path }: GridColumn): CellState {
  const { grid, problems, saving } = editing;
  const isChanged = !!path && !row.isNew && row.cells.has(path);
  const isFirst = grid.columns.find(({ live }) => !live)?.id === id;
  return {
    isChanged,
    isSaving: saving.has(row) && (isChanged || (row.isNew && editing.columns.has(id))),
    hasConflict: isChanged && !row.isGone && row.hasConflict(path),
    problem: (path ? problems.at(row, path) : undefined) ?? (isFirst ? problems.at(row) : undefined),
  };
}

/** Returns what a column's cell displays for a row, or a word for an empty cell. */
export function shownValue({ host }: Editing, { field }: GridColumn, data: unknown): string {
  return (field && cellText(field, data, -1, 0).trim()) || text(host, 'cell-editor.blank');
}

/** Returns the labels of the two choices in a conflict. */
export function conflictLabels(editing: Editing, row: RowEdit, column: GridColumn): [mine: string, theirs: string] {
  return [
    text(editing.host, 'cell-editor.keep-mine', shownValue(editing, column, row.data)),
    text(editing.host, 'cell-editor.take-theirs', shownValue(editing, column, row.base)),
  ];
}
