import { CalendarDate, getDayOfWeek } from '@internationalized/date';

/** Returns the weekday, from 0 for Sunday to 6 for Saturday. */
export const weekdayOf = (day: CalendarDate): number => getDayOfWeek(day, 'en', 'sun');

export const A_SUNDAY = new CalendarDate(2023, 1, 1);

/** Returns the weekday on which a locale's week starts. */
export const firstWeekdayIn = (locale: string): number => (7 - getDayOfWeek(A_SUNDAY, locale)) % 7;

/** Returns how many days of its week come before a day. */
export const placeInWeek = (day: CalendarDate, first: number): number => (weekdayOf(day) - first + 7) % 7;

export const dayOfYear = (day: CalendarDate): number => day.compare(day.set({ month: 1, day: 1 })) + 1;

/**
 * Returns the index of the day that decides a week's year. If weeks start on Monday, that is Thursday, as in ISO 8601.
 * Otherwise it is the last day.
 */
const deciding = (first: number): number => (first === 1 ? 3 : 6);

/** Returns the number of a day's week, and the year that the week belongs to. */
export function weekOf(day: CalendarDate, first: number): { week: number; year: number } {
  const decider = day.add({ days: deciding(first) - placeInWeek(day, first) });
  return { week: Math.ceil(dayOfYear(decider) / 7), year: decider.year };
}

/** Returns the first day of a numbered week, or `undefined` if the year has no such week. */
export function weekStart(year: number, week: number, first: number): CalendarDate | undefined {
  const inFirst = new CalendarDate(year, 1, 7 - deciding(first));
  const start = inFirst.add({ days: (week - 1) * 7 - placeInWeek(inFirst, first) });
  return weekOf(start, first).year === year ? start : undefined;
}
