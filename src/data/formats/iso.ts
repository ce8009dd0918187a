import { CalendarDate, fromAbsolute, Time, toCalendarDateTime, toZoned } from '@internationalized/date';

/** A date, a time of day, or both. It is a local time without a zone, and not an instant. */
export interface Moment {
  day?: CalendarDate;
  time?: Time;
}

/** The smallest unit of a time that is written. */
export type Precision = 'minute' | 'second' | 'millisecond';

const ISO =
  /^(?:(\d{4})-(\d\d)-(\d\d)(?:$|[T ](?=.)))?(?:(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(Z|[-+]\d\d(?::?\d\d)?)?)?$/i;

/**
 * Returns the date, or `undefined` if it does not exist. The constructor alone would turn 31 February into the 28th.
 */
export function dayOf(year: number, month: number, day: number): CalendarDate | undefined {
  const date = new CalendarDate(year, month, day);
  return date.year === year && date.month === month && date.day === day ? date : undefined;
}

/** Returns the time, or `undefined` if it does not exist. */
export const timeOf = (hour: number, minute = 0, second = 0, millisecond = 0): Time | undefined =>
  hour < 24 && minute < 60 && second < 60 ? new Time(hour, minute, second, millisecond) : undefined;

/** Converts the digits after a decimal point to milliseconds. */
export const fractionOf = (digits = ''): number => +digits.padEnd(3, '0').slice(0, 3);

/** Parses an offset such as `Z`, `+05:30`, `-0800` or `GMT+1` into minutes east of UTC. */
export function readOffset(text: string): number | undefined {
  const [all, sign, hours = 0, minutes = 0] =
    /^(?:z|gmt|utc)?(?:([-+−])(\d\d?)(?::?([0-5]\d))?)?$/i.exec(text) ?? ([] as undefined[]);
  return all && +hours < 24 ? (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes) : undefined;
}

/** Returns a zone's offset at a local time, in minutes east of UTC. */
export const offsetAt = (day: CalendarDate, time: Time | undefined, zone: string): number =>
  Math.trunc(toZoned(toCalendarDateTime(day, time), zone).offset / 60_000);

/**
 * Returns the instant of a moment as if it were in UTC. `Intl` formats only instants, and in UTC it prints the same
 * fields.
 */
export const asUtc = ({ day = new CalendarDate(2000, 1, 1), time }: Moment): number =>
  toCalendarDateTime(day, time).toDate('UTC').getTime();

/** Returns the local date and time of an instant in a zone. */
export function momentAt(instant: number, zone: string): Required<Moment> {
  const { year, month, day, hour, minute, second, millisecond } = fromAbsolute(instant, zone);
  return { day: new CalendarDate(year, month, day), time: new Time(hour, minute, second, millisecond) };
}

/** Converts a moment from an offset, in minutes east of UTC, to the local time of `zone`. */
export function inZone(moment: Moment, offset: number, zone: string): Moment {
  const { day = momentAt(Date.now(), zone).day, time } = moment;
  if (!time || offset === offsetAt(day, time, zone)) return moment;
  const moved = momentAt(asUtc({ day, time }) - offset * 60_000, zone);
  return moment.day ? moved : { time: moved.time };
}

/** Parses ISO text. A time with an offset is converted to the local time of `zone`. */
export function readIso(text: string, zone: string): Moment | undefined {
  const [, year, month, date, hour, minute, second = 0, fraction, suffix] = ISO.exec(text.trim()) ?? [];
  const day = year ? dayOf(+year, +month!, +date!) : undefined;
  const time = hour ? timeOf(+hour, +minute!, +second, fractionOf(fraction)) : undefined;
  if (!(day ?? time) || (year && !day) || (hour && !time)) return undefined;
  if (!suffix) return { day, time };
  const offset = readOffset(suffix);
  return offset === undefined ? undefined : inZone({ day, time }, offset, zone);
}

export const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

export function writeIso({ day, time }: Moment, precision: Precision = 'minute'): string {
  const clock = time && `${pad(time.hour)}:${pad(time.minute)}:${pad(time.second)}.${pad(time.millisecond, 3)}`;
  return [day?.toString(), clock?.slice(0, { minute: 5, second: 8, millisecond: 12 }[precision])]
    .filter(Boolean)
    .join('T');
}
