import { attr } from '../../core/element/attributes.js';
import { dateFormat } from '../../data/formats/date.js';
import { Converter, type Reading } from './converter.js';

const TYPES = ['date', 'time', 'both'] as const;

/** Its field must hold a date or a time, as the locale or a pattern spells one. The rules then see it as ISO text. */
export class ConvertDateTime extends Converter {
  static override tag = 'x-convert-date-time';

  /** Whether it is a day, a time of day, or both. A `pattern` says that itself. */
  @attr.oneOf(TYPES) type: (typeof TYPES)[number] = 'date';

  /** A Java date pattern, such as `dd.MM.yyyy`. */
  @attr.string() pattern?: string;

  /** The zone to which a time that is typed with an offset is moved. By default the browser's. */
  @attr.string() timeZone?: string;

  protected settings(): unknown[] {
    return [this.type, this.pattern, this.timeZone];
  }

  protected makeReading(locale: string): Reading {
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
      example,
      saying: ['validation.date', example],
      key: `javax.faces.converter.DateTimeConverter.${hasDate ? 'DATE' : ''}${hasTime ? 'TIME' : ''}`,
    };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-convert-date-time': ConvertDateTime;
  }
}
