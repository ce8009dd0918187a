import { isUrl } from '../../data/validation/patterns.js';
import type { Subject } from './members.js';
import { ValidationRule, type Failure } from './rule.js';

/** Its field must hold an absolute URL, of any scheme, as for `<input type="url">`. */
export class ValidateUrl extends ValidationRule {
  static override tag = 'x-validate-url';

  protected test({ value }: Subject): Failure | false {
    return !isUrl(String(value)) && { saying: ['validation.url'], key: 'org.openfaces.URLValidatorMessage' };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-url': ValidateUrl;
  }
}
