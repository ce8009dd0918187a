import { translator } from '../../../core/i18n/messages.js';

export const text = translator({
  'table.loading': 'Loading…',
  'table.no-data': 'No records',
  'table.no-match': 'No records match the filter',
  'table.clear-filters': 'Clear filters',
  'table.load-failed': 'The data could not be loaded',
  'table.retry': 'Try again',
  'table.row-count': 'Rows: {0}',
  'table.printed-rows': 'Only rows {0}–{1} of {2} are printed.',
  'table.sort-by': 'Sort by {0}',
  'table.filter-by': 'Filter by {0}',
  'table.filter': 'Filter',
  'table.filter-form': 'Type a value such as {0}',
  'table.filter-forms': 'Type {0}, >{0}, <={0} or {0}..{1}',
  'table.page-form': 'Type a page from 1 to {0}',
  'table.search': 'Search',
  'table.true': 'Yes',
  'table.false': 'No',
  'table.selection': 'Selection',
  'table.select-row': 'Select row {0}',
  'table.select-all': 'Select all rows',
});
