import { translator } from '../../../../core/i18n/messages.js';

export const text = translator({
  'cells.count': 'Count: {0}',
  'cells.sum': 'Sum: {0}',
  'cells.counting': 'Counting…',
  'cells.partly-loaded': 'Covers only the loaded rows: {0} of {1}',
  'cells.copied': 'Cells copied: {0}.',
  'cells.pasted': 'Cells pasted: {0}.',
  'cells.filled': 'Cells filled: {0}.',
  'cells.cleared': 'Cells cleared: {0}.',
  'cells.rows-added': 'Rows added: {0}.',
  'cells.read-only': 'Read-only cells skipped: {0}.',
  'cells.rows-left-out': 'Rows that did not fit: {0}.',
  'cells.columns-left-out': 'Columns that did not fit: {0}.',
  'cells.too-many': 'Nothing was changed, because that is more than {0} cells. Do it in smaller parts.',
  'cells.too-many-to-copy': 'Nothing was copied, because that is more than {0} cells. Copy smaller parts.',
  'cells.uneven':
    'Nothing was copied. Several ranges can be copied only if they have the same rows or the same columns.',
  'cells.not-copied':
    'Nothing was copied, because some of the rows could not be loaded. Select fewer rows, or try again.',
  'cells.no-row-key': 'Nothing was changed, because the table has no row-key to identify its rows by.',
  'cells.not-editable': 'Nothing was changed, because these cells cannot be edited.',
  'cells.rows-moved': 'Nothing was done, because the rows have changed in the meantime. Try again.',
  'cells.failed': 'Nothing was changed: {0}',
  'cells.ready': 'The rows are loaded, and are ready to be copied.',
  'cells.copy': 'Copy',
  'cells.loading': 'Loading the rows…',
});
