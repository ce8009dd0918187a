import { translator } from '../../core/i18n/messages.js';

export const text = translator({
  'level.label': 'Level',
  'media.failed': 'This could not be shown.',
  'media.open': 'Open the file',
});
