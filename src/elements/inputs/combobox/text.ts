import { translator } from '../../../core/i18n/messages.js';

export const text = translator({
  'combobox.open': 'Show the list',
  'combobox.loading': 'Loading…',
  'combobox.no-data': 'No options',
  'combobox.no-match': 'No matches',
  'combobox.count': 'Options: {0}',
  'combobox.load-failed': 'The list could not be loaded.',
  'combobox.load-failed-key': 'The list could not be loaded. Press the down arrow key to try again.',
  'combobox.retry': 'Try again',
  'combobox.unlisted': 'Choose one from the list.',
  'combobox.checking': 'This is still being looked up. Try again in a moment.',
  'combobox.remove': 'Remove {0}',
  'combobox.chosen': 'Chosen: {0}',
  'combobox.duplicate': '{0} is already chosen.',
});
