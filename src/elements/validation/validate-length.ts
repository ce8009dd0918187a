import { checkLength } from '../../data/validation/limits.js';
import { LimitRule } from './limit-rule.js';
import type { Failure } from './rule.js';
import type { RuleInput } from './types.js';

/** Limits the number of characters in a text, or the number of choices. */
export class ValidateLength extends LimitRule {
  static override tag = 'x-validate-length';

  protected test({ value }: RuleInput): Failure | undefined {
    const builtIn = checkLength(value, this.minimum, this.maximum);
    const side = builtIn?.[0].includes('.min') ? 'MINIMUM' : 'MAXIMUM';
    return builtIn && { builtIn, key: `javax.faces.validator.LengthValidator.${side}`, values: builtIn.slice(1) };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-length': ValidateLength;
  }
}
