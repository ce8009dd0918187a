import { attr } from '../../core/element/attributes.js';
import { numberFormat } from '../../data/formats/number.js';
import { Converter, type Reading } from './converter.js';
import type { Subject } from './members.js';
import type { Failure } from './rule.js';

const TYPES = ['number', 'currency', 'percent'] as const;

/** Its field must hold a number as the locale spells one. The rules then see that number. */
export class ConvertNumber extends Converter {
  static override tag = 'x-convert-number';

  /** What the number is. A currency's sign or the percent sign may be typed; 5 % is 0.05. */
  @attr.oneOf(TYPES) type: (typeof TYPES)[number] = 'number';

  /** Refuses a fraction. */
  @attr.boolean() integerOnly = false;

  /** The currency, such as `EUR`. The type `currency` needs it. */
  @attr.string() currencyCode?: string;

  protected settings(): unknown[] {
    return [this.type, this.integerOnly, this.currencyCode];
  }

  protected makeReading(locale: string): Reading {
    const { type, currencyCode: currency } = this;
    if (type === 'currency' && !currency) throw new Error('the type currency needs a currency-code, such as EUR');
    const format = numberFormat(locale, { style: type === 'number' ? 'decimal' : type, currency });
    const example = format.format(type === 'percent' ? 0.75 : this.integerOnly ? 1234 : 1234.5);
    return {
      parse: (text) => format.parse(text),
      spell: (value) => format.format(value),
      example,
      saying: ['validation.number', example],
      key: `javax.faces.converter.NumberConverter.${type.toUpperCase()}`,
    };
  }

  protected override test(subject: Subject): Failure | undefined {
    const failure = super.test(subject);
    // A percentage is whole as it is typed.
    const typed = +(Number(subject.value) * (this.type === 'percent' ? 100 : 1)).toPrecision(15);
    return failure ?? (this.integerOnly && !Number.isInteger(typed) ? { saying: ['validation.integer'] } : undefined);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-convert-number': ConvertNumber;
  }
}
