import { CalendarDate, getLocalTimeZone, Time } from '@internationalized/date';
import { fieldsOf, has, patternLayout, styleLayout, zoneName, type Layout } from './date-layout.js';
import { exactReader, looseReader, type ParsedFields } from './date-reading.js';
import { localeNames } from './date-words.js';
import {
  dayOf,
  fractionOf,
  inZone,
  momentAt,
  readIso,
  readOffset,
  timeOf,
  writeIso,
  type Moment,
  type Precision,
} from './iso.js';
import { readPeriod, writePeriod, type DateUnit } from './periods.js';
import { firstWeekOfMonth, placeInWeek, weeksIn, weekStart } from './weeks.js';

export interface DateFormatOptions {
  locale: string;
  /** A pattern of Java's `SimpleDateFormat`. It overrides the styles. */
  pattern?: string;
  /** The default is `medium`, unless there is a pattern or a `timeStyle`. */
  dateStyle?: 'short' | 'medium' | 'long' | 'full';
  timeStyle?: 'short' | 'medium';
  /** With `month` or `year`, the values are `2026-03` or `2026`, and nothing finer is written. The default is `day`. */
  unit?: DateUnit;
  /** The time zone of the values. Text with an offset is converted to it. The default is the system's zone. */
  timeZone?: string;
  /** The first of the hundred years that two digits can mean. The default is 80 years ago, as in Java. */
  twoDigitYearStart?: number;
  /** The ISO time for a date that is typed without one. The default is midnight. */
  defaultTime?: string;
}

/** Turns ISO text into what people read, and what they type into ISO text. */
export interface DateFormat {
  /** Formats an ISO date, local date-time or time. Empty text stays empty, and other text that is not ISO throws. */
  format(iso: string): string;
  /**
   * Returns ISO text with only the parts that the format has, or `undefined` if the text is not a valid date or time.
   */
  parse(text: string): string | undefined;
  /** If the text names a day that its month lacks, such as 31 February, returns that day, and the month with its year. */
  missingDay(text: string): [day: string, month: string] | undefined;
  /** An example date in this format, whose day and month cannot be confused. */
  example: string;
  hasDate: boolean;
  hasTime: boolean;
  /** Whether the format uses the 12-hour clock. */
  hour12: boolean;
  precision: Precision;
}

/** No date is longer than this. The limit keeps a long pasted text away from the parsers, which could be slow on it. */
const MAX_LENGTH = 200;

/** Returns whether `Intl` knows a time zone. */
export function isTimeZone(timeZone: string): boolean {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}

const MONTH_STYLES = { short: '2-digit', medium: 'short', long: 'long', full: 'long' } as const;

/** Returns whether a layout writes a month or a year completely, and nothing finer. */
const fitsUnit = (layout: Layout, unit: 'month' | 'year'): boolean =>
  has(layout, 'yY') && has(layout, 'ML') === (unit === 'month') && !has(layout, 'wWDdFEuaHkKhmsSzZX');

function layoutOf(options: DateFormatOptions, zone: string, century: number): Layout {
  const { locale, pattern, unit = 'day', timeStyle, dateStyle = timeStyle ? undefined : 'medium' } = options;
  if (!pattern) {
    const month = unit === 'month' ? MONTH_STYLES[dateStyle ?? 'medium'] : undefined;
    return styleLayout(unit === 'day' ? { dateStyle, timeStyle } : { year: 'numeric', month }, locale, century);
  }
  const layout = patternLayout(pattern, locale, zone);
  if (unit === 'day' || fitsUnit(layout, unit)) return layout;
  const needs = unit === 'month' ? 'a month and a year and nothing else, such as MM/yyyy' : 'only a year, such as yyyy';
  throw new Error(`The date pattern "${pattern}" does not suit the precision ${unit}. Use one with ${needs}.`);
}

/** Creates a date format. Throws an error that names the cause if the pattern or the time zone is invalid. */
export function dateFormat(options: DateFormatOptions): DateFormat {
  const { locale, pattern, unit = 'day' } = options;
  const zone = options.timeZone ?? getLocalTimeZone();
  if (!isTimeZone(zone)) throw new Error(`The time zone "${zone}" is unknown. Use a name such as Europe/Berlin.`);
  const today = (): CalendarDate => momentAt(Date.now(), zone).day;
  const century = options.twoDigitYearStart ?? today().year - 80;
  const layout = layoutOf(options, zone, century);
  const [hasDate, hasTime] = [has(layout, 'yYMLDd'), has(layout, 'HkKh')];
  const precision = has(layout, 'S') ? 'millisecond' : has(layout, 's') ? 'second' : 'minute';
  const defaultTime = readIso(options.defaultTime ?? '', zone)?.time ?? new Time();
  const { plain, digits, title } = localeNames(locale);
  let exact: ReturnType<typeof exactReader> | undefined;
  let loose: typeof exact;
  const readExactly = (text: string): ParsedFields | undefined => (exact ??= exactReader(layout, locale))(text);
  const readLoosely = (text: string): ParsedFields | undefined => (loose ??= looseReader(layout, locale))(text);

  function dayIn({ y, M, d, D, w, W, F, u }: ParsedFields['fields']): CalendarDate | undefined {
    // A year of one or three digits has not been typed completely.
    if (y && y.length !== 2 && y.length !== 4) return undefined;
    const year = !y ? today().year : y.length === 2 ? century + ((((+y - century) % 100) + 100) % 100) : +y;
    if (D && !d) {
      const day = dayOf(year, 1, 1)?.add({ days: +D - 1 });
      return day?.year === year ? day : undefined;
    }
    if (d || !(w ?? W ?? F)) return dayOf(year, +(M ?? 1), +(d ?? 1));
    if (u && (+u < 1 || +u > 7)) return undefined;
    const weeks = weeksIn(locale);
    const onWeekday = (start?: CalendarDate): CalendarDate | undefined =>
      start?.add({ days: (7 - placeInWeek(start, u ? +u % 7 : weeks.first)) % 7 });
    if (w) return onWeekday(weekStart(year, +w, weeks));
    const month = dayOf(year, +(M ?? 1), 1);
    const start = month && (W ? firstWeekOfMonth(month, weeks) : month).add({ weeks: +(W ?? F!) - 1 });
    // A week may begin in the month before. Without a weekday, its first day in this month stands for it.
    const day = !u && month && start!.compare(month) < 0 && month.compare(start!) < 7 ? month : onWeekday(start);
    return day?.month === month?.month && day?.year === year ? day : undefined;
  }

  function momentIn(parsed?: ParsedFields): Moment | undefined {
    if (!parsed) return undefined;
    const { H, m = 0, s = 0, S, z } = parsed.fields;
    // "15:00 pm" is redundant but consistent, so it is accepted.
    const hour = H && parsed.period ? parsed.period.find((each) => (+H > 12 ? each === +H : each % 12 === +H % 12)) : H;
    const time = hour === undefined ? undefined : timeOf(+hour, +m, +s, fractionOf(S));
    const day = hasDate ? dayIn(parsed.fields) : undefined;
    if ((H && !time) || (hasDate && !day)) return undefined;
    if (!z) return { day, time };
    const here = { day: day ?? today(), time: time ?? new Time() };
    const isOwn = fieldsOf(layout).some(
      ({ letter, width }) => letter === 'z' && plain(zoneName(here, locale, zone, width)) === z,
    );
    if (isOwn) return { day, time };
    const offset = readOffset(z);
    return offset === undefined ? undefined : inZone({ day, time }, offset, zone);
  }

  return {
    hasDate,
    hasTime,
    precision,
    hour12: has(layout, pattern ? 'hK' : 'a'),
    example: layout.write({ day: new CalendarDate(today().year, 12, 25), time: new Time(14, 30) }),
    format(iso) {
      if (!iso) return '';
      const period = unit === 'day' ? undefined : readPeriod(iso);
      const moment: Moment | undefined = period ? { day: period.first } : readIso(iso, zone);
      if (!moment || (hasDate && !moment.day)) throw new Error(`"${iso}" is not an ISO date, such as 2025-12-31.`);
      return layout.write({ day: moment.day ?? today(), time: moment.time ?? new Time() });
    },
    missingDay(typed) {
      if (typed.length > MAX_LENGTH) return undefined;
      const text = plain(typed).trim();
      const { y, M, d = '' } = (readExactly(text) ?? readLoosely(text))?.fields ?? {};
      const month = M ? dayIn({ y, M }) : undefined;
      // A number above 31 is more likely a part of the date in the wrong place, which an example explains better.
      return month && +d > 28 && +d <= 31 && !dayIn({ y, M, d }) ? [digits(d), title(month)] : undefined;
    },
    parse(typed) {
      if (typed.length > MAX_LENGTH) return undefined;
      const text = plain(typed).trim();
      const moment =
        momentIn(readExactly(text)) ??
        readIso(text, zone) ??
        momentIn(readLoosely(text)) ??
        readIso(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'), zone);
      if (!(hasDate ? moment?.day : moment?.time)) return undefined;
      const { day, time = defaultTime } = moment!;
      if (unit !== 'day') return writePeriod(day!, unit);
      return writeIso({ day: hasDate ? day : undefined, time: hasTime ? time : undefined }, precision);
    },
  };
}
