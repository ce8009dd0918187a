// Months and years as values of their own, which ISO 8601 writes as `2026-03` and `2026`.
import { endOfMonth, endOfYear, startOfMonth, startOfYear, type CalendarDate } from '@internationalized/date';
import { dayOf } from './iso.js';

/** The smallest part of a date that a value names. */
export type DateUnit = 'day' | 'month' | 'year';

const ISO_LENGTH = { day: 10, month: 7, year: 4 };

/** Returns the first day of the month or the year that a day is in. */
export const startOf = (day: CalendarDate, unit: DateUnit): CalendarDate =>
  unit === 'day' ? day : unit === 'month' ? startOfMonth(day) : startOfYear(day);

/** Returns the last day of the month or the year that a day is in. */
export const endOf = (day: CalendarDate, unit: DateUnit): CalendarDate =>
  unit === 'day' ? day : unit === 'month' ? endOfMonth(day) : endOfYear(day);

/** Writes a day, or the month or the year that it is in, as ISO text. */
export const writePeriod = (day: CalendarDate, unit: DateUnit): string => day.toString().slice(0, ISO_LENGTH[unit]);

/** Returns the first and the last day of an ISO month or year, and nothing for other text. */
export function readPeriod(text: string): { first: CalendarDate; last: CalendarDate } | undefined {
  const [, year, month] = /^(\d{4})(?:-(\d\d))?$/.exec(text) ?? [];
  const first = year ? dayOf(+year, +(month ?? 1), 1) : undefined;
  return first && { first, last: endOf(first, month ? 'month' : 'year') };
}
