import { fold } from '../match.js';
import type { ColumnHints, Reading } from './column.js';

type Order = 'dmy' | 'mdy';

const DATE =
  /^(\d{1,4}|\p{L}{3,})(?:st|nd|rd|th)?[-/.\s]+(\d{1,2}|\p{L}{3,})(?:st|nd|rd|th)?[-/.,\s]+(\d{1,4})(?:(?:T|,?\s+)(\d{1,2})(:\d\d(?::\d\d(?:\.\d+)?)?)\s*([ap]m)?\s*(Z|[-+]\d\d:?\d\d)?)?$/iu;

const two = (value: number): string => String(value).padStart(2, '0');

/** Month numbers by name and abbreviation, in English and in `locale`. */
function monthNames(locale = 'en'): Map<string, number> {
  const names = new Map([['sept', 9]]);
  for (const language of ['en', locale]) {
    for (const month of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, { month, calendar: 'gregory' });
      for (let at = 0; at < 12; at++) names.set(fold(format.format(new Date(2000, at, 15))).replace('.', ''), at + 1);
    }
  }
  return names;
}

/** ISO text, or nothing if there is no such day when read in that order. */
function toIso(text: string, order: Order, months: Map<string, number>): string | undefined {
  const [, a = '', b = '', c = '', hour, minutes, half, zone = ''] = DATE.exec(text) ?? [];
  const named = /\D/.test(a + b);
  // Points come between day, month and year wherever they are used. With a short year it may be a version number.
  const dotted = !named && /^\d+\./.test(text);
  const yearFirst = /^\d{4}$/.test(a);
  if (!yearFirst && c.length !== 4 && (c.length !== 2 || (dotted && a.length + b.length < 4))) return undefined;
  const [y, m, d] = yearFirst
    ? [a, b, c]
    : /\D/.test(a) || (order === 'mdy' && !named && !dotted)
      ? [c, a, b]
      : [c, b, a];
  // Excel's rule for a year of two digits.
  const year = y.length > 2 ? +y : +y + (+y < 30 ? 2000 : 1900);
  const month = months.get(fold(m)) ?? +m;
  const date = new Date(Date.UTC(year, month - 1, +d));
  if (date.getUTCMonth() + 1 !== month || date.getUTCDate() !== +d || Number(hour) > 23) return undefined;
  const day = `${String(year).padStart(4, '0')}-${two(month)}-${two(+d)}`;
  if (!hour) return day;
  return `${day}T${two(half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour)}${minutes}${zone}`;
}

/** Reads a column of dates as ISO text, in whichever order of day and month fits all of them. */
export function readDates(texts: readonly string[], { locale }: ColumnHints): Reading {
  if (!texts.every((text) => DATE.test(text))) return undefined;
  const months = monthNames(locale);
  const [dayFirst, monthFirst] = (['dmy', 'mdy'] as const).map((order) => {
    const dates = new Map([...new Set(texts)].map((text) => [text, toIso(text, order, months)]));
    const values = texts.map((text) => dates.get(text));
    return values.includes(undefined) ? undefined : values;
  });
  const differs = dayFirst && monthFirst ? dayFirst.findIndex((value, at) => value !== monthFirst[at]) : -1;
  const values = dayFirst ?? monthFirst;
  if (differs < 0) return values && { values };
  if (locale) {
    const parts = new Intl.DateTimeFormat(locale).formatToParts().map(({ type }) => type);
    return { values: parts.indexOf('day') < parts.indexOf('month') ? dayFirst! : monthFirst! };
  }
  const doubt = `${texts[differs]} may be ${dayFirst![differs]} or ${monthFirst![differs]}. Set its locale to the one that the file was written in, such as en-GB or en-US.`;
  return { doubt };
}
