import { attr } from '../../core/element/attributes.js';
import { findField, impliedField, labelOf, noSuchField, valueOf, type Control } from './controls.js';
import type { Subject } from './members.js';
import { ValidationRule, type Failure } from './rule.js';

/** The field that it stands in or after must hold the same as another. In its messages `{1}` is the other's label. */
export class ValidateEqual extends ValidationRule {
  static override tag = 'x-validate-equal';

  /** The id or the name of the other field. */
  @attr.string() override for?: string;

  /** @internal */
  override lack(): string | undefined {
    if (this.disabled || (this.target() && this.#other)) return undefined;
    if (!this.target()) return 'it stands neither in nor after a field';
    return this.for ? noSuchField(this.for) : 'it has no for, which names the other field';
  }

  protected override target(): Control | undefined {
    return impliedField(this);
  }

  protected override applies(value: unknown): boolean {
    return !this.#other || super.applies(value);
  }

  protected test({ field }: Subject): Failure | false {
    const other = this.#other;
    if (!other) throw new Error(this.lack());
    // As they were entered: a converter has changed only one of the two.
    const same = String(valueOf(field)) === String(valueOf(other));
    const label = labelOf(other);
    return !same && { saying: ['validation.equal', label], key: 'org.openfaces.EqualValidatorMessage', more: [label] };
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
