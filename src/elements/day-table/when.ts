// The start or the end of an event, as the editor holds it.
import { momentAt, readIso } from '../../data/formats/iso.js';
import { instantsOf, readInstant } from '../../data/instants.js';
import type { Clock } from './clock.js';
import { text } from './text.js';

export interface When {
  date: string;
  time: string;
  /** Which of the two is meant, if the clocks show that time twice. */
  turn: number;
  /** What it was when the editor opened. Text that is not edited is not read again, and so keeps its seconds. */
  given: { date: string; time: string; instants: number[] };
}

export interface Fault {
  field: 'date' | 'time';
  message: string;
}

export function whenOf(instant: number, clock: Clock): When {
  const { day, time } = clock.label(instant);
  const date = clock.dates.format(day.toString());
  const instants = instantsOf(momentAt(instant, clock.zone), clock.zone);
  return { date, time, turn: instants.indexOf(instant), given: { date, time, instants } };
}

/** The one or two instants that the text can mean, or why it means none. */
export function readWhen(host: Element, { date, time, given }: When, clock: Clock): number[] | Fault {
  if (date === given.date && time === given.time) return given.instants;
  const { dates, times, zone } = clock;
  const old = momentAt(given.instants[0]!, zone);
  const day = date === given.date ? old.day : readIso(dates.parse(date) ?? '', zone)?.day;
  if (!day || readInstant(day.toString(), zone) === undefined)
    return { field: 'date', message: text(host, 'day.bad-date', dates.example) };
  const hour = time === given.time ? old.time : readIso(times.parse(time) ?? '', zone)?.time;
  if (!hour) return { field: 'time', message: text(host, 'day.bad-time', times.example) };
  const instants = instantsOf({ day, time: hour }, zone);
  return instants.length ? instants : { field: 'time', message: text(host, 'day.skipped', time.trim()) };
}
