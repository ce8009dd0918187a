import { attr } from '../../core/element/attributes.js';
import { wholeMatch } from '../../data/validation/java-pattern.js';
import { ValidationRule, type Failure } from './rule.js';
import type { RuleInput } from './types.js';

/** Requires the field's whole value to match a pattern. */
export class ValidateRegex extends ValidationRule {
  static override tag = 'x-validate-regex';

  /** A regular expression, as JavaScript or Java writes it. */
  @attr.string() pattern?: string;

  #compiled?: [pattern: string, whole: RegExp];

  protected override prepare(): void {
    if (!this.pattern) throw new Error('it has no pattern');
    if (this.#compiled?.[0] !== this.pattern) this.#compiled = [this.pattern, wholeMatch(this.pattern)];
  }

  protected test({ value }: RuleInput): Failure | false {
    const matches = [value].flat().every((each) => this.#compiled![1].test(String(each)));
    return !matches && { builtIn: ['validation.pattern'], key: 'org.openfaces.RegexValidatorMessage' };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-regex': ValidateRegex;
  }
}
