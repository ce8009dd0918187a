import { attr } from '../../core/element/attributes.js';
import { findField, impliedField, labelOf, noSuchField, valueOf, type Control } from './controls.js';
import { ValidationRule, type Failure } from './rule.js';
import type { RuleInput } from './types.js';

/**
 * Requires the field that contains or precedes this tag to have the same value as another. In messages, `{1}` is the
 * other field's label.
 */
export class ValidateEqual extends ValidationRule {
  static override tag = 'x-validate-equal';

  /** The id or the name of the other field. */
  @attr.string() override for?: string;

  /** @internal */
  readonly readsOtherFields = true;

  /** @internal */
  override bindingError(): string | undefined {
    if (this.disabled || (this.target() && this.#other)) return undefined;
    if (!this.target()) return 'it stands neither in nor after a field';
    return this.#missingOther;
  }

  protected override target(): Control | undefined {
    return impliedField(this);
  }

  protected override applies(value: unknown): boolean {
    return !this.#other || super.applies(value);
  }

  protected test({ field, rawValue }: RuleInput): Failure | false {
    const other = this.#other;
    if (!other) throw new Error(field ? this.bindingError() : this.#missingOther);
    // Compare the values as they were entered, since a converter has changed only one of the two.
    const same = String(rawValue) === String(valueOf(other));
    const label = labelOf(other);
    return !same && { builtIn: ['validation.equal', label], key: 'org.openfaces.EqualValidatorMessage', more: [label] };
  }

  get #missingOther(): string {
    return this.for ? noSuchField(this.for) : 'it has no for, which names the other field';
  }

  get #other(): Control | undefined {
    return this.for ? findField(this, this.for) : undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-validate-equal': ValidateEqual;
  }
}
