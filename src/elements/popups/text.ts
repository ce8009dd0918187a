import { translator } from '../../core/i18n/messages.js';

export const text = translator({
  'window.close': 'Close',
  'window.minimize': 'Minimize',
  'window.maximize': 'Maximize',
  'window.restore': 'Restore',
  'window.move': 'Move with the arrow keys',
  'window.resize': 'Resize with the arrow keys',
  'window.moved': '{0} pixels from the left, {1} from the top.',
  'window.resized': '{0} pixels wide, {1} high.',
  'window.label': 'Dialog',
  'confirmation.message': 'Are you sure?',
  'confirmation.ok': 'OK',
  'confirmation.cancel': 'Cancel',
  'confirmation.changed': 'The page changed while the question was open, so nothing was done.',
});
