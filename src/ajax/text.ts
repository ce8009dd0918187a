import { translator } from '../core/i18n/messages.js';

/** The messages that a request only needs after it has a reply. */
export const text = translator({
  'ajax.expired': 'Your session has expired.',
  'ajax.reload': 'Reload',
  'ajax.refused': 'The server refused the request.',
  'ajax.moved': 'This page is no longer updated: the server points to another page.',
  'ajax.discarded': 'The page now shows another record, so this text was not saved: {0}',
  'ajax.unsent': 'You typed on after sending, and this text was not saved: “{0}”',
  'ajax.dropped': 'A change on the last page was still waiting to be sent, and was not saved.',
  'ajax.open': 'Open',
  'ajax.loading': 'Loading…',
  'ajax.failed': 'Something went wrong.',
  'ajax.retry': 'Try again',
  'ajax.close': 'Close',
});
