import { isUrl } from '../../data/validation/patterns.js';
import { ValidationRule, type Failure } from './rule.js';
import type { RuleInput } from './types.js';

/** Requires an absolute URL of any scheme, as `<input type="url">` does. */
export class ValidateUrl extends ValidationRule {
  static override tag = 'x-validate-url';

  protected test({ value }: RuleInput): Failure | false {
    return !isUrl(String(value)) && { builtIn: ['validation.url'], key: 'org.openfaces.URLValidatorMessage' };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-url': ValidateUrl;
  }
}
