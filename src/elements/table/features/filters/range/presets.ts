import { CalendarDate, startOfMonth, startOfWeek, startOfYear, type DateDuration } from '@internationalized/date';
import type { FilterRange } from '../../../api/public-types.js';

type Days = [from: CalendarDate, to: CalendarDate];
type Preset = (today: CalendarDate, locale: string) => Days;

const startOfQuarter = (day: CalendarDate): CalendarDate =>
  day.set({ month: day.month - ((day.month - 1) % 3), day: 1 });

/** Returns the presets for the period that today is in, and for the one before it. */
function periods(startOf: (day: CalendarDate, locale: string) => CalendarDate, length: DateDuration): [Preset, Preset] {
  const from = (start: CalendarDate): Days => [start, start.add(length).subtract({ days: 1 })];
  return [
    (today, locale) => from(startOf(today, locale)),
    (today, locale) => from(startOf(today, locale).subtract(length)),
  ];
}

const lastDays =
  (days: number): Preset =>
  (today) => [today.subtract({ days: days - 1 }), today];

const [today, yesterday] = periods((day) => day, { days: 1 });
const [thisWeek, lastWeek] = periods(startOfWeek, { weeks: 1 });
const [thisMonth, lastMonth] = periods(startOfMonth, { months: 1 });
const [thisQuarter, lastQuarter] = periods(startOfQuarter, { months: 3 });
const [thisYear, lastYear] = periods(startOfYear, { years: 1 });

const PRESETS = {
  today,
  yesterday,
  'this-week': thisWeek,
  'last-week': lastWeek,
  'this-month': thisMonth,
  'last-month': lastMonth,
  'this-quarter': thisQuarter,
  'last-quarter': lastQuarter,
  'this-year': thisYear,
  'last-year': lastYear,
  'last-7-days': lastDays(7),
  'last-30-days': lastDays(30),
};

export type PresetName = keyof typeof PRESETS;

export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];

export const USUAL_PRESETS: readonly PresetName[] = [
  'today',
  'this-week',
  'last-7-days',
  'last-30-days',
  'this-month',
  'last-month',
  'this-quarter',
  'this-year',
];

/** Returns the days that a preset stands for. A week starts on the locale's first weekday. */
export function presetRange(name: PresetName, locale: string, now = new Date()): FilterRange {
  const [from, to] = PRESETS[name](new CalendarDate(now.getFullYear(), now.getMonth() + 1, now.getDate()), locale);
  return { from: from.toString(), to: to.toString() };
}
