import { translator } from '../../core/i18n/messages.js';
import { VALIDATION_TEXT } from '../../data/validation/messages.js';

export const text = translator({
  ...VALIDATION_TEXT,
  'validation.broken': 'This cannot be checked, because of a fault in the page.',
  'validation.unreachable': 'This could not be checked: the server could not be reached. Try again.',
  'validation.unanswered': 'This could not be checked: the server gave no answer to that. Try again.',
  'validation.labelled': '{0}: {1}',
});
