// Reads and writes the two ends of a range.
import { numbersIn } from '../../../../../data/cells/shown-filter.js';
import { parseDay } from '../../../../../data/cells/typed-day.js';
import { isBlank, isNumericText, toTime, type Field } from '../../../../../data/values.js';
import type { GridApi } from '../../../api/grid-api.js';
import type { FilterRange } from '../../../api/public-types.js';
import { dayOf, toFilterText } from '../filter-value.js';
import { holdsDays, isDay, mediumDays } from '../popup/days.js';

export type Bound = number | string;

export const ENDS = ['from', 'to'] as const;
export type End = (typeof ENDS)[number];

const FORM = 'A range filter takes { from, to }, with numbers or with days such as "2026-03-15".';

function toBound(input: unknown): Bound {
  if (input instanceof Date) return dayOf(input);
  if (typeof input === 'string' && isDay(input)) return input;
  if (Number.isFinite(input) || (typeof input === 'string' && isNumericText(input))) return Number(input);
  throw new TypeError(FORM);
}

/** Checks a range from script or storage, and returns a clean copy. Text such as `5..9`, or one value, is a range too. */
export function readRange(input: unknown): FilterRange {
  if (isBlank(input)) return {};
  if (typeof input !== 'object' || input instanceof Date) {
    const [from, to = from, ...rest] = typeof input === 'string' ? input.split('..').map((end) => end.trim()) : [input];
    if (rest.length) throw new TypeError(FORM);
    return readRange({ from, to });
  }
  const range: FilterRange = {};
  for (const [end, bound] of Object.entries(input!)) {
    if (end !== 'from' && end !== 'to') throw new TypeError(FORM);
    if (!isBlank(bound)) range[end] = toBound(bound);
  }
  const { from, to } = range;
  if (from === undefined || to === undefined) return range;
  if (typeof from !== typeof to) throw new TypeError(FORM);
  if (from > to) throw new TypeError(`The range from ${from} to ${to} ends before it starts.`);
  return { from, to };
}

/** Whether a range suits a column. One whose type is not known, as before a server's first rows, takes either kind. */
export const suits = ({ from, to }: FilterRange, { type }: Field): boolean =>
  type !== (typeof (from ?? to) === 'number' ? 'date' : 'number');

/** Reads a number or a day as the column shows it. Returns nothing for other text. */
export function parseBound(text: string, field: Field, locale: string): Bound | undefined {
  const day = field.type !== 'number' && parseDay(text, locale, text.includes(':'));
  if (day && isDay(day)) return day;
  // In a column of percentages 1 means 1%. Other columns ignore the sign.
  const [number] = field.type === 'date' ? [] : numbersIn(`${text}%`, field, locale);
  return Number.isFinite(number) ? number : undefined;
}

/** Returns a number or a day as the column shows it, or more exactly where that text would read as another value. */
export function formatBound(bound: Bound, field: Field, grid: GridApi): string {
  const { locale } = grid;
  const isDate = typeof bound === 'string';
  const shown = !isDate || holdsDays(grid, field) ? field.shown?.(bound) : undefined;
  if (shown && parseBound(shown, field, locale) === bound) return shown;
  if (isDate) return mediumDays(locale).format(toTime(bound));
  const isPercentage = parseBound('100', field, locale) === 1;
  return isPercentage
    ? bound.toLocaleString(locale, { style: 'percent', maximumFractionDigits: 12 })
    : toFilterText(bound, locale);
}
