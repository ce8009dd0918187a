import { CalendarDate, Time } from '@internationalized/date';
import { localeNames, partOf, range, utcFormat } from './date-words.js';
import { asUtc, offsetAt, pad, type Moment } from './iso.js';
import { dayOfYear, weekdayOf, weekOf, weekOfMonth, weeksIn } from './weeks.js';

/** A run of one letter of a Java date pattern. */
export interface DateField {
  letter: string;
  width: number;
}

/** Describes how dates are written, either by a pattern or in one of the locale's styles. */
export interface Layout {
  /** The fields, and the literal text between them. */
  pieces: (DateField | string)[];
  /** The name of the period of the day, such as AM, for each hour. */
  periods: string[];
  write(moment: Required<Moment>): string;
}

export const fieldsOf = ({ pieces }: Pick<Layout, 'pieces'>): DateField[] =>
  pieces.filter((piece) => typeof piece !== 'string');

/** Returns whether a layout has a field with any of those pattern letters. */
export const has = (layout: Pick<Layout, 'pieces'>, letters: string): boolean =>
  fieldsOf(layout).some(({ letter }) => letters.includes(letter));

/** Returns the name of a time zone at a local time, which depends on daylight saving. */
export function zoneName({ day, time }: Required<Moment>, locale: string, zone: string, width: number): string {
  const format = new Intl.DateTimeFormat(locale, { timeZone: zone, timeZoneName: width > 3 ? 'long' : 'short' });
  const parts = format.formatToParts(asUtc({ day, time }) - offsetAt(day, time, zone) * 60_000);
  return parts.find(({ type }) => type === 'timeZoneName')!.value;
}

function readPattern(pattern: string): Layout['pieces'] {
  const refuse = (cause: string): never => {
    throw new Error(`The date pattern "${pattern}" ${cause}.`);
  };
  const pieces = [...pattern.matchAll(/''|'((?:[^']|'')+)'(?!')|([a-zA-Z])\2*|[^a-zA-Z']+|'/g)].map(
    ([all, quoted, letter]) => {
      if (all === "'") refuse("has a quote that is not closed. Write '' for an apostrophe");
      if (!letter) return (quoted ?? all).replaceAll("''", "'");
      if (!'GyYMLwWDdFEuaHkKhmsSzZX'.includes(letter))
        refuse(`has the unknown letter ${letter}. Put text in single quotes`);
      return { letter, width: all.length };
    },
  );
  const layout = { pieces };
  if (!has(layout, 'yYMLDdHkKh')) refuse('has no year, month, day or hour');
  if (has(layout, 'D') && has(layout, 'ML') && !has(layout, 'd'))
    refuse('has D, the day of the year, with a month. The day of the month is d');
  if (has(layout, 'm') && !has(layout, 'HkKh')) refuse('has m, the minute, with no hour. The month is M');
  return pieces;
}

function writeOffset(minutes: number, { letter, width }: DateField): string {
  if (letter === 'X' && !minutes) return 'Z';
  const [hours, rest] = [pad(Math.trunc(Math.abs(minutes) / 60)), pad(Math.abs(minutes) % 60)];
  const tail = letter === 'X' && width > 2 ? `:${rest}` : letter === 'X' && width < 2 && rest === '00' ? '' : rest;
  return `${minutes < 0 ? '-' : '+'}${hours}${tail}`;
}

/** Builds the layout for a pattern of Java's `SimpleDateFormat`. */
export function patternLayout(pattern: string, locale: string, zone: string): Layout {
  const pieces = readPattern(pattern);
  const words = localeNames(locale);
  const weeks = weeksIn(locale);
  const periods = range(24).map((hour) => words.periods[+(hour > 11)]!);
  const writeField = (field: DateField, { day, time }: Required<Moment>): string => {
    const { letter, width } = field;
    const length = width > 3 ? 'long' : 'short';
    const number = (value: number, digits = width): string => words.digits(pad(value, digits));
    switch (letter) {
      case 'y':
      case 'Y': {
        // Without a week field, Y is almost surely a mistake for y, which would show only around New Year.
        const { year } = letter === 'Y' && has({ pieces }, 'w') ? weekOf(day, weeks) : day;
        return width === 2 ? number(year % 100) : number(year, 4);
      }
      case 'M':
      case 'L': {
        const names = letter === 'M' && has({ pieces }, 'd') ? words.monthsInDate : words.months;
        return width > 2 ? names[length][day.month - 1]! : number(day.month);
      }
      case 'G':
        return words.era;
      case 'E':
        return words.weekdays[length][weekdayOf(day)]!;
      case 'a':
        return periods[time.hour]!;
      case 'z':
        return zoneName({ day, time }, locale, zone, width);
      case 'Z':
      case 'X':
        return writeOffset(offsetAt(day, time, zone), field);
    }
    const numbers: Record<string, () => number> = {
      d: () => day.day,
      D: () => dayOfYear(day),
      w: () => weekOf(day, weeks).week,
      W: () => weekOfMonth(day, weeks),
      F: () => Math.ceil(day.day / 7),
      u: () => weekdayOf(day) || 7,
      H: () => time.hour,
      k: () => time.hour || 24,
      K: () => time.hour % 12,
      h: () => time.hour % 12 || 12,
      m: () => time.minute,
      s: () => time.second,
      S: () => time.millisecond,
    };
    return number(numbers[letter]!());
  };
  return {
    pieces,
    periods,
    write: (moment) => pieces.map((piece) => (typeof piece === 'string' ? piece : writeField(piece, moment))).join(''),
  };
}

const LETTERS: Record<string, string> = {
  year: 'y',
  month: 'M',
  day: 'd',
  weekday: 'E',
  dayPeriod: 'a',
  hour: 'H',
  minute: 'm',
  second: 's',
};

/**
 * Builds the layout for one of the locale's own styles.
 *
 * @param century - The first of the hundred years that two digits stand for. Any other year is written in full.
 */
export function styleLayout(
  style: Pick<Intl.DateTimeFormatOptions, 'dateStyle' | 'timeStyle' | 'year' | 'month'>,
  locale: string,
  century: number,
): Layout {
  const format = utcFormat(locale, style);
  const words = localeNames(locale);
  const sample = format.formatToParts(asUtc({ day: new CalendarDate(2023, 11, 25) }));
  return {
    pieces: sample.map(({ type, value }) =>
      LETTERS[type] ? { letter: LETTERS[type], width: /\p{L}/u.test(value) ? 4 : 1 } : value,
    ),
    // Some languages have more than two periods of the day.
    periods: range(24).map((hour) => partOf(format, { time: new Time(hour) }, 'dayPeriod')),
    write(moment) {
      const { year } = moment.day;
      const inFull = year < Math.max(century, 1000) || year > century + 99;
      return format
        .formatToParts(asUtc(moment))
        .map(({ type, value }) => (type === 'year' && inFull ? words.digits(pad(year, 4)) : value))
        .join('')
        .replaceAll('\u202f', ' ');
    },
  };
}
