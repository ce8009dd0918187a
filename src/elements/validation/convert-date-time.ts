import { attr } from '../../core/element/attributes.js';
import { dateFormat } from '../../data/formats/date.js';
import { Converter, type TextParser } from './converter.js';

const TYPES = ['date', 'time', 'both'] as const;

/**
 * Requires a date or a time, written as the locale or a pattern has it. The field's rules then see the value as ISO
 * text.
 */
export class ConvertDateTime extends Converter {
  static override tag = 'x-convert-date-time';

  /** Whether the value is a date, a time of day, or both. A `pattern` overrides this. */
  @attr.oneOf(TYPES) type: (typeof TYPES)[number] = 'date';

  /** A Java date pattern, such as `dd.MM.yyyy`. */
  @attr.string() pattern?: string;

  /** The time zone to which a time that is typed with an offset is converted. The default is the browser's. */
  @attr.string() timeZone?: string;

  protected settings(): unknown[] {
    return [this.type, this.pattern, this.timeZone];
  }

  protected createParser(locale: string): TextParser {
    const { type, pattern, timeZone } = this;
    const format = dateFormat({
      locale,
      pattern,
      timeZone,
      dateStyle: type === 'time' ? undefined : 'short',
      timeStyle: type === 'date' ? undefined : 'short',
    });
    const { example, hasDate, hasTime } = format;
    return {
      parse: (text) => format.parse(text),
      respell(text) {
        // Without a pattern, the page does not know which of the locale's styles the server reads.
        if (!pattern) return text;
        const iso = format.parse(text)!;
        if (format.parse(format.format(iso)) === iso) return format.format(iso);
        // Two digits would stand for another century. Under `yy`, Java reads four digits too.
        const inFull = pattern.replace(/'[^']*'|y+/g, (piece) => (piece === 'yy' ? 'yyyy' : piece));
        return dateFormat({ locale, pattern: inFull, timeZone }).format(iso);
      },
      explain(text) {
        const missing = format.missingDay(text);
        return missing && ['validation.no-such-day', ...missing];
      },
      example,
      builtIn: ['validation.date', example],
      key: `javax.faces.converter.DateTimeConverter.${hasDate ? 'DATE' : ''}${hasTime ? 'TIME' : ''}`,
    };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-convert-date-time': ConvertDateTime;
  }
}
