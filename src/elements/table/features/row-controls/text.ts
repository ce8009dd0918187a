import { translator } from '../../../../core/i18n/messages.js';

export const text = translator({
  'row-controls.add': 'Add row',
  'row-controls.added': 'Row added.',
  'row-controls.label': 'Editing',
  'row-controls.redo': 'Redo',
  'row-controls.remove': 'Remove',
  'row-controls.remove-row': 'Remove row {0}',
  'row-controls.removed': 'Rows removed: {0}. You can undo that.',
  'row-controls.undo': 'Undo',
});
