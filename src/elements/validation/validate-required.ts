import { isEmptyValue } from './controls.js';
import { missingMessage } from './message-text.js';
import { isBlocking, type Problem } from './problem.js';
import { ValidationRule, type Failure } from './rule.js';
import type { RuleInput } from './types.js';

/** Requires a value. Unlike the attribute `required`, this rule rejects text that has only spaces. */
export class ValidateRequired extends ValidationRule {
  static override tag = 'x-validate-required';

  /** @internal */
  get requiresValue(): boolean {
    return !this.disabled && isBlocking({ summary: '', level: this.level });
  }

  protected override applies(): boolean {
    return true;
  }

  protected test({ value }: RuleInput): Failure | false {
    const empty = isEmptyValue(typeof value === 'string' ? value.trim() : value);
    return empty && { builtIn: [value === false ? 'validation.checked' : 'validation.required'] };
  }

  protected override problemFor(input: RuleInput, failure: Failure): Problem {
    const usual = this.summary || this.detail ? undefined : missingMessage(input.element, input.label);
    return usual ? { ...usual, level: this.level } : super.problemFor(input, failure);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-required': ValidateRequired;
  }
}
