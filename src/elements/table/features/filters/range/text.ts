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
});
