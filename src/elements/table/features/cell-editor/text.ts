import { translator } from '../../../../core/i18n/messages.js';

export const text = translator({
  'cell-editor.blank': '(empty)',
  'cell-editor.changed': 'Changed.',
  'cell-editor.changed-meanwhile': 'Someone else has just changed this cell to: {0}',
  'cell-editor.choose': 'Press Enter to choose.',
  'cell-editor.conflict': 'Someone else has changed this cell too.',
  'cell-editor.discard': 'Discard my changes',
  'cell-editor.gone': 'Someone else has deleted this row.',
  'cell-editor.keep-as-new': 'Keep as a new row',
  'cell-editor.keep-mine': 'Keep mine: {0}',
  'cell-editor.keys': 'Type or press F2 to edit a cell. To leave the table, press Escape and then Tab.',
  'cell-editor.new-row': 'New row.',
  'cell-editor.no-redo': 'There is nothing to redo.',
  'cell-editor.no-undo': 'There is nothing to undo.',
  'cell-editor.not-entered': 'The cell was not ready, so this was not entered: {0}',
  'cell-editor.read-only': 'This cell cannot be edited.',
  'cell-editor.redone': 'Redone. {0}',
  'cell-editor.saving': 'Saving…',
  'cell-editor.take-theirs': 'Take theirs: {0}',
  'cell-editor.undone': 'Undone. {0}',
  'cell-editor.warning': 'Warning: {0}',
});
