import type { CalendarDate } from '@internationalized/date';
import { messageOf, report } from '../../core/element/report.js';
import { dateFormat, type DateFormat } from '../../data/formats/date.js';
import { momentAt, writeIso } from '../../data/formats/iso.js';
import { instantsOf, type Span } from '../../data/instants.js';
import { text } from './text.js';

function timeFormat(host: Element, locale: string, timeZone: string, pattern?: string): DateFormat {
  try {
    const format = dateFormat({ locale, timeZone, pattern, timeStyle: 'short' });
    if (format.hasTime && !format.hasDate) return format;
    report(host, `time-pattern="${pattern}" must have an hour and no date, as HH:mm has. The default applies.`);
  } catch (error) {
    report(host, `time-pattern makes no sense. ${messageOf(error)} The default applies.`);
  }
  return dateFormat({ locale, timeZone, timeStyle: 'short' });
}

/** Formats dates and times for one time zone and language. */
export class TimeFormatter {
  readonly times: DateFormat;
  readonly dates: DateFormat;

  readonly #host: Element;
  readonly #titles: DateFormat;
  readonly #zoneNames: Intl.DateTimeFormat;
  /** Labels are cached, because a drag redraws every event at each step. */
  readonly #labels = new Map<number, { time: string; zone?: string; day: CalendarDate }>();

  constructor(
    host: Element,
    readonly locale: string,
    readonly zone: string,
    readonly pattern?: string,
  ) {
    this.#host = host;
    this.times = timeFormat(host, locale, zone, pattern);
    this.dates = dateFormat({ locale, timeZone: zone });
    this.#titles = dateFormat({ locale, timeZone: zone, dateStyle: 'full' });
    this.#zoneNames = new Intl.DateTimeFormat(locale, { timeZone: zone, timeZoneName: 'short' });
  }

  title(day: CalendarDate): string {
    return this.#titles.format(day.toString());
  }

  zoneName(instant: number): string {
    return this.#zoneNames.formatToParts(instant).find(({ type }) => type === 'timeZoneName')!.value;
  }

  /**
   * Returns the day and time of an instant. The zone's name is included if that time occurs twice, when the clocks go
   * back.
   */
  label(instant: number): { time: string; zone?: string; day: CalendarDate } {
    if (this.#labels.size > 5000) this.#labels.clear();
    if (!this.#labels.has(instant)) {
      const moment = momentAt(instant, this.zone);
      const zone = instantsOf(moment, this.zone).length > 1 ? this.zoneName(instant) : undefined;
      this.#labels.set(instant, { time: this.times.format(writeIso(moment, 'second')), zone, day: moment.day });
    }
    return this.#labels.get(instant)!;
  }

  /** Formats a range of times. The dates are included if the range is not within `day`. */
  range({ start, end }: Span, day: Span): string {
    const elsewhere = start < day.start || end > day.end;
    const [from, to] = [start, end].map((instant) => {
      const { time, zone, day: date } = this.label(instant);
      return [elsewhere && this.dates.format(date.toString()), time, zone].filter(Boolean).join(' ');
    });
    if (start === day.start && end === day.end) return text(this.#host, 'day.all-day');
    return start === end ? from! : text(this.#host, 'day.range', from!, to!);
  }
}
