import { LimitRule } from './limit-rule.js';
import type { Failure } from './rule.js';
import type { RuleInput } from './types.js';

/** Requires a number within the limits. To accept numbers as a locale writes them, add `x-convert-number`. */
export class ValidateDoubleRange extends LimitRule {
  static override tag = 'x-validate-double-range';

  protected test(input: RuleInput): Failure | undefined {
    return this.outOfRange(input, 'DoubleRangeValidator');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-double-range': ValidateDoubleRange;
  }
}
