import { attr } from '../../core/element/attributes.js';
import type { Fault } from './field.js';
import { text } from './text.js';
import { TypedField, type InputAttributes } from './typed-field.js';

/** The global attributes that affect the on-screen keyboard or the spelling checker. */
const HINTS = ['inputmode', 'enterkeyhint', 'autocapitalize', 'autocorrect', 'spellcheck'];

/** A field whose value is the text in its input. */
export abstract class PlainText extends TypedField<string> {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...HINTS];
  }

  /** The text. A reset restores the value of the attribute. */
  @attr.string() value = '';

  /** The most characters that can be typed. */
  @attr.number({ min: 0, integer: true }) maxlength?: number;

  /** The minimum number of characters. An empty field is not checked. */
  @attr.number({ min: 0, integer: true }) minlength?: number;

  /** What the browser may fill in, as for a native field: `email`, `off` and so on. */
  @attr.string() autocomplete?: string;

  /** Selects all of the text. */
  select(): void {
    this.input?.select();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (HINTS.includes(name)) this.requestUpdate();
  }

  protected format(value: string): string {
    return value;
  }

  protected parse(typed: string): string {
    return typed;
  }

  protected override fault(): Fault | undefined {
    const { value, minlength = 0 } = this;
    return value && value.length < minlength ? ['tooShort', text(this, 'field.too-short', minlength)] : undefined;
  }

  protected override inputAttributes(): InputAttributes {
    const hints = Object.fromEntries(HINTS.map((name) => [name, this.getAttribute(name) ?? undefined]));
    // A browser also uses the name to guess what to fill in.
    return { ...hints, name: this.name || undefined, autocomplete: this.autocomplete, maxlength: this.maxlength };
  }
}
