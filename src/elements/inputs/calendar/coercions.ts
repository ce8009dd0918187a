import { getLocalTimeZone } from '@internationalized/date';
import { list, string, type Coercion } from '../../../core/element/coerce.js';
import { isTimeZone } from '../../../data/formats/date.js';
import { momentAt, readIso, writeIso } from '../../../data/formats/iso.js';

/**
 * Accepts ISO text that has a date, or empty text. A `Date` is read in the browser's time zone, and loses its time if
 * that is midnight.
 */
export const isoDate: Coercion = {
  read(input) {
    if (input instanceof Date)
      return isNaN(+input) ? undefined : writeIso(momentAt(+input, getLocalTimeZone())).replace('T00:00', '');
    const iso = typeof input === 'string' ? input.trim() : undefined;
    return iso === '' || (iso && readIso(iso, 'UTC')?.day) ? iso : undefined;
  },
  allowed: 'an ISO date such as 2025-12-31 or 2025-12-31T14:30',
};

export const isoTime: Coercion = {
  read(input) {
    const iso = String(input).trim().replace(/^\d:/, '0$&');
    return /^\d\d:[\d:]+$/.test(iso) && readIso(iso, 'UTC') ? iso : undefined;
  },
  allowed: 'a time such as 14:30',
};

export const timeZone: Coercion = {
  read: (input) => (typeof input === 'string' && isTimeZone(input) ? input : undefined),
  allowed: 'a time zone such as Europe/Berlin',
};

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

export const weekday: Coercion = {
  read(input) {
    const name = String(input).trim().toLowerCase();
    const at = /^[0-7]$/.test(name) ? +name % 7 : WEEKDAYS.findIndex((day) => [day, day.slice(0, 3)].includes(name));
    return at < 0 ? undefined : at;
  },
  allowed: 'a day such as monday, or a number from 0 for Sunday to 6',
};

/** Accepts a list of exactly `count` names. If commas separate the names, they may contain spaces. */
const names = (count: number): Coercion => ({
  read(input) {
    const given = typeof input === 'string' && input.includes(',') ? input.trim().split(/\s*,\s*/) : input;
    const all = list(string).read(given) as string[] | undefined;
    return all?.length === count ? all : undefined;
  },
  allowed: `${count} names, separated by commas`,
});

export const monthNames = names(12);
export const weekdayNames = names(7);

/** Reads the end of a range of times, which may be `24:00`. */
export const endTime: Coercion = { ...isoTime, read: (input) => (input === '24:00' ? input : isoTime.read(input)) };
