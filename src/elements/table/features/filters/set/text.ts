import { translator } from '../../../../../core/i18n/messages.js';

export const text = translator({
  'set-filter.values': 'Values',
  'set-filter.select-all': 'Select all',
  'set-filter.select-none': 'Select none',
  'set-filter.no-values': 'No values',
  'set-filter.no-match': 'No value matches',
  'set-filter.capped': 'Showing {0} of {1} values. Search to find the others.',
  'set-filter.too-many': 'You can choose at most {0} values. Search to narrow the list.',
  'set-filter.unsupported': 'The server does not support listing the values of this column.',
  'set-filter.partial': 'Only the rows that are loaded are counted.',
  'set-filter.more': '{0} and {1} more',
});
