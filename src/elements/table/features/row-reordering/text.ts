import { translator } from '../../../../core/i18n/messages.js';

export const text = translator({
  'row-reordering.column': 'Order',
  'row-reordering.move': 'Move row {0}',
  'row-reordering.moved': 'Moved to row {0} of {1}.',
  'row-reordering.not-loaded': 'A row can only be moved among the rows that are loaded.',
  'row-reordering.rearranged': 'To move rows, first clear the sort, the filters and the grouping.',
});
