import { translator } from '../../core/i18n/messages.js';

export const text = translator({
  'field.required': 'Fill in this field.',
  'field.choose': 'Make a choice.',
  'field.email': 'Enter an email address, such as name@example.com.',
  'field.url': 'Enter a web address, such as https://example.com.',
  'field.pattern': 'Use the form that is asked for.',
  'field.mask': 'Use the form {0}.',
  'field.too-short': 'Enter at least {0} characters.',
});
