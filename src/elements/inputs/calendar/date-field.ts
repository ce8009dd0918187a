import type { CalendarDate, Time } from '@internationalized/date';
import type { PropertyValues } from 'lit';
import { attr, callback } from '../../../core/element/attributes.js';
import { report } from '../../../core/element/report.js';
import { locale } from '../../../core/i18n/locale.js';
import { writeIso } from '../../../data/formats/iso.js';
import { readPeriod } from '../../../data/formats/periods.js';
import type { Fault } from '../field.js';
import { TypedField } from '../typed-field.js';
import { isoDate, isoPeriod, isoTime, timeZone, weekday } from './coercions.js';
import { DateRange } from './date-range.js';
import { compare, DATE_STYLES, DateRules, PRECISIONS } from './date-rules.js';
import { DAYS_SHOWN, gridStart, type CalendarDay } from './days.js';
import { covers, ServerDays, type Span } from './server-days.js';
import { textFor } from './text.js';

/** A field whose value is a date. This class holds the value and the settings, and loads the days from a server. */
export abstract class DateField extends TypedField<string> {
  static override uses = [DateRange];

  /** @internal */
  readonly dates: DateRules = new DateRules(this);

  /** The value as it was given. It may be finer than the precision, which can be set after it. */
  #given = '';

  /**
   * The date as ISO text, whatever the pattern: `2025-12-31`, or `2025-12-31T14:30`. With a `precision` it is `2025-12` or
   * `2025`. Empty text means no date.
   *
   * @default ''
   */
  @attr.custom(isoPeriod)
  get value(): string {
    if (this.precision !== 'day') return this.dates.write(this.dates.read(this.#given).day);
    return readPeriod(this.#given) ? '' : this.#given;
  }

  set value(value: string) {
    this.#given = value;
  }

  /** Whether the user chooses a `day`, a `month` or a `year`. */
  @attr.oneOf(PRECISIONS) precision: 'day' | 'month' | 'year' = 'day';

  /** How the date is written, as a Java pattern such as `dd.MM.yyyy`. A pattern with hours adds a time editor. */
  @attr.string({ alias: 'pattern' }) datePattern?: string;

  /** The locale's style in which the date is written, if there is no pattern. */
  @attr.oneOf(DATE_STYLES) dateFormat: (typeof DATE_STYLES)[number] = 'medium';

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
  @attr.custom(isoPeriod) min?: string;

  /** The latest date that is valid, as ISO text. */
  @attr.custom(isoPeriod) max?: string;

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

  /**
   * Returns the value that results from choosing a day when the value was `old`. Its time is kept within `min` and
   * `max`.
   *
   * @internal
   */
  valueOn(day: CalendarDate, old: string, chosen?: Time): string {
    const { dates } = this;
    if (this.precision !== 'day') return dates.write(day);
    const { hasTime, precision } = dates.formatter;
    const kept = (this.keepTime ?? hasTime) ? dates.read(old).time : undefined;
    const moment = { day, time: chosen ?? kept ?? (hasTime ? dates.read(this.defaultTime).time : undefined) };
    const { min, max } = dates;
    const limit = compare(moment, min) < 0 ? min : compare(moment, max) > 0 ? max : undefined;
    if (hasTime && limit?.day?.compare(day) === 0) moment.time = limit.time;
    const { second, millisecond } = moment.time ?? {};
    return writeIso(moment, millisecond ? 'millisecond' : second && precision === 'minute' ? 'second' : precision);
  }

  /** @internal */
  daysChanged(): void {
    this.stateChanged();
  }

  protected format(value: string): string {
    return this.dates.formatter.format(value);
  }

  protected parse(typed: string): string | undefined {
    if (!typed.trim()) return '';
    // Unchanged text keeps the old value, since the text may lack that value's century or time.
    if (typed === this.format(this.#valueBeforeTyping)) return this.#valueBeforeTyping;
    const { parse, hasTime } = this.dates.formatter;
    const iso = parse(typed);
    return iso && !hasTime ? this.valueOn(this.dates.read(iso).day!, this.#valueBeforeTyping) : iso;
  }

  protected override typing(event: Event): void {
    if (this.draft === undefined) this.#valueBeforeTyping = this.value;
    super.typing(event);
  }

  protected override expected(): string {
    return this.dates.expected(this.shownText);
  }

  protected override missing(): string {
    return textFor(this, 'required');
  }

  protected override fault(): Fault | undefined {
    return super.fault() ?? this.dates.faultOf(this.value);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // A month that was chosen before the precision became `day` turns into its first day.
    const period = this.precision === 'day' && changed.get('precision') ? readPeriod(this.#given) : undefined;
    if (period) this.value = period.first.toString();
    this.dates.reportPeriods({ value: this.#given, min: this.min, max: this.max });
  }

  /** Requests `src` for the month on display, if there is one, and for the month of a value that must be checked. */
  protected loadDays(shown?: CalendarDate): void {
    const { src, serverDays } = this;
    const hasDays = this.precision === 'day';
    if (src && !hasDays) report(this, `src gives days, so it is ignored with precision="${this.precision}".`, 'warn');
    if (!src || !hasDays) return serverDays.loadOnly(src, []);
    const [from, to] = [this.preloadDateRangeBegin, this.preloadDateRangeEnd].map((each) =>
      this.dates.read(each).day?.toString(),
    );
    const preload = { from, to };
    const monthOf = (day: CalendarDate): Span => {
      const start = gridStart(day, this.dates.firstWeekday);
      return { from: start.toString(), to: start.add({ days: DAYS_SHOWN - 1 }).toString() };
    };
    const { day } = this.dates.read(this.value);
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
}
