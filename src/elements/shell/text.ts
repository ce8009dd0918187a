import { translator } from '../../core/i18n/messages.js';

export const text = translator({
  'breadcrumbs.label': 'Breadcrumb',
});
