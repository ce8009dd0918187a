import { isEmptyValue } from './controls.js';
import type { Subject } from './members.js';
import type { Problem } from './problem.js';
import { ValidationRule, type Failure } from './rule.js';
import { missingMessage } from './wording.js';

/** Its field must have a value. Unlike `required`, it does not take spaces for one. */
export class ValidateRequired extends ValidationRule {
  static override tag = 'x-validate-required';

  protected override applies(): boolean {
    return true;
  }

  protected test({ value }: Subject): Failure | false {
    const empty = isEmptyValue(typeof value === 'string' ? value.trim() : value);
    return empty && { saying: [value === false ? 'validation.checked' : 'validation.required'] };
  }

  protected override word(subject: Subject, failure: Failure): Problem {
    const usual = this.summary || this.detail ? undefined : missingMessage(subject.field);
    return usual ? { ...usual, level: this.level } : super.word(subject, failure);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-required': ValidateRequired;
  }
}
