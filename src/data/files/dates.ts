import { fold } from '../match.js';

export type Order = 'dmy' | 'mdy';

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
function toIso(text: string, order: Order, monthOf: (name: string) => number): string | undefined {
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
  const month = /\D/.test(m) ? monthOf(m) : +m;
  const date = new Date(Date.UTC(year, month - 1, +d));
  if (date.getUTCMonth() + 1 !== month || date.getUTCDate() !== +d || Number(hour) > 23) return undefined;
  const day = `${String(year).padStart(4, '0')}-${two(month)}-${two(+d)}`;
  if (!hour) return day;
  return `${day}T${two(half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour)}${minutes}${zone}`;
}

/** Returns a function that reads a date as ISO text. It remembers its results, since a column repeats its days. */
export function dateReader(order: Order, locale?: string): (text: string) => string | undefined {
  const known = new Map<string, string | undefined>();
  // Starting `Intl` is slow, so the names are only listed when a date has one.
  let months: Map<string, number> | undefined;
  const monthOf = (name: string): number => (months ??= monthNames(locale)).get(fold(name)) ?? NaN;
  return (text) => known.get(text) ?? known.set(text, toIso(text, order, monthOf)).get(text);
}
