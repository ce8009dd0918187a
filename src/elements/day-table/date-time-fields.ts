// Converts between the editor's date and time fields, and the start or the end of an event.
import { momentAt, readIso } from '../../data/formats/iso.js';
import { instantsOf, readInstant } from '../../data/instants.js';
import type { TimeFormatter } from './time-formatter.js';
import { text } from './text.js';

export interface DateTimeFields {
  date: string;
  time: string;
  /** If the time occurs twice because the clocks go back, this is 0 for the first occurrence and 1 for the second. */
  occurrence: number;
  /** The values when the editor opened. Text that is not edited is not parsed again, so the time keeps its seconds. */
  given: { date: string; time: string; instants: number[] };
}

export interface Fault {
  field: 'date' | 'time';
  message: string;
}

export function fieldsOf(instant: number, formatter: TimeFormatter): DateTimeFields {
  const { day, time } = formatter.label(instant);
  const date = formatter.dates.format(day.toString());
  const instants = instantsOf(momentAt(instant, formatter.zone), formatter.zone);
  return { date, time, occurrence: instants.indexOf(instant), given: { date, time, instants } };
}

/** Returns the one or two instants that the text can mean, or an error if it means none. */
export function readFields(
  host: Element,
  { date, time, given }: DateTimeFields,
  formatter: TimeFormatter,
): number[] | Fault {
  if (date === given.date && time === given.time) return given.instants;
  const { dates, times, zone } = formatter;
  const old = momentAt(given.instants[0]!, zone);
  const day = date === given.date ? old.day : readIso(dates.parse(date) ?? '', zone)?.day;
  const missing = day ? undefined : dates.missingDay(date);
  if (missing) return { field: 'date', message: text(host, 'day.no-such-day', ...missing) };
  if (!day || readInstant(day.toString(), zone) === undefined)
    return { field: 'date', message: text(host, 'day.bad-date', dates.example) };
  const hour = time === given.time ? old.time : readIso(times.parse(time) ?? '', zone)?.time;
  if (!hour) return { field: 'time', message: text(host, 'day.bad-time', times.example) };
  const instants = instantsOf({ day, time: hour }, zone);
  return instants.length ? instants : { field: 'time', message: text(host, 'day.skipped', time.trim()) };
}
