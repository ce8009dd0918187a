import { translator } from '../../../../core/i18n/messages.js';

export const text = translator({
  'saving.not-saved': 'Your changes in the table were not saved.',
  'saving.refused': 'The server refused them.',
  'saving.conflict': 'Someone else has changed the same rows.',
  'saving.kept': 'This row was not removed, because someone else has changed it.',
  'saving.retry': 'Try again',
  'saving.show': 'Show',
  'saving.waiting': 'Rows not saved: {0}',
  'saving.submitted': 'The form has been sent. The table is waiting for the reply.',
  'saving.stop-waiting': 'Stop waiting',
  'saving.not-json': 'it is a web page, and not JSON.',
  'saving.unresolved': 'Someone else has changed this row. Choose what to keep.',
  'saving.discarded': 'The table now shows another record, so your unsaved changes to it were discarded.',
});
