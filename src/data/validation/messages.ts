/** The built-in messages of the rules, which the page and the server share. */
export const VALIDATION_TEXT = {
  'validation.required': 'Fill in this field.',
  'validation.min-length': 'Enter at least {0} characters.',
  'validation.max-length': 'Enter no more than {0} characters.',
  'validation.min-count': 'Choose at least {0}.',
  'validation.max-count': 'Choose no more than {0}.',
  'validation.number': 'Enter a number, such as {0}.',
  'validation.integer': 'Enter a whole number.',
  'validation.ambiguous': 'This could mean {0} or {1}. Enter one of these.',
  'validation.min': 'Enter {0} or more.',
  'validation.max': 'Enter {0} or less.',
  'validation.range': 'Enter a number from {0} to {1}.',
  'validation.above': 'Enter more than {0}.',
  'validation.below': 'Enter less than {0}.',
  'validation.digits': 'Enter at most {0} digits before the decimal separator, and {1} after it.',
  'validation.pattern': 'Use the form that is asked for.',
  'validation.email': 'Enter an email address, such as name@example.com.',
  'validation.url': 'Enter a web address, such as https://example.com.',
  'validation.date': 'Enter it in the form {0}.',
  'validation.no-such-day': 'There is no day {0} in {1}.',
  'validation.past': 'Enter a date in the past.',
  'validation.future': 'Enter a date in the future.',
  'validation.not-future': 'Enter a date that is not in the future.',
  'validation.not-past': 'Enter a date that is not in the past.',
  'validation.checked': 'Tick this box to go on.',
  'validation.unchecked': 'Clear this box to go on.',
  'validation.equal': 'Enter the same as in “{0}”.',
  'validation.different': 'The values must be the same.',
  'validation.invalid': 'This is not valid.',
};

type ValidationKey = keyof typeof VALIDATION_TEXT;

/** A built-in message: its key, and then its values. */
export type BuiltInMessage = [key: ValidationKey, ...values: (string | number)[]];
