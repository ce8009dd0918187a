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
import { dayJudge, DAYS_SHOWN, gridStart, type CalendarDay } from './days.js';
import { covers, ServedDays, type Span } from './served-days.js';
import { text } from './text.js';

const STYLES = ['short', 'medium', 'long', 'full'] as const;

/** A table may have a field in every row, and they are all alike. */
const formats = new Map<string, DateFormat>();

export function sharedFormat(options: DateFormatOptions): DateFormat {
  const key = JSON.stringify(options);
  return formats.get(key) ?? formats.set(key, dateFormat(options)).get(key)!;
}

/** Below zero if `a` is before `b`. Times count only where both have one. */
const compare = (a: Moment, b: Moment): number =>
  (a.day && b.day && (a.day.compare(b.day) || (a.time && b.time && a.time.compare(b.time)))) ?? 0;

/** A field whose value is a date: how that is written, and which dates it may be. */
export abstract class DateField extends TypedField<string> {
  static override uses = [DateRange];

  /** The date as ISO text, whatever the pattern: `2025-12-31`, or `2025-12-31T14:30`. It is empty for none. */
  @attr.custom(isoDate) value = '';

  /** How the date is written, as a Java pattern such as `dd.MM.yyyy`. One with hours brings a time editor. */
  @attr.string({ alias: 'pattern' }) datePattern?: string;

  /** Which of the locale's own forms the date is written in, where there is no pattern. */
  @attr.oneOf(STYLES) dateFormat: (typeof STYLES)[number] = 'medium';

  /** Whose names, digits and order of day and month it uses. By default those of the nearest `lang`. */
  @attr.custom(locale) locale?: string;

  /** The zone that says which day is today, such as `Asia/Tokyo`. By default the browser's. */
  @attr.custom(timeZone) timeZone?: string;

  /** The first of the hundred years that a year typed as two digits can be. By default 80 years ago. */
  @attr.number({ min: 100, integer: true }) twoDigitYearStart?: number;

  /** The day that weeks start with: a name such as `monday`, or from 0 for Sunday to 6. By default the locale's. */
  @attr.custom(weekday) firstDayOfWeek?: number;

  /** The earliest date that is valid, as ISO text. */
  @attr.custom(isoDate) min?: string;

  /** The latest date that is valid, as ISO text. */
  @attr.custom(isoDate) max?: string;

  /** The time that a day gets if none is chosen, where the pattern has hours. */
  @attr.custom(isoTime) defaultTime = '12:00';

  /** Whether the value keeps its time when the day changes. By default it does if the pattern has hours. */
  @attr.boolean() keepTime?: boolean;

  /** An address that gives the marked and the disabled days as JSON, for the days from `from` to `to` in its query. */
  @attr.string() src?: string;

  /** `ajax` asks `src` for each month, and `client` only once. By default it is `client` if there is a preload range. */
  @attr.oneOf(['ajax', 'client']) mode?: 'ajax' | 'client';

  /** The first of the days that `src` is asked for all at once. */
  @attr.custom(isoDate) preloadDateRangeBegin?: string;

  /** The last of the days that `src` is asked for all at once. */
  @attr.custom(isoDate) preloadDateRangeEnd?: string;

  /** Returns true for a day that cannot be chosen. In RichFaces, true means the opposite. */
  @callback() dayDisableFunction?: (day: CalendarDay) => boolean;

  /** Returns more part names for a day, separated by spaces, to style with `::part()`. */
  @callback() dayClassFunction?: (day: CalendarDay) => string | undefined;

  /** @internal */
  readonly served = new ServedDays(this, () => this.daysChanged());

  /** The value when the user began to type. */
  #untyped = '';

  /** @internal */
  get language(): string {
    return this.locale ?? languageOf(this);
  }

  /** @internal */
  get firstWeekday(): number {
    return this.firstDayOfWeek ?? firstWeekdayIn(this.language);
  }

  /** @internal */
  get notation(): DateFormat {
    const { language: locale, dateFormat: dateStyle, timeZone, twoDigitYearStart, defaultTime, datePattern } = this;
    const options = { locale, dateStyle, timeZone, twoDigitYearStart, defaultTime };
    try {
      const notation = sharedFormat({ ...options, pattern: datePattern });
      if (notation.hasDate) return notation;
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
   * The value that a day makes in place of `old`, with its time within the limits.
   *
   * @internal
   */
  valueOn(day: CalendarDate, old: string, chosen?: Time): string {
    const { hasTime, precision } = this.notation;
    const kept = (this.keepTime ?? hasTime) ? this.read(old).time : undefined;
    const moment = { day, time: chosen ?? kept ?? (hasTime ? this.read(this.defaultTime).time : undefined) };
    const [min, max] = [this.read(this.min), this.read(this.max)];
    const limit = compare(moment, min) < 0 ? min : compare(moment, max) > 0 ? max : undefined;
    if (hasTime && limit?.day?.compare(day) === 0) moment.time = limit.time;
    const { second, millisecond } = moment.time ?? {};
    return writeIso(moment, millisecond ? 'millisecond' : second && precision === 'minute' ? 'second' : precision);
  }

  /**
   * Why the value could not be that.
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
    const { disabled, title, facts } = dayJudge(this)(moment.day);
    const key = title ? 'calendar.unavailable-because' : 'calendar.unavailable';
    // That is the flag of a native date field for a day between those that it takes.
    return disabled ? ['stepMismatch', text(this, key, this.#named(facts.date), title)] : undefined;
  }

  /** @internal */
  daysChanged(): void {
    this.stateChanged();
  }

  protected format(value: string): string {
    return this.notation.format(value);
  }

  protected parse(typed: string): string | undefined {
    if (!typed.trim()) return '';
    // The text may say less than the value does: no century, or no time.
    if (typed === this.format(this.#untyped)) return this.#untyped;
    const { parse, hasTime } = this.notation;
    const iso = parse(typed);
    return iso && !hasTime ? this.valueOn(this.read(iso).day!, this.#untyped) : iso;
  }

  protected override typing(event: Event): void {
    if (this.draft === undefined) this.#untyped = this.value;
    super.typing(event);
  }

  protected override expected(): string {
    const { hasTime, example } = this.notation;
    return text(this, hasTime ? 'calendar.expected-time' : 'calendar.expected', example);
  }

  protected override missing(): string {
    return text(this, 'calendar.required');
  }

  protected override fault(): Fault | undefined {
    return super.fault() ?? this.faultOf(this.value);
  }

  /** Asks `src` for the month on display, if there is one, and for the month of a value that must be checked. */
  protected loadDays(shown?: CalendarDate): void {
    const { src, served } = this;
    if (!src) return served.want(src, []);
    const [from, to] = [this.preloadDateRangeBegin, this.preloadDateRangeEnd].map((each) =>
      this.read(each).day?.toString(),
    );
    const preload = { from, to };
    const monthOf = (day: CalendarDate): Span => {
      const start = gridStart(day, this.firstWeekday);
      return { from: start.toString(), to: start.add({ days: DAYS_SHOWN - 1 }).toString() };
    };
    const { day } = this.read(this.value);
    // What the server itself has rendered needs no request, and a table may hold hundreds.
    const checked = day && (this.value !== this.getAttribute('value') || served.holds(monthOf(day))) ? day : undefined;
    const days = [shown, checked].filter((each) => !!each);
    const preloads = !!(from ?? to) || this.mode === 'client';
    const byMonth = this.mode === 'ajax' || !preloads;
    const isPreloaded = (each: CalendarDate): boolean =>
      preloads && [1, 31].every((day) => covers(preload, each.set({ day }).toString()));
    served.want(src, [
      ...(preloads && (days.length || served.holds(preload)) ? [preload] : []),
      ...(byMonth ? days.filter((each) => !isPreloaded(each)).map(monthOf) : []),
    ]);
  }

  /** A date for a message. The pattern would give a time to a mere day. */
  #named(iso: string): string {
    const { notation, language: locale, timeZone } = this;
    return (notation.hasTime && !this.read(iso).time ? sharedFormat({ locale, timeZone }) : notation).format(iso);
  }
}
