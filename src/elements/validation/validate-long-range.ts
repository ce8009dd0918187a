import { LimitRule } from './limit-rule.js';
import type { Failure } from './rule.js';
import type { RuleInput } from './types.js';

/** Requires a whole number within the limits. */
export class ValidateLongRange extends LimitRule {
  static override tag = 'x-validate-long-range';

  protected test(input: RuleInput): Failure | undefined {
    return /^\s*[-+]?\d+\s*$/.test(String(input.value))
      ? this.outOfRange(input, 'LongRangeValidator')
      : { builtIn: ['validation.integer'], key: 'javax.faces.validator.LongRangeValidator.TYPE' };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-long-range': ValidateLongRange;
  }
}
