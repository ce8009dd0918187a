import { translator } from '../../core/messages.js';

export const text = translator({
  'level.label': 'Level',
  'media.failed': 'This could not be shown.',
  'media.open': 'Open the file',
});
