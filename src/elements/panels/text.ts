import { translator } from '../../core/i18n/messages.js';

export const text = translator({
  'panel.earlier-tabs': 'Show earlier tabs',
  'panel.later-tabs': 'Show later tabs',
  'panel.details': 'Details',
  'panel.side': 'Side panel',
  'panel.top': 'Top panel',
  'panel.bottom': 'Bottom panel',
  'panel.progress': 'Progress',
});
