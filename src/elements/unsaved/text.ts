import { translator } from '../../core/i18n/messages.js';

export const text = translator({
  'unsaved.message': 'Discard your unsaved changes?',
  'unsaved.discard': 'Discard',
  'unsaved.keep': 'Keep editing',
});
