import { CalendarDate, getLocalTimeZone, Time } from '@internationalized/date';
import { fieldsOf, has, patternLayout, styleLayout, zoneName } from './date-layout.js';
import { exactReader, looseReader, type Reading } from './date-reading.js';
import { wordsOf } from './date-words.js';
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
import { firstWeekdayIn, weekStart } from './weeks.js';

export interface DateFormatOptions {
  locale: string;
  /** A pattern of Java's `SimpleDateFormat`. It goes before the styles. */
  pattern?: string;
  /** With neither a pattern nor a `timeStyle`, it is `medium`. */
  dateStyle?: 'short' | 'medium' | 'long' | 'full';
  timeStyle?: 'short' | 'medium';
  /** Where the times are meant. Text with an offset is moved there. By default the system's zone. */
  timeZone?: string;
  /** The first of the hundred years that two digits stand for. By default 80 years ago, as in Java. */
  twoDigitYearStart?: number;
  /** The ISO time of a day that is typed without one. By default midnight. */
  defaultTime?: string;
}

/** Turns ISO text into what people read, and what they type into ISO text. */
export interface DateFormat {
  /** The text of a day, a local date-time or a time. Empty text stays empty, and any other throws. */
  format(iso: string): string;
  /** ISO text with just the parts that the format has, or nothing if the text is no such date or time. */
  parse(text: string): string | undefined;
  /** A date in this form, in which day and month cannot be confused. */
  example: string;
  hasDate: boolean;
  hasTime: boolean;
  /** Whether hours are counted to twelve. */
  hour12: boolean;
  precision: Precision;
}

/** No date is longer, and the readers need not be quick on a pasted book. */
const MAX_LENGTH = 200;

/** Whether `Intl` knows a time zone. */
export function isTimeZone(timeZone: string): boolean {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}

/** Throws an error that names the cause if the pattern or the zone makes no sense. */
export function dateFormat(options: DateFormatOptions): DateFormat {
  const { locale, pattern, timeStyle, dateStyle = timeStyle ? undefined : 'medium' } = options;
  const zone = options.timeZone ?? getLocalTimeZone();
  if (!isTimeZone(zone)) throw new Error(`The time zone "${zone}" is unknown. Use a name such as Europe/Berlin.`);
  const today = (): CalendarDate => momentAt(Date.now(), zone).day;
  const century = options.twoDigitYearStart ?? today().year - 80;
  const layout = pattern
    ? patternLayout(pattern, locale, zone)
    : styleLayout({ dateStyle, timeStyle }, locale, century);
  const [hasDate, hasTime] = [has(layout, 'yYMLDd'), has(layout, 'HkKh')];
  const precision = has(layout, 'S') ? 'millisecond' : has(layout, 's') ? 'second' : 'minute';
  const defaultTime = readIso(options.defaultTime ?? '', zone)?.time ?? new Time();
  const { plain } = wordsOf(locale);
  let exact: ReturnType<typeof exactReader> | undefined;
  let loose: typeof exact;

  function dayIn({ y, M, d, D, w, u }: Reading['fields']): CalendarDate | undefined {
    // One or three digits are a year that is not typed to its end.
    if (y && y.length !== 2 && y.length !== 4) return undefined;
    const year = !y ? today().year : y.length === 2 ? century + ((((+y - century) % 100) + 100) % 100) : +y;
    if (D && !d) {
      const day = dayOf(year, 1, 1)?.add({ days: +D - 1 });
      return day?.year === year ? day : undefined;
    }
    if (!w || d) return dayOf(year, +(M ?? 1), +(d ?? 1));
    const first = firstWeekdayIn(locale);
    if (u && (+u < 1 || +u > 7)) return undefined;
    return weekStart(year, +w, first)?.add({ days: u ? (+u - first + 7) % 7 : 0 });
  }

  function momentIn(reading?: Reading): Moment | undefined {
    if (!reading) return undefined;
    const { H, m = 0, s = 0, S, z } = reading.fields;
    // "15:00 pm" says too much, but nothing wrong.
    const hour =
      H && reading.period ? reading.period.find((each) => (+H > 12 ? each === +H : each % 12 === +H % 12)) : H;
    const time = hour === undefined ? undefined : timeOf(+hour, +m, +s, fractionOf(S));
    const day = hasDate ? dayIn(reading.fields) : undefined;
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
      const moment = readIso(iso, zone);
      if (!moment || (hasDate && !moment.day)) throw new Error(`"${iso}" is not an ISO date, such as 2025-12-31.`);
      return layout.write({ day: moment.day ?? today(), time: moment.time ?? new Time() });
    },
    parse(typed) {
      if (typed.length > MAX_LENGTH) return undefined;
      const text = plain(typed).trim();
      const moment =
        momentIn((exact ??= exactReader(layout, locale))(text)) ??
        readIso(text, zone) ??
        momentIn((loose ??= looseReader(layout, locale))(text)) ??
        readIso(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'), zone);
      if (!(hasDate ? moment?.day : moment?.time)) return undefined;
      const { day, time = defaultTime } = moment!;
      return writeIso({ day: hasDate ? day : undefined, time: hasTime ? time : undefined }, precision);
    },
  };
}
