// Converts between instants, in milliseconds since 1970, and the wall-clock times of a time zone.
import { fromAbsolute, toCalendarDateTime, toZoned } from '@internationalized/date';
import { asUtc, momentAt, pad, readIso, writeIso, type Moment } from './formats/iso.js';

export const MINUTE = 60_000;

/** The years 1 to 9999, which ISO text can hold, less a day at each end for any zone's offset. */
const [FIRST, LAST] = [Date.parse('0001-01-02'), Date.parse('9999-12-31')];

/** A stretch of time. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

type OnDay = Moment & Required<Pick<Moment, 'day'>>;

/** The milliseconds by which a zone is ahead of UTC. */
export const offsetOf = (instant: number, zone: string): number => fromAbsolute(instant, zone).offset;

/**
 * Returns the instant of a wall-clock time. A repeated time gives its first occurrence, and a skipped time moves
 * forward by the gap.
 */
export const instantOf = ({ day, time }: OnDay, zone: string): number =>
  +toZoned(toCalendarDateTime(day, time), zone).toDate();

/** Returns every instant of a wall-clock time: none if the clocks skip it, and two if they repeat it. */
export function instantsOf(moment: OnDay, zone: string): number[] {
  const wall = toCalendarDateTime(moment.day, moment.time);
  const candidates = (['earlier', 'later'] as const).map((choice) => +toZoned(wall, zone, choice).toDate());
  return [...new Set(candidates)].filter((instant) => instant + offsetOf(instant, zone) === asUtc(moment));
}

/** Reads a `Date`, milliseconds or ISO text. Text without an offset is meant in `zone`. */
export function readInstant(value: unknown, zone: string): number | undefined {
  let instant = value instanceof Date || typeof value === 'number' ? +value : NaN;
  if (typeof value === 'string') {
    const { day, time } = readIso(value, 'UTC') ?? {};
    const hasOffset = /:\d\d(?:[.,]\d+)?[-+Z]/i.test(value);
    if (day) instant = hasOffset ? asUtc({ day, time }) : instantOf({ day, time }, zone);
  }
  return instant >= FIRST && instant <= LAST ? instant : undefined;
}

/** Returns ISO text with the zone's offset, which distinguishes the two occurrences of a repeated hour. */
export function writeInstant(instant: number, zone: string): string {
  const minutes = offsetOf(instant, zone) / MINUTE;
  // Before standard time, offsets had seconds, which ISO text cannot hold.
  if (!Number.isInteger(minutes)) return new Date(instant).toISOString();
  const wall = writeIso(momentAt(instant, zone), instant % 1000 ? 'millisecond' : 'second');
  return `${wall}${minutes < 0 ? '-' : '+'}${pad(Math.trunc(Math.abs(minutes) / 60))}:${pad(Math.abs(minutes) % 60)}`;
}
