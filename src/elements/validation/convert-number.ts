import { attr } from '../../core/element/attributes.js';
import { twoReadings } from '../../data/formats/ambiguous-number.js';
import { numberFormat } from '../../data/formats/number.js';
import { Converter, type TextParser } from './converter.js';
import type { Failure } from './rule.js';
import type { RuleInput } from './types.js';

const TYPES = ['number', 'currency', 'percent'] as const;

/** Requires a number, written as the locale has it. The field's rules then see the value as a number. */
export class ConvertNumber extends Converter {
  static override tag = 'x-convert-number';

  /** The kind of number. The user may type the currency's sign or the percent sign, and 5 % is read as 0.05. */
  @attr.oneOf(TYPES) type: (typeof TYPES)[number] = 'number';

  /** Rejects a number that has a fraction. */
  @attr.boolean() integerOnly = false;

  /** The currency, such as `EUR`. The type `currency` needs it. */
  @attr.string() currencyCode?: string;

  protected settings(): unknown[] {
    return [this.type, this.integerOnly, this.currencyCode];
  }

  protected createParser(locale: string): TextParser {
    const { type, currencyCode: currency } = this;
    if (type === 'currency' && !currency) throw new Error('the type currency needs a currency-code, such as EUR');
    const options = { style: type === 'number' ? 'decimal' : type, currency } as const;
    const format = numberFormat(locale, options);
    // Versions of Java differ in the space or apostrophe that groups digits, and stop reading at an unknown one.
    const ungrouped = numberFormat(locale, { ...options, useGrouping: false });
    const [, decimal = '.'] = /\p{Nd}(\P{Nd})\p{Nd}/u.exec(numberFormat(locale).format(0.5)) ?? [];
    const readings = (text: string): [string, string] | undefined =>
      this.integerOnly ? twoReadings(text, format) : undefined;
    const example = format.format(type === 'percent' ? 0.75 : this.integerOnly ? 1234 : 1234.5);
    return {
      parse: (text) => (readings(text) ? undefined : format.parse(text)),
      respell(text) {
        const value = format.parse(text)!;
        const spellings = [ungrouped.format(value), format.format(value).replace(/(?<=\d)[\s’'](?=\d)/g, '')];
        const withoutZeros = text.includes(decimal) ? text.replace(/[.,]?0*$/, '') : text;
        const isPlain = type === 'number' && /^\d+$/.test(text);
        return isPlain || spellings.includes(text) || spellings.includes(withoutZeros) ? text : spellings[0]!;
      },
      explain(text) {
        const both = readings(text);
        return both && ['validation.ambiguous', ...both];
      },
      formatNumber: (value) => format.format(value),
      example,
      builtIn: ['validation.number', example],
      key: `javax.faces.converter.NumberConverter.${type.toUpperCase()}`,
    };
  }

  protected override test(input: RuleInput): Failure | undefined {
    const failure = super.test(input);
    // A percentage counts as whole if the typed number is: 5 % is whole, although its value is 0.05.
    const typed = +(Number(input.value) * (this.type === 'percent' ? 100 : 1)).toPrecision(15);
    return failure ?? (this.integerOnly && !Number.isInteger(typed) ? { builtIn: ['validation.integer'] } : undefined);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-convert-number': ConvertNumber;
  }
}
