import { isWeekend, startOfMonth, type CalendarDate } from '@internationalized/date';
import { toBoolean } from '../../../core/element/coerce.js';
import { messageOf, report } from '../../../core/element/report.js';
import type { Part } from '../../../core/styles/parts.js';
import { placeInWeek, weekdayOf } from '../../../data/formats/weeks.js';
import type { DateField } from './date-field.js';
import { DateRange } from './date-range.js';
import { covers } from './served-days.js';

/** A day, as the calendar's functions and its `day` template see it. */
export interface CalendarDay {
  /** As ISO text. */
  date: string;
  year: number;
  /** From 1 for January. */
  month: number;
  /** The day of the month. */
  day: number;
  /** From 0 for Sunday. */
  weekday: number;
  /** By the custom of the locale. */
  isWeekend: boolean;
  isToday: boolean;
  /** What `src` gave as this day's `data`. */
  data?: unknown;
}

/** All that the author and the server have said of a day. */
export interface DayState {
  facts: CalendarDay;
  disabled: boolean;
  marked: boolean;
  title: string;
  looks: Part[];
}

export const DAYS_SHOWN = 42;

/** The first day in the grid of a day's month. */
export function gridStart(day: CalendarDate, firstWeekday: number): CalendarDate {
  const first = startOfMonth(day);
  return first.subtract({ days: placeInWeek(first, firstWeekday) });
}

/** Gathers the field's limits, ranges and functions once, to judge any number of days. */
export function dayJudge(field: DateField): (day: CalendarDate) => DayState {
  const spanOf = (from?: string, to?: string): { from?: string; to?: string } => ({
    from: field.read(from).day?.toString(),
    to: field.read(to).day?.toString(),
  });
  const limits = spanOf(field.min, field.max);
  const ranges = [...field.children]
    .filter((child): child is DateRange => child instanceof DateRange && !!(child.fromDate || child.toDate))
    .map((range) => ({ range, ...spanOf(range.fromDate, range.toDate) }));
  const [today, locale] = [field.now().day.toString(), field.language];

  return (day) => {
    const date = day.toString();
    const served = field.served.get(date);
    const facts: CalendarDay = {
      date,
      year: day.year,
      month: day.month,
      day: day.day,
      weekday: weekdayOf(day),
      isWeekend: isWeekend(day, locale),
      isToday: date === today,
      data: served?.data,
    };
    const ask = (name: 'dayDisableFunction' | 'dayClassFunction'): unknown => {
      try {
        return field[name]?.(facts);
      } catch (error) {
        return report(field, `its ${name} threw an error: ${messageOf(error)}`);
      }
    };
    const own = ranges.filter((each) => covers(each, date)).map(({ range }) => range);
    const said = [...own, ...(served ? [served] : [])];
    const forbidding = said.filter(({ disabled }) => toBoolean(disabled));
    return {
      facts,
      disabled: !covers(limits, date) || !!forbidding.length || !!ask('dayDisableFunction'),
      marked: own.some(({ disabled }) => !disabled) || toBoolean(served?.marked),
      title: String([...forbidding, ...said].find(({ title }) => title)?.title ?? ''),
      looks: [
        ...own.flatMap((range): Part[] => [
          [range, ''],
          [range, 'day'],
        ]),
        { class: `${served?.class ?? ''} ${ask('dayClassFunction') || ''}`.trim() },
      ],
    };
  };
}
