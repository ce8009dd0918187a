import { checkLength } from '../../data/validation/limits.js';
import { LimitRule } from './limit-rule.js';
import type { Subject } from './members.js';
import type { Failure } from './rule.js';

/** Limits the characters of a text, or the number of choices. */
export class ValidateLength extends LimitRule {
  static override tag = 'x-validate-length';

  protected test({ value }: Subject): Failure | undefined {
    const saying = checkLength(value, this.minimum, this.maximum);
    const side = saying?.[0].includes('.min') ? 'MINIMUM' : 'MAXIMUM';
    return saying && { saying, key: `javax.faces.validator.LengthValidator.${side}`, values: saying.slice(1) };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-length': ValidateLength;
  }
}
