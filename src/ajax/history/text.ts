import { translator } from '../../core/i18n/messages.js';

export const text = translator({
  'history.behind': 'The page does not show this address yet.',
  'ajax.reload': 'Reload',
});
