// The set filter and the range filter work with whole days, also in a column whose values have a time.
import { dateFormat } from '../../../../../data/formats/value-format.js';
import { perLocale } from '../../../../../data/typed-text.js';
import { isBlank, ISO_DAY, toTime, type Field } from '../../../../../data/values.js';
import type { GridApi } from '../../../api/grid-api.js';
import { isInstant } from '../../../api/time-zone.js';
import { dayOf } from '../filter-value.js';

const sampleOf = ({ source }: GridApi, field: Field): unknown[] =>
  source.sample.map((row, index) => field.value(row, index)).filter((value) => !Number.isNaN(toTime(value)));

/** Whether text is the ISO form of a day that exists. */
export const isDay = (text: string): boolean =>
  ISO_DAY.test(text) && !isBlank(toTime(text)) && dayOf(new Date(toTime(text))) === text;

/** Whether a column's values are instants, whose day depends on the time zone. */
export const holdsInstants = (grid: GridApi, field: Field): boolean =>
  field.type === 'date' && sampleOf(grid, field).some(isInstant);

/** Returns the first instant of one of the user's days, in UTC. */
export const startOfDay = (day: string): string => new Date(toTime(day)).toISOString();

/** Returns the last millisecond of one of the user's days, in UTC. A day may repeat its last hour. */
export function endOfDay(day: string): string {
  const nextDay = new Date(toTime(day)).setHours(24, 0, 0, 0);
  return new Date(nextDay - 1).toISOString();
}

export const mediumDays = perLocale((locale) => dateFormat(locale, { dateStyle: 'medium' }));

/** Whether a column's values are days without a time, so that its own format suits a day. */
export const holdsDays = (grid: GridApi, field: Field): boolean =>
  grid.source.sample.length > 0 && sampleOf(grid, field).every((value) => ISO_DAY.test(String(value)));
