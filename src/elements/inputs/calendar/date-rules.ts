import { CalendarDate, getLocalTimeZone } from '@internationalized/date';
import type { ReactiveElement } from 'lit';
import { kebab } from '../../../core/dom/names.js';
import { messageOf, report } from '../../../core/element/report.js';
import { languageOf } from '../../../core/i18n/messages.js';
import { dateFormat, type DateFormat, type DateFormatOptions } from '../../../data/formats/date.js';
import { momentAt, readIso, type Moment } from '../../../data/formats/iso.js';
import { endOf, readPeriod, startOf, writePeriod, type DateUnit } from '../../../data/formats/periods.js';
import { firstWeekdayIn } from '../../../data/formats/weeks.js';
import type { Fault } from '../field.js';
import { dayStateReader, type CalendarDay } from './days.js';
import type { ServerDays } from './server-days.js';
import { text, textFor } from './text.js';

export const DATE_STYLES = ['short', 'medium', 'long', 'full'] as const;
export const PRECISIONS = ['day', 'month', 'year'] as const;

/** A field for one date or for two. A field leaves out the settings that it does not offer. */
export interface DateHost extends ReactiveElement {
  /** @internal */
  readonly dates: DateRules;
  readonly serverDays?: ServerDays;
  readonly: boolean;
  precision: DateUnit;
  dateFormat: (typeof DATE_STYLES)[number];
  datePattern?: string;
  locale?: string;
  timeZone?: string;
  twoDigitYearStart?: number;
  firstDayOfWeek?: number;
  min?: string;
  max?: string;
  defaultTime?: string;
  dayDisableFunction?: (day: CalendarDay) => boolean;
  dayClassFunction?: (day: CalendarDay) => string | undefined;
  showWeeksBar?: boolean;
  showWeekDaysBar?: boolean;
  boundaryDatesMode?: 'select' | 'scroll' | 'inactive';
  monthLabels?: string[];
  monthLabelsShort?: string[];
  weekDayLabels?: string[];
  weekDayLabelsShort?: string[];
}

/** Formats are cached, because a table may have a field with the same format in every row. */
const formats = new Map<string, DateFormat>();

export function sharedFormat(options: DateFormatOptions): DateFormat {
  const key = JSON.stringify(options);
  return formats.get(key) ?? formats.set(key, dateFormat(options)).get(key)!;
}

/** Returns a negative number if `a` is before `b`. Times are compared only if both moments have one. */
export const compare = (a: Moment, b: Moment): number =>
  (a.day && b.day && (a.day.compare(b.day) || (a.time && b.time && a.time.compare(b.time)))) ?? 0;

/** Reads, writes and checks dates as a field's settings say. A month or a year is held as its first day. */
export class DateRules {
  readonly #host: DateHost;

  constructor(host: DateHost) {
    this.#host = host;
  }

  get language(): string {
    return this.#host.locale ?? languageOf(this.#host);
  }

  get firstWeekday(): number {
    return this.#host.firstDayOfWeek ?? firstWeekdayIn(this.language);
  }

  get formatter(): DateFormat {
    const host = this.#host;
    const { dateFormat: dateStyle, precision: unit, timeZone, twoDigitYearStart, defaultTime, datePattern } = host;
    const options = { locale: this.language, dateStyle, unit, timeZone, twoDigitYearStart, defaultTime };
    try {
      const formatter = sharedFormat({ ...options, pattern: datePattern });
      // Only a field with a default time has an editor for the time.
      const hasUnwantedTime = formatter.hasTime && !defaultTime;
      if (formatter.hasDate && !hasUnwantedTime) return formatter;
      const cause = formatter.hasDate ? 'has a time, which this field cannot hold' : 'has no date';
      report(host, `The date pattern "${datePattern}" ${cause}. The locale's form applies.`);
    } catch (error) {
      report(host, `${messageOf(error)} The locale's form applies.`);
    }
    return sharedFormat(options);
  }

  /** The earliest valid moment. It has no day if there is no such limit. */
  get min(): Moment {
    return this.read(this.#host.min);
  }

  /** The latest valid moment. A month or a year that holds `max` is valid to its end. */
  get max(): Moment {
    const { max = '', precision } = this.#host;
    if (precision === 'day') return this.read(max);
    const day = readPeriod(max)?.last ?? this.read(max).day;
    return { day: day && endOf(day, precision) };
  }

  get limits(): [first: CalendarDate, last: CalendarDate] {
    return [this.min.day ?? new CalendarDate(1, 1, 1), this.max.day ?? new CalendarDate(9999, 12, 31)];
  }

  /** Returns the day within the limits that is nearest to a day. */
  clamp(day: CalendarDate): CalendarDate {
    const [first, last] = this.limits;
    return day.compare(first) < 0 ? first : day.compare(last) > 0 ? last : day;
  }

  /** Reads ISO text at the field's precision. */
  read(iso = ''): Moment {
    const { precision } = this.#host;
    if (precision === 'day') return this.readExactly(iso);
    const day = readPeriod(iso)?.first ?? this.readExactly(iso).day;
    return { day: day && startOf(day, precision) };
  }

  /** Reads ISO text that has a day, whatever the field's precision. */
  readExactly(iso = ''): Moment {
    return readIso(iso, this.#zone) ?? {};
  }

  /** Writes a day, or its month or year, as ISO text at the field's precision. No day gives empty text. */
  write(day?: CalendarDate): string {
    return day ? writePeriod(day, this.#host.precision) : '';
  }

  now(): Required<Moment> {
    return momentAt(Date.now(), this.#zone);
  }

  /** Returns why a date would be invalid as the value. */
  faultOf(iso: string): Fault | undefined {
    const host = this.#host;
    const moment = this.read(iso);
    if (!moment.day) return undefined;
    const suffix = host.precision === 'day' ? '' : '-period';
    const limit = (end: 'min' | 'max'): string => this.#named(suffix ? this.write(this[end].day) : host[end]!);
    if (compare(moment, this.min) < 0)
      return ['rangeUnderflow', text(host, `calendar.too-early${suffix}`, limit('min'))];
    if (compare(moment, this.max) > 0) return ['rangeOverflow', text(host, `calendar.too-late${suffix}`, limit('max'))];
    const { disabled, title, details } = dayStateReader(host)(moment.day);
    const key = title ? 'calendar.unavailable-because' : 'calendar.unavailable';
    // A native date field also uses `stepMismatch` for a day that is within its limits but not allowed.
    return disabled ? ['stepMismatch', text(host, `${key}${suffix}`, this.#named(details.date), title)] : undefined;
  }

  /** Returns the message for typed text that is no date. */
  expected(typed: string): string {
    const host = this.#host;
    const { hasTime, example, missingDay } = this.formatter;
    const missing = host.precision === 'day' && missingDay(typed);
    if (missing) return text(host, 'calendar.no-such-day', ...missing);
    return hasTime ? text(host, 'calendar.expected-time', example) : textFor(host, 'expected', example);
  }

  /**
   * Reports the settings that name only a month or a year although the field needs days. A coercion cannot tell, since
   * `precision` may be set after them.
   */
  reportPeriods(settings: Record<string, string | undefined>): void {
    if (this.#host.precision !== 'day') return;
    for (const [name, iso = ''] of Object.entries(settings)) {
      if (!readPeriod(iso)) continue;
      const remedy = 'Use an ISO date such as 2025-12-31, or set precision to month or year';
      report(this.#host, `${kebab(name)}="${iso}" makes no sense. ${remedy}. The default applies.`);
    }
  }

  get #zone(): string {
    return this.#host.timeZone ?? getLocalTimeZone();
  }

  /** Formats a date for a message. A date without a time bypasses a pattern that would add one. */
  #named(iso: string): string {
    const { formatter, language: locale } = this;
    const { timeZone } = this.#host;
    return (formatter.hasTime && !this.read(iso).time ? sharedFormat({ locale, timeZone }) : formatter).format(iso);
  }
}
