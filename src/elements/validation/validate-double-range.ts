import { LimitRule } from './limit-rule.js';
import type { Subject } from './members.js';
import type { Failure } from './rule.js';

/** Its field must hold a number within the limits. For one in a locale's spelling, add `x-convert-number`. */
export class ValidateDoubleRange extends LimitRule {
  static override tag = 'x-validate-double-range';

  protected test(subject: Subject): Failure | undefined {
    return this.outOfRange(subject, 'DoubleRangeValidator');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-double-range': ValidateDoubleRange;
  }
}
