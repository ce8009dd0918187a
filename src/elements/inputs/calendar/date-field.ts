import { getLocalTimeZone, type CalendarDate, type Time } from '@internationalized/date';
import { attr, callback } from '../../../core/element/attributes.js';
import { messageOf, report } from '../../../core/element/report.js';
import { locale } from '../../../core/i18n/locale.js';
import { languageOf } from '../../../core/i18n/messages.js';
import { dateFormat, type DateFormat, type DateFormatOptions } from '../../../data/formats/date.js';
import { momentAt, readIso, writeIso, type Moment } from '../../../data/formats/iso.js';
import { firstWeekdayIn } from '../../../data/formats/weeks.js';
import type { Fault } from '../field.js';
import { TypedField } from '../typed-field.js';
import { isoDate, isoTime, timeZone, weekday } from './coercions.js';
import { DateRange } from './date-range.js';
import { DAYS_SHOWN, dayStateReader, gridStart, type CalendarDay } from './days.js';
import { covers, ServerDays, type Span } from './server-days.js';
import { text } from './text.js';

const STYLES = ['short', 'medium', 'long', 'full'] as const;

/** Formats are cached, because a table may have a field with the same format in every row. */
const formats = new Map<string, DateFormat>();

export function sharedFormat(options: DateFormatOptions): DateFormat {
  const key = JSON.stringify(options);
  return formats.get(key) ?? formats.set(key, dateFormat(options)).get(key)!;
}

/** Returns a negative number if `a` is before `b`. Times are compared only if both moments have one. */
const compare = (a: Moment, b: Moment): number =>
  (a.day && b.day && (a.day.compare(b.day) || (a.time && b.time && a.time.compare(b.time)))) ?? 0;

/** A field whose value is a date. This class formats and parses the date, and decides which dates are valid. */
export abstract class DateField extends TypedField<string> {
  static override uses = [DateRange];

  /** The date as ISO text, whatever the pattern: `2025-12-31`, or `2025-12-31T14:30`. Empty text means no date. */
  @attr.custom(isoDate) value = '';

  /** How the date is written, as a Java pattern such as `dd.MM.yyyy`. A pattern with hours adds a time editor. */
  @attr.string({ alias: 'pattern' }) datePattern?: string;

  /** The locale's style in which the date is written, if there is no pattern. */
  @attr.oneOf(STYLES) dateFormat: (typeof STYLES)[number] = 'medium';

  /**
   * The locale that supplies the names, the digits and the order of day and month. The default is the nearest `lang`.
   */
  @attr.custom(locale) locale?: string;

  /** The time zone that decides which day is today, such as `Asia/Tokyo`. The default is the browser's. */
  @attr.custom(timeZone) timeZone?: string;

  /** The first of the hundred years that a two-digit year can mean. The default is 80 years ago. */
  @attr.number({ min: 100, integer: true }) twoDigitYearStart?: number;

  /**
   * The first day of the week: a name such as `monday`, or a number from 0 for Sunday to 6. The default is the
   * locale's.
   */
  @attr.custom(weekday) firstDayOfWeek?: number;

  /** The earliest date that is valid, as ISO text. */
  @attr.custom(isoDate) min?: string;

  /** The latest date that is valid, as ISO text. */
  @attr.custom(isoDate) max?: string;

  /** The time that a date gets if the pattern has hours and the user has chosen no time. */
  @attr.custom(isoTime) defaultTime = '12:00';

  /** Whether the value keeps its time when the day changes. By default it does if the pattern has hours. */
  @attr.boolean() keepTime?: boolean;

  /**
   * An address that returns the marked and the disabled days as JSON. Its query has the range of days in `from` and
   * `to`.
   */
  @attr.string() src?: string;

  /**
   * `ajax` requests `src` for each month, and `client` only once. The default is `client` if there is a preload range.
   */
  @attr.oneOf(['ajax', 'client']) mode?: 'ajax' | 'client';

  /** The first day of the range that is loaded from `src` in one request. */
  @attr.custom(isoDate) preloadDateRangeBegin?: string;

  /** The last day of the range that is loaded from `src` in one request. */
  @attr.custom(isoDate) preloadDateRangeEnd?: string;

  /** Returns true for a day that cannot be chosen. In RichFaces, true means the opposite. */
  @callback() dayDisableFunction?: (day: CalendarDay) => boolean;

  /** Returns more part names for a day, separated by spaces, to style with `::part()`. */
  @callback() dayClassFunction?: (day: CalendarDay) => string | undefined;

  /** @internal */
  readonly serverDays = new ServerDays(this, () => this.daysChanged());

  /** The value when the user began to type. */
  #valueBeforeTyping = '';

  /** @internal */
  get language(): string {
    return this.locale ?? languageOf(this);
  }

  /** @internal */
  get firstWeekday(): number {
    return this.firstDayOfWeek ?? firstWeekdayIn(this.language);
  }

  /** @internal */
  get formatter(): DateFormat {
    const { language: locale, dateFormat: dateStyle, timeZone, twoDigitYearStart, defaultTime, datePattern } = this;
    const options = { locale, dateStyle, timeZone, twoDigitYearStart, defaultTime };
    try {
      const formatter = sharedFormat({ ...options, pattern: datePattern });
      if (formatter.hasDate) return formatter;
      report(this, `The date pattern "${datePattern}" has no date. The locale's form applies.`);
    } catch (error) {
      report(this, `${messageOf(error)} The locale's form applies.`);
    }
    return sharedFormat(options);
  }

  /** @internal */
  read(iso = ''): Moment {
    return readIso(iso, this.timeZone ?? getLocalTimeZone()) ?? {};
  }

  /** @internal */
  now(): Required<Moment> {
    return momentAt(Date.now(), this.timeZone ?? getLocalTimeZone());
  }

  /**
   * Returns the value that results from choosing a day when the value was `old`. Its time is kept within `min` and
   * `max`.
   *
   * @internal
   */
  valueOn(day: CalendarDate, old: string, chosen?: Time): string {
    const { hasTime, precision } = this.formatter;
    const kept = (this.keepTime ?? hasTime) ? this.read(old).time : undefined;
    const moment = { day, time: chosen ?? kept ?? (hasTime ? this.read(this.defaultTime).time : undefined) };
    const [min, max] = [this.read(this.min), this.read(this.max)];
    const limit = compare(moment, min) < 0 ? min : compare(moment, max) > 0 ? max : undefined;
    if (hasTime && limit?.day?.compare(day) === 0) moment.time = limit.time;
    const { second, millisecond } = moment.time ?? {};
    return writeIso(moment, millisecond ? 'millisecond' : second && precision === 'minute' ? 'second' : precision);
  }

  /**
   * Returns why a date would be invalid as the value.
   *
   * @internal
   */
  faultOf(iso: string): Fault | undefined {
    const moment = this.read(iso);
    if (!moment.day) return undefined;
    if (compare(moment, this.read(this.min)) < 0)
      return ['rangeUnderflow', text(this, 'calendar.too-early', this.#named(this.min!))];
    if (compare(moment, this.read(this.max)) > 0)
      return ['rangeOverflow', text(this, 'calendar.too-late', this.#named(this.max!))];
    const { disabled, title, details } = dayStateReader(this)(moment.day);
    const key = title ? 'calendar.unavailable-because' : 'calendar.unavailable';
    // A native date field also uses `stepMismatch` for a day that is within its limits but not allowed.
    return disabled ? ['stepMismatch', text(this, key, this.#named(details.date), title)] : undefined;
  }

  /** @internal */
  daysChanged(): void {
    this.stateChanged();
  }

  protected format(value: string): string {
    return this.formatter.format(value);
  }

  protected parse(typed: string): string | undefined {
    if (!typed.trim()) return '';
    // Unchanged text keeps the old value, since the text may lack that value's century or time.
    if (typed === this.format(this.#valueBeforeTyping)) return this.#valueBeforeTyping;
    const { parse, hasTime } = this.formatter;
    const iso = parse(typed);
    return iso && !hasTime ? this.valueOn(this.read(iso).day!, this.#valueBeforeTyping) : iso;
  }

  protected override typing(event: Event): void {
    if (this.draft === undefined) this.#valueBeforeTyping = this.value;
    super.typing(event);
  }

  protected override expected(): string {
    const { hasTime, example, missingDay } = this.formatter;
    const missing = missingDay(this.shownText);
    if (missing) return text(this, 'calendar.no-such-day', ...missing);
    return text(this, hasTime ? 'calendar.expected-time' : 'calendar.expected', example);
  }

  protected override missing(): string {
    return text(this, 'calendar.required');
  }

  protected override fault(): Fault | undefined {
    return super.fault() ?? this.faultOf(this.value);
  }

  /** Requests `src` for the month on display, if there is one, and for the month of a value that must be checked. */
  protected loadDays(shown?: CalendarDate): void {
    const { src, serverDays } = this;
    if (!src) return serverDays.loadOnly(src, []);
    const [from, to] = [this.preloadDateRangeBegin, this.preloadDateRangeEnd].map((each) =>
      this.read(each).day?.toString(),
    );
    const preload = { from, to };
    const monthOf = (day: CalendarDate): Span => {
      const start = gridStart(day, this.firstWeekday);
      return { from: start.toString(), to: start.add({ days: DAYS_SHOWN - 1 }).toString() };
    };
    const { day } = this.read(this.value);
    // A value that the server has rendered needs no request. A table may hold hundreds of those.
    const checked =
      day && (this.value !== this.getAttribute('value') || serverDays.holds(monthOf(day))) ? day : undefined;
    const days = [shown, checked].filter((each) => !!each);
    const preloads = !!(from ?? to) || this.mode === 'client';
    const byMonth = this.mode === 'ajax' || !preloads;
    const isPreloaded = (each: CalendarDate): boolean =>
      preloads && [1, 31].every((day) => covers(preload, each.set({ day }).toString()));
    serverDays.loadOnly(src, [
      ...(preloads && (days.length || serverDays.holds(preload)) ? [preload] : []),
      ...(byMonth ? days.filter((each) => !isPreloaded(each)).map(monthOf) : []),
    ]);
  }

  /** Formats a date for a message. A date without a time bypasses a pattern that would add one. */
  #named(iso: string): string {
    const { formatter, language: locale, timeZone } = this;
    return (formatter.hasTime && !this.read(iso).time ? sharedFormat({ locale, timeZone }) : formatter).format(iso);
  }
}
