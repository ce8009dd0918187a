// Converts the values that script gives to `filter()`.
import { toText } from '../../../../core/template/expression/conversions.js';
import { isBlank } from '../../../../data/values.js';
import type { ListItem } from './filter-criterion.js';

/** Returns the day of a date in the browser's time zone, as ISO text. */
export const dayOf = (date: Date): string =>
  new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate())).toISOString().slice(0, 10);

export function toListItem(value: unknown): ListItem {
  if (isBlank(value)) return null;
  if (value instanceof Date) return dayOf(value);
  return typeof value === 'number' || typeof value === 'boolean' ? value : toText(value);
}

/** Returns a value as the user would type it. */
export function toFilterText(value: unknown, locale: string): string {
  if (Array.isArray(value)) return value.map((each) => toFilterText(each, locale) || '—').join(', ');
  if (typeof value === 'number') return value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20 });
  return toText(value instanceof Date ? toListItem(value) : value);
}
