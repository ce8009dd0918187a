import { getLocalTimeZone } from '@internationalized/date';
import { list, string, type Coercion } from '../../../core/element/coerce.js';
import { isTimeZone } from '../../../data/formats/date.js';
import { momentAt, readIso, writeIso } from '../../../data/formats/iso.js';
import { readPeriod } from '../../../data/formats/periods.js';
import { ENDS, OPEN_END, rangeOf } from './range-value.js';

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

/** Accepts what `isoDate` does, and also a month or a year. A year may be a number. */
export const isoPeriod: Coercion = {
  read(input) {
    const iso = typeof input === 'string' || typeof input === 'number' ? String(input).trim() : '';
    return readPeriod(iso) ? iso : isoDate.read(input);
  },
  allowed: `${isoDate.allowed}, or with a precision 2025-12 or 2025`,
};

/** Returns the two ends in an ISO interval or in `{ start, end }`, still unchecked. Anything else has none. */
function endsIn(input: unknown): unknown[] {
  if (typeof input === 'string') return input.trim() ? input.split('/') : ['', ''];
  const isRange = typeof input === 'object' && !!input && ENDS.some((end) => end in input);
  return isRange ? ENDS.map((end) => Reflect.get(input, end) ?? '') : [];
}

/** Accepts an ISO interval or `{ start, end }`. A range with neither end becomes null. */
export const isoInterval: Coercion = {
  read(input) {
    const ends = endsIn(input).map((end) => (end === OPEN_END ? '' : (isoPeriod.read(end) as string | undefined)));
    const [start, end] = ends;
    return ends.length === 2 && start !== undefined && end !== undefined ? rangeOf(start, end) : undefined;
  },
  allowed: 'an ISO interval such as 2026-01-01/2026-01-31 or 2026-01-01/.., or { start, end }',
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
