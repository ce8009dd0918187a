import { CalendarDate, getDayOfWeek } from '@internationalized/date';

/** Returns the weekday, from 0 for Sunday to 6 for Saturday. */
export const weekdayOf = (day: CalendarDate): number => getDayOfWeek(day, 'en', 'sun');

export const A_SUNDAY = new CalendarDate(2023, 1, 1);

/** Returns the weekday on which a locale's week starts. */
export const firstWeekdayIn = (locale: string): number => (7 - getDayOfWeek(A_SUNDAY, locale)) % 7;

/** Returns how many days of its week come before a day. */
export const placeInWeek = (day: CalendarDate, first: number): number => (weekdayOf(day) - first + 7) % 7;

export const dayOfYear = (day: CalendarDate): number => day.compare(day.set({ month: 1, day: 1 })) + 1;

/** How weeks are numbered. */
export interface WeekRule {
  /** The weekday on which a week starts. */
  first: number;
  /** How many of its days must lie in a year or a month for a week to be its week 1. */
  minimalDays: number;
}

/** Numbers weeks that start on Monday as ISO 8601 does. Otherwise week 1 is the one with 1 January. */
export const weeksFrom = (first: number): WeekRule => ({ first, minimalDays: first === 1 ? 4 : 1 });

/** The regions in which Java's week 1 needs four days. `Intl` does not tell. */
const FOUR_DAYS =
  'AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';

/** Numbers weeks as Java does in a locale's region. */
export function weeksIn(locale: string): WeekRule {
  const { region } = new Intl.Locale(locale).maximize();
  return { first: firstWeekdayIn(locale), minimalDays: FOUR_DAYS.split(' ').includes(region ?? '') ? 4 : 1 };
}

/** Returns the number of a day's week, and the year that the week belongs to. */
export function weekOf(day: CalendarDate, { first, minimalDays }: WeekRule): { week: number; year: number } {
  const decider = day.add({ days: 7 - minimalDays - placeInWeek(day, first) });
  return { week: Math.ceil(dayOfYear(decider) / 7), year: decider.year };
}

/** Returns the first day of week 1 of a day's month. */
export function firstWeekOfMonth(day: CalendarDate, { first, minimalDays }: WeekRule): CalendarDate {
  const inFirst = day.set({ day: minimalDays });
  return inFirst.subtract({ days: placeInWeek(inFirst, first) });
}

/** Returns the number of a day's week in its month. The days before week 1 are in week 0. */
export const weekOfMonth = (day: CalendarDate, rule: WeekRule): number =>
  Math.floor(day.compare(firstWeekOfMonth(day, rule)) / 7) + 1;

/** Returns the first day of a numbered week, or `undefined` if the year has no such week. */
export function weekStart(year: number, week: number, rule: WeekRule): CalendarDate | undefined {
  const start = firstWeekOfMonth(new CalendarDate(year, 1, 1), rule).add({ weeks: week - 1 });
  return weekOf(start, rule).year === year ? start : undefined;
}
