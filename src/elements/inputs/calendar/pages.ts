// A page is what one grid shows: the days of a month, the months of a year, or twelve years.
import { CalendarDate } from '@internationalized/date';
import { startOf, type DateUnit } from '../../../data/formats/periods.js';

/** The number of cells in a grid of months or of years. */
export const PERIODS_SHOWN = 12;

const MONTHS_IN_PAGE = { day: 1, month: 12, year: 12 * PERIODS_SHOWN };

/** Returns a number that is the same for all days of a page, and one higher on the next page. */
export const pageNumber = ({ year, month }: CalendarDate, unit: DateUnit): number =>
  Math.floor((year * 12 + month - 1) / MONTHS_IN_PAGE[unit]);

export const addPages = (day: CalendarDate, unit: DateUnit, pages: number): CalendarDate =>
  day.add({ months: pages * MONTHS_IN_PAGE[unit] });

/** Returns the first day of a day's page. */
export const pageStart = (day: CalendarDate, unit: DateUnit): CalendarDate =>
  unit === 'year'
    ? new CalendarDate(Math.max(1, pageNumber(day, unit) * PERIODS_SHOWN), 1, 1)
    : startOf(day, unit === 'day' ? 'month' : 'year');
