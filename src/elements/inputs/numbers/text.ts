import { translator } from '../../../core/i18n/messages.js';

export const text = translator({
  'number.expected': 'Enter a number, such as {0}.',
  'number.ambiguous': 'This could mean {0} or {1}. Enter one of these.',
  'number.between': 'Enter a number from {0} to {1}.',
  'number.at-least': 'Enter {0} or more.',
  'number.at-most': 'Enter {0} or less.',
  'number.places': 'There are too many decimal places. The limit is {0}.',
  'number.whole': 'Enter a whole number.',
  'number.increase': 'Increase',
  'number.decrease': 'Decrease',
  'number.none': 'No value',
});
