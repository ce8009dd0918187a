import { LimitRule } from './limit-rule.js';
import type { Subject } from './members.js';
import type { Failure } from './rule.js';

/** Its field must hold a whole number within the limits. */
export class ValidateLongRange extends LimitRule {
  static override tag = 'x-validate-long-range';

  protected test(subject: Subject): Failure | undefined {
    return /^\s*[-+]?\d+\s*$/.test(String(subject.value))
      ? this.outOfRange(subject, 'LongRangeValidator')
      : { saying: ['validation.integer'], key: 'javax.faces.validator.LongRangeValidator.TYPE' };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-long-range': ValidateLongRange;
  }
}
