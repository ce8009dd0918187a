import { translator } from '../core/messages.js';

/** Text that no request needs before it has a reply. */
export const text = translator({
  'ajax.expired': 'Your session has expired.',
  'ajax.reload': 'Reload',
  'ajax.loading': 'Loading…',
  'ajax.failed': 'Something went wrong.',
  'ajax.retry': 'Try again',
  'ajax.close': 'Close',
});
