import { translator } from '../../core/i18n/messages.js';

export const text = translator({
  'list.loading': 'Loading…',
  'list.no-data': 'No records',
  'list.load-failed': 'The data could not be loaded',
  'list.retry': 'Try again',
});
