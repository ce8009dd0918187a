import { isEmail } from '../../data/validation/patterns.js';
import { ValidationRule, type Failure } from './rule.js';
import type { RuleInput } from './types.js';

/** Requires an email address, as the HTML standard defines one. */
export class ValidateEmail extends ValidationRule {
  static override tag = 'x-validate-email';

  protected test({ value }: RuleInput): Failure | false {
    return !isEmail(String(value)) && { builtIn: ['validation.email'], key: 'org.openfaces.EMailValidatorMessage' };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-email': ValidateEmail;
  }
}
