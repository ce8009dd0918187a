import { translator } from '../../core/messages.js';

export const text = translator({
  'list.loading': 'Loading…',
  'list.no-data': 'No records',
  'list.load-failed': 'The data could not be loaded',
  'list.retry': 'Try again',
  'list.status': '{0} answered with status {1}.',
  'list.network': '{0} could not be reached.',
  'list.too-large': '{0} is larger than the limit of {1} MB.',
});
