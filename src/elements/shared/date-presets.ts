// The periods, such as "this month", that the table's range filter and the date range chooser offer.
import { CalendarDate, startOfMonth, startOfYear, type DateDuration } from '@internationalized/date';
import { list, oneOf } from '../../core/element/coerce.js';
import { translator } from '../../core/i18n/messages.js';
import { firstWeekdayIn, placeInWeek } from '../../data/formats/weeks.js';

const text = translator({
  'range-filter.today': 'Today',
  'range-filter.yesterday': 'Yesterday',
  'range-filter.this-week': 'This week',
  'range-filter.last-week': 'Last week',
  'range-filter.this-month': 'This month',
  'range-filter.last-month': 'Last month',
  'range-filter.this-quarter': 'This quarter',
  'range-filter.last-quarter': 'Last quarter',
  'range-filter.this-year': 'This year',
  'range-filter.last-year': 'Last year',
  'range-filter.last-7-days': 'Last 7 days',
  'range-filter.last-30-days': 'Last 30 days',
});

type Days = [from: CalendarDate, to: CalendarDate];
type Preset = (today: CalendarDate, firstWeekday: number) => Days;

const startOfWeek = (day: CalendarDate, firstWeekday: number): CalendarDate =>
  day.subtract({ days: placeInWeek(day, firstWeekday) });

const startOfQuarter = (day: CalendarDate): CalendarDate =>
  day.set({ month: day.month - ((day.month - 1) % 3), day: 1 });

/** Returns the presets for the period that today is in, and for the one before it. */
function periods(startOf: typeof startOfWeek, length: DateDuration): [Preset, Preset] {
  const from = (start: CalendarDate): Days => [start, start.add(length).subtract({ days: 1 })];
  return [
    (today, firstWeekday) => from(startOf(today, firstWeekday)),
    (today, firstWeekday) => from(startOf(today, firstWeekday).subtract(length)),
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

/** Reads the attribute `presets`. */
export const presetList = list(oneOf([...PRESET_NAMES, 'none']));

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

export const presetLabel = (element: Element, name: PresetName): string => text(element, `range-filter.${name}`);

/** Returns the first and the last day that a preset stands for. */
export const presetDays = (name: PresetName, today: CalendarDate, firstWeekday: number): Days =>
  PRESETS[name](today, firstWeekday);

/** Returns a preset's days as ISO text, in the browser's time zone. A week starts on the locale's first weekday. */
export function presetRange(name: PresetName, locale: string, now = new Date()): { from: string; to: string } {
  const today = new CalendarDate(now.getFullYear(), now.getMonth() + 1, now.getDate());
  const [from, to] = presetDays(name, today, firstWeekdayIn(locale));
  return { from: from.toString(), to: to.toString() };
}
