import { isEmail } from '../../data/validation/patterns.js';
import type { Subject } from './members.js';
import { ValidationRule, type Failure } from './rule.js';

/** Its field must hold an email address, as the HTML standard defines one. */
export class ValidateEmail extends ValidationRule {
  static override tag = 'x-validate-email';

  protected test({ value }: Subject): Failure | false {
    return !isEmail(String(value)) && { saying: ['validation.email'], key: 'org.openfaces.EMailValidatorMessage' };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-email': ValidateEmail;
  }
}
