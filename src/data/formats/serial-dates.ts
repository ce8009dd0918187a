// A workbook holds a date as a number of days, with the time on the clock as its fraction. It knows no time zones.
import { ISO_DAY, toTime } from '../values.js';

const DAY = 86_400_000;

/** The number that a workbook has for 1 January 1970. */
const UNIX_EPOCH = 25_569;

/** Excel has no days before 1900, and counts a 29 February 1900 that other programs do not. This is 1 March 1900. */
const FIRST_SERIAL = 61;
const END_SERIAL = 2_958_466;

/** Returns the time on the clock, as the instant at which a clock in UTC shows the same. */
type Clock = (instant: number) => number;

const localClock: Clock = (instant) => {
  const date = new Date(instant);
  // `getTimezoneOffset` drops the seconds that offsets had before standard time.
  const day = new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return day + ((date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds()) * 1000 + date.getMilliseconds();
};

function clockIn(timeZone: string): Clock {
  const { format } = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(format(instant)) ?? [];
    return instant + (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  };
}

/**
 * Returns a function that gives a date's number as the clocks of a time zone show it, by default those of the browser.
 * It gives ISO text for a date that a workbook cannot hold, and undefined for a value that is no date.
 */
export function serialWriter(timeZone?: string): (value: unknown) => number | string | undefined {
  const clock = timeZone ? clockIn(timeZone) : localClock;
  return (value) => {
    const instant = new Date(toTime(value)).getTime();
    if (Number.isNaN(instant)) return undefined;
    const isDay = typeof value === 'string' && ISO_DAY.test(value);
    const shown = isDay ? Date.parse(value) : clock(instant);
    const serial = shown / DAY + UNIX_EPOCH;
    if (serial >= FIRST_SERIAL && serial < END_SERIAL) return serial;
    return new Date(shown).toJSON()?.replace(/(T00:00:00)?\.000Z$|Z$/, '');
  };
}

/** The system of old Macs starts on 1 January 1904, which is this many days later. */
const OFFSET_1904 = 1462;

/** Returns the date of a number as ISO text, or undefined if there is none. A whole day has a time only if it shows one. */
export function readSerial(value: number, from1904: boolean, showsTime: boolean): string | undefined {
  // Up to the 29 February 1900 that never was, Excel's numbers are a day behind.
  const serial = from1904 ? value + OFFSET_1904 : value >= 1 && value < FIRST_SERIAL - 1 ? value + 1 : value;
  const text = new Date(Math.round((serial - UNIX_EPOCH) * DAY)).toJSON() as string | null;
  if (text?.length !== 24) return undefined;
  return text.replace(showsTime ? /(:00)?\.000Z$|Z$/ : /(T00:00)?(:00)?\.000Z$|Z$/, '');
}

/** Returns a time of day or a duration as text, such as `09:30` or `36:00:15`. */
export function readClock(days: number, showsSeconds: boolean): string {
  const seconds = Math.round(Math.abs(days) * 86_400);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  if (!showsSeconds && !parts[2]) parts.pop();
  return (days < 0 ? '-' : '') + parts.map((part) => String(part).padStart(2, '0')).join(':');
}
