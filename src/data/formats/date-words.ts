import { CalendarDate, Time } from '@internationalized/date';
import { fold } from '../match.js';
import { asUtc, type Moment } from './iso.js';
import { A_SUNDAY } from './weeks.js';

type Width = 'long' | 'short';

export const range = (length: number): number[] => Array.from({ length }, (_, at) => at);

/** A format for `asUtc`, in the Gregorian calendar whichever the locale prefers. */
export const wallFormat = (locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...options });

export const partOf = (format: Intl.DateTimeFormat, moment: Moment, type: string): string =>
  format.formatToParts(asUtc(moment)).find((part) => part.type === type)?.value ?? '';

/** What a locale calls the parts of a date. */
export interface DateWords {
  /** As a heading. */
  months: Record<Width, string[]>;
  /** After a day, where some languages decline them. */
  monthsInDate: Record<Width, string[]>;
  /** From Sunday. */
  weekdays: Record<Width, string[]>;
  /** Before and after noon. */
  periods: string[];
  era: string;
  /** Writes Latin digits as the locale's. */
  digits(text: string): string;
  /** Text without case, accents and marks of direction, with Latin digits and single spaces. */
  plain(text: string): string;
}

const known = new Map<string, DateWords>();

export const wordsOf = (locale: string): DateWords =>
  known.get(locale) ?? known.set(locale, gather(locale)).get(locale)!;

/** Unicode keeps each script's digits in a run that starts at zero. */
function digitValue(digit: string): number {
  let zero = digit.codePointAt(0)!;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (digit.codePointAt(0)! - zero) % 10;
}

/** Marks of direction, and the signs of Arabic and Devanagari that people leave out. */
const UNTYPED = /[\u064b-\u065f\u093c]|\p{Cf}/gu;

function gather(locale: string): DateWords {
  const both = (names: (width: Width) => string[]): Record<Width, string[]> => ({
    long: names('long'),
    short: names('short'),
  });
  const inMonth = (at: number): Moment => ({ day: new CalendarDate(2023, at + 1, 15) });
  const months = both((month) => {
    const format = wallFormat(locale, { month });
    return range(12).map((at) => format.format(asUtc(inMonth(at))));
  });
  const clock = wallFormat(locale, { hour: 'numeric', hour12: true });
  const numbers = new Intl.NumberFormat(locale, { numberingSystem: clock.resolvedOptions().numberingSystem });
  const digits = range(10).map((digit) => numbers.format(digit));
  return {
    months,
    monthsInDate: both((month) => {
      const format = wallFormat(locale, { month, day: 'numeric' });
      const names = range(12).map((at) => partOf(format, inMonth(at), 'month'));
      return /\p{L}/u.test(names[0]!) ? names : months[month];
    }),
    weekdays: both((weekday) => {
      const format = wallFormat(locale, { weekday });
      return range(7).map((days) => format.format(asUtc({ day: A_SUNDAY.add({ days }) })));
    }),
    periods: [9, 15].map((hour) => partOf(clock, { time: new Time(hour) }, 'dayPeriod')),
    era: partOf(wallFormat(locale, { era: 'short', year: 'numeric' }), {}, 'era'),
    digits: (text) => text.replace(/\d/g, (digit) => digits[+digit]!),
    plain: (text) =>
      fold(text.normalize('NFD').replace(UNTYPED, '').normalize())
        .replace(/[^\0-~]/gu, (each) =>
          digits.includes(each) ? `${digits.indexOf(each)}` : /\p{Nd}/u.test(each) ? `${digitValue(each)}` : each,
        )
        .replace(/\s+/g, ' '),
  };
}
