import { translator } from '../../../../../core/i18n/messages.js';

export const text = translator({
  'range-filter.from': 'From',
  'range-filter.to': 'To',
  'range-filter.clear': 'Clear',
  'range-filter.at-least': 'from {0}',
  'range-filter.at-most': 'up to {0}',
  'range-filter.number-form': 'Type a number such as {0}',
  'range-filter.date-form': 'Type a date such as {0}',
  'range-filter.reversed': 'The start must not be after the end',
  'range-filter.today': 'Today',
  'range-filter.yesterday': 'Yesterday',
  'range-filter.this-week': 'This week',
  'range-filter.last-week': 'Last week',
  'range-filter.this-month': 'This month',
  'range-filter.last-month': 'Last month',
  'range-filter.this-quarter': 'This quarter',
  'range-filter.last-quarter': 'Last quarter',
  'range-filter.this-year': 'This year',
  'range-filter.last-year': 'Last year',
  'range-filter.last-7-days': 'Last 7 days',
  'range-filter.last-30-days': 'Last 30 days',
});
