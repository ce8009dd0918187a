// Decides which rows belong together.
import { isBlank, toOrdinal, toPlainText, toTime, type Field } from '../values.js';
import type { DateUnit } from './levels.js';
import type { GroupValue } from './report-query.js';

export type GroupReader = (row: unknown, index: number) => GroupValue;

const textOf = (value: unknown): string | null => (isBlank(value) ? null : toPlainText(value));

/** Returns the ISO day on which the period around a day starts. A week starts on Monday. */
function periodStart(year: number, month: number, day: number, unit: DateUnit): string {
  const date = new Date(0);
  if (unit === 'year') date.setUTCFullYear(year, 0, 1);
  else if (unit === 'quarter') date.setUTCFullYear(year, month - (month % 3), 1);
  else date.setUTCFullYear(year, month, unit === 'month' ? 1 : day);
  if (unit === 'week') date.setUTCDate(date.getUTCDate() - ((date.getUTCDay() + 6) % 7));
  return date.toISOString().slice(0, -'T00:00:00.000Z'.length);
}

/** Returns a function that gives a date's period in the local time zone. It works out each day's period only once. */
function periodReader(unit: DateUnit): (value: unknown) => GroupValue {
  const periods = new Map<unknown, GroupValue>();
  const periodOf = (value: unknown): GroupValue => {
    const date = new Date(toTime(value));
    if (Number.isNaN(date.getTime())) return textOf(value);
    const day = (date.getFullYear() * 12 + date.getMonth()) * 32 + date.getDate();
    if (!periods.has(day)) periods.set(day, periodStart(date.getFullYear(), date.getMonth(), date.getDate(), unit));
    return periods.get(day)!;
  };
  return (value) => {
    if (typeof value !== 'string' || value.length !== 'yyyy-mm-dd'.length) return periodOf(value);
    // A day without a time is remembered by its text, which spares parsing it again.
    if (!periods.has(value)) periods.set(value, periodOf(value));
    return periods.get(value)!;
  };
}

/** Returns a function that gives the same result for values that count as one, such as `1.5` and `"1.50"`. */
export function comparableValue({ type }: Field): (value: unknown) => GroupValue {
  if (type === 'text') {
    // Most text starts with an ASCII letter or digit, and so cannot be blank.
    return (value) =>
      typeof value === 'string' && value.charCodeAt(0) > 32 && value.charCodeAt(0) < 127 ? value : textOf(value);
  }
  return (value) => {
    const ordinal = toOrdinal(value, type);
    if (Number.isNaN(ordinal)) return textOf(value);
    return type === 'boolean' ? ordinal !== 0 : ordinal;
  };
}

/** Returns a function that gives the value of a row's group. Dates are grouped by `unit`, or else by day. */
export function groupReader(field: Field, unit?: DateUnit): GroupReader {
  const convert = unit || field.type === 'date' ? periodReader(unit ?? 'day') : comparableValue(field);
  const { value } = field;
  return (row, index) => convert(value(row, index));
}
