import { isWeekend, startOfMonth, type CalendarDate } from '@internationalized/date';
import { toBoolean } from '../../../core/element/coerce.js';
import { messageOf, report } from '../../../core/element/report.js';
import type { Part } from '../../../core/styles/parts.js';
import { endOf, startOf } from '../../../data/formats/periods.js';
import { placeInWeek, weekdayOf } from '../../../data/formats/weeks.js';
import { DateRange } from './date-range.js';
import type { DateHost } from './date-rules.js';
import { covers } from './server-days.js';

/** A day, as the calendar's functions and its `day` template see it. A month or a year is described by its first day. */
export interface CalendarDay {
  /** The date as ISO text, at the field's precision. */
  date: string;
  year: number;
  /** The month, from 1 for January. */
  month: number;
  /** The day of the month. */
  day: number;
  /** The day of the week, from 0 for Sunday. */
  weekday: number;
  /** Whether the day is on the locale's weekend. */
  isWeekend: boolean;
  isToday: boolean;
  /** The `data` that `src` returned for this day. */
  data?: unknown;
}

/** Everything that the author's markup, the author's functions and the server specify for a day. */
export interface DayState {
  details: CalendarDay;
  disabled: boolean;
  marked: boolean;
  title: string;
  extraParts: Part[];
}

export const DAYS_SHOWN = 42;

/** Returns the first day in the grid of a day's month. */
export function gridStart(day: CalendarDate, firstWeekday: number): CalendarDate {
  const first = startOfMonth(day);
  return first.subtract({ days: placeInWeek(first, firstWeekday) });
}

/**
 * Reads the field's limits and ranges once, and returns a function that gives the state of any day. At a coarser
 * precision it gives the state of the day's month or year, to which a range applies if it covers the whole of it.
 */
export function dayStateReader(field: DateHost): (day: CalendarDate) => DayState {
  const { dates, precision } = field;
  const limits = { from: dates.min.day?.toString(), to: dates.max.day?.toString() };
  const dayIn = (iso?: string): string | undefined => dates.readExactly(iso).day?.toString();
  const ranges = [...field.children]
    .filter((child): child is DateRange => child instanceof DateRange && !!(child.fromDate || child.toDate))
    .map((range) => ({ range, from: dayIn(range.fromDate), to: dayIn(range.toDate) }));
  const [today, locale] = [dates.write(dates.now().day), dates.language];

  return (anyDay) => {
    const day = startOf(anyDay, precision);
    const [first, last] = [day.toString(), endOf(day, precision).toString()];
    const date = dates.write(day);
    const fromServer = field.serverDays?.get(first);
    const details: CalendarDay = {
      date,
      year: day.year,
      month: day.month,
      day: day.day,
      weekday: weekdayOf(day),
      isWeekend: precision === 'day' && isWeekend(day, locale),
      isToday: date === today,
      data: fromServer?.data,
    };
    const callFunction = (name: 'dayDisableFunction' | 'dayClassFunction'): unknown => {
      try {
        return field[name]?.(details);
      } catch (error) {
        return report(field, `its ${name} threw an error: ${messageOf(error)}`);
      }
    };
    const own = ranges.filter((each) => covers(each, first) && covers(each, last)).map(({ range }) => range);
    const sources = [...own, ...(fromServer ? [fromServer] : [])];
    const disabling = sources.filter(({ disabled }) => toBoolean(disabled));
    return {
      details,
      disabled: !covers(limits, first) || !!disabling.length || !!callFunction('dayDisableFunction'),
      marked: own.some(({ disabled }) => !disabled) || toBoolean(fromServer?.marked),
      title: String([...disabling, ...sources].find(({ title }) => title)?.title ?? ''),
      extraParts: [
        ...own.flatMap((range): Part[] => [
          [range, ''],
          [range, 'day'],
        ]),
        { class: `${fromServer?.class ?? ''} ${callFunction('dayClassFunction') || ''}`.trim() },
      ],
    };
  };
}
