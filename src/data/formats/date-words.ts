import { CalendarDate, Time } from '@internationalized/date';
import { fold } from '../match.js';
import { asUtc, type Moment } from './iso.js';
import { A_SUNDAY } from './weeks.js';

type Width = 'long' | 'short';

export const range = (length: number): number[] => Array.from({ length }, (_, at) => at);

/** Creates a format for the result of `asUtc`. It uses the Gregorian calendar, whichever one the locale prefers. */
export const utcFormat = (locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...options });

export const partOf = (format: Intl.DateTimeFormat, moment: Moment, type: string): string =>
  format.formatToParts(asUtc(moment)).find((part) => part.type === type)?.value ?? '';

/** A locale's names for the parts of a date. */
export interface LocaleNames {
  /** The names of the months when they stand alone, as in a heading. */
  months: Record<Width, string[]>;
  /** The names of the months next to a day, where some languages inflect them. */
  monthsInDate: Record<Width, string[]>;
  /** The names of the weekdays, starting with Sunday. */
  weekdays: Record<Width, string[]>;
  /** The names of the periods before and after noon. */
  periods: string[];
  era: string;
  /** Formats a day's month and year as a heading. */
  title(day: CalendarDate): string;
  /** Replaces Latin digits with the locale's. */
  digits(text: string): string;
  /** Normalises text: it removes case, accents and direction marks, and uses Latin digits and single spaces. */
  plain(text: string): string;
}

const cache = new Map<string, LocaleNames>();

export const localeNames = (locale: string): LocaleNames =>
  cache.get(locale) ?? cache.set(locale, readNames(locale)).get(locale)!;

/** Returns the value of a digit in any script. Unicode keeps each script's digits in a run that starts at zero. */
function digitValue(digit: string): number {
  let zero = digit.codePointAt(0)!;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (digit.codePointAt(0)! - zero) % 10;
}

/** The direction marks, and the Arabic and Devanagari signs that people leave out when they type. */
const UNTYPED = /[\u064b-\u065f\u093c]|\p{Cf}/gu;

function readNames(locale: string): LocaleNames {
  const both = (names: (width: Width) => string[]): Record<Width, string[]> => ({
    long: names('long'),
    short: names('short'),
  });
  const inMonth = (at: number): Moment => ({ day: new CalendarDate(2023, at + 1, 15) });
  const months = both((month) => {
    const format = utcFormat(locale, { month });
    return range(12).map((at) => format.format(asUtc(inMonth(at))));
  });
  const clock = utcFormat(locale, { hour: 'numeric', hour12: true });
  const numbers = new Intl.NumberFormat(locale, { numberingSystem: clock.resolvedOptions().numberingSystem });
  const digits = range(10).map((digit) => numbers.format(digit));
  const heading = utcFormat(locale, { year: 'numeric', month: 'long' });
  return {
    months,
    title: (day) => heading.format(asUtc({ day })),
    monthsInDate: both((month) => {
      const format = utcFormat(locale, { month, day: 'numeric' });
      const names = range(12).map((at) => partOf(format, inMonth(at), 'month'));
      return /\p{L}/u.test(names[0]!) ? names : months[month];
    }),
    weekdays: both((weekday) => {
      const format = utcFormat(locale, { weekday });
      return range(7).map((days) => format.format(asUtc({ day: A_SUNDAY.add({ days }) })));
    }),
    periods: [9, 15].map((hour) => partOf(clock, { time: new Time(hour) }, 'dayPeriod')),
    era: partOf(utcFormat(locale, { era: 'short', year: 'numeric' }), {}, 'era'),
    digits: (text) => text.replace(/\d/g, (digit) => digits[+digit]!),
    plain: (text) =>
      fold(text.normalize('NFD').replace(UNTYPED, '').normalize())
        .replace(/[^\0-~]/gu, (each) =>
          digits.includes(each) ? `${digits.indexOf(each)}` : /\p{Nd}/u.test(each) ? `${digitValue(each)}` : each,
        )
        .replace(/\s+/g, ' '),
  };
}
