import { announce } from '../../../../core/overlay/announce.js';
import type { Editing } from '../editing/editing.js';
import { revealCell } from '../editing/reveal-cell.js';
import { shownValue } from './cell-state.js';
import { text } from './text.js';

/** Returns what a key does to the history. On a keyboard without Latin letters, the key's position decides. */
export function historyKey(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  const letter = (/^[a-z]$/i.test(key) || !/^\p{L}$/u.test(key) ? key : code.replace('Key', '')).toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey && !shiftKey ? 'redo' : undefined;
}

/**
 * Undoes or redoes a step, tells a screen reader so, and brings what has changed into view.
 *
 * @param focuses - With false, the focus stays where it is, as on a button that may be pressed again.
 */
export async function stepHistory(editing: Editing, direction: 'undo' | 'redo', focuses = true): Promise<void> {
  const { grid, host, edits } = editing;
  editing.finishEditor();
  if (editing.writing) await editing.writing;
  const step = edits[direction]();
  if (!step) return announce(text(host, `cell-editor.no-${direction}`));
  // An undo lists the cells backwards, and the one that the user changed comes before those that a script added.
  const cell = direction === 'undo' ? step.cells.at(-1) : step.cells[0];
  const column = cell && grid.columns.find(({ path }) => path === cell.field);
  const value = column && `${column.label}: ${shownValue(editing, column, cell.row.data)}`;
  announce(text(host, direction === 'undo' ? 'cell-editor.undone' : 'cell-editor.redone', value ?? '').trim());
  const row = [cell?.row, step.added[0], step.placements[0]?.rows[0]].find((each) => each?.isShown);
  if (row) await (focuses ? revealCell(grid, row.key, column?.id) : grid.reveal(row.key));
}
