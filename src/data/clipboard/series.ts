// Continues some cells as the fill handle of a spreadsheet does.
import { readSerial } from '../formats/serial-dates.js';
import { roundSum } from '../reports/round-sum.js';
import type { ClipCell } from './clip.js';
import { dateCell, numberCell, serialOf } from './typed-cells.js';

/** Returns the cell at a distance from the first of the given ones. A negative distance lies before them. */
export type Series = (at: number) => ClipCell;

/** Returns the numbers of a line with equal steps through some, if there is one. */
function evenSteps(numbers: readonly number[], tolerance?: number): ((at: number) => number) | undefined {
  const first = numbers[0]!;
  const last = numbers.at(-1)!;
  const size = Math.abs(first) + Math.abs(last);
  const step = roundSum(last - first, size) / (numbers.length - 1);
  const valueAt = (at: number): number => roundSum(first + step * at, size + Math.abs(step * at));
  const isEven = numbers.every((number, at) => Math.abs(number - valueAt(at)) <= (tolerance ?? size * 1e-13));
  return isEven && step ? valueAt : undefined;
}

function numberSeries(cells: readonly ClipCell[], locale: string): Series | undefined {
  const valueAt = evenSteps(cells.map(({ number }) => number ?? NaN));
  return valueAt && ((at) => numberCell(valueAt(at), locale));
}

const daysIn = (month: number): number => new Date(Date.UTC(Math.floor(month / 12), (month % 12) + 1, 0)).getUTCDate();
const padded = (number: number, length: number): string => String(number).padStart(length, '0');

/** Continues dates that fall on the same day of their months, or on the last. */
function monthSeries(dates: readonly string[]): Series | undefined {
  const months = dates.map((date) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1);
  const days = dates.map((date) => Number(date.slice(8, 10)));
  const day = days.every((each, at) => each === daysIn(months[at]!)) ? 31 : days.reduce((a, b) => Math.max(a, b));
  const monthAt = evenSteps(months);
  if (!monthAt || days.some((each, at) => each !== Math.min(day, daysIn(months[at]!)))) return undefined;
  return (at) => {
    const month = monthAt(at);
    const parts = [
      padded(Math.floor(month / 12), 4),
      padded((month % 12) + 1, 2),
      padded(Math.min(day, daysIn(month)), 2),
    ];
    return dateCell(parts.join('-') + dates[0]!.slice('yyyy-mm-dd'.length));
  };
}

const SECONDS_IN_DAY = 86_400;

function dateSeries(cells: readonly ClipCell[]): Series | undefined {
  const dates = cells.flatMap(({ date }) => date ?? []);
  if (dates.length < cells.length) return undefined;
  const seconds = dates.map((date) => Math.round(Number(serialOf(date)) * SECONDS_IN_DAY));
  const secondAt = evenSteps(seconds.length > 1 ? seconds : [seconds[0]!, seconds[0]! + SECONDS_IN_DAY], 0.5);
  return (
    monthSeries(dates) ??
    (secondAt && ((at) => dateCell(readSerial(secondAt(at) / SECONDS_IN_DAY, false, false) ?? '')))
  );
}

/** Continues texts such as `Week 01` and `Week 02`. */
function numberedSeries(cells: readonly ClipCell[]): Series | undefined {
  const parts = cells.map(({ text, stored }) => (stored ? null : /^(.*\D|)(\d{1,15})$/s.exec(text)));
  const [, prefix, digits = ''] = parts[0] ?? [];
  const numberAt = evenSteps(parts.map((part) => (part && part[1] === prefix ? Number(part[2]) : NaN)));
  const length = digits.startsWith('0') ? digits.length : 1;
  return numberAt && ((at) => ({ text: prefix + padded(Math.abs(numberAt(at)), length) }));
}

/** Repeats the cells in their order. */
export const repeating =
  (cells: readonly ClipCell[]): Series =>
  (at) =>
    cells.at(at % cells.length)!;

/** Continues numbers, dates and numbered texts that have equal steps, and one date by days. Other cells are repeated. */
export function seriesOf(cells: readonly ClipCell[], locale: string): Series {
  const { number, date } = cells[0]!;
  if (number !== undefined) return numberSeries(cells, locale) ?? repeating(cells);
  return (date ? dateSeries(cells) : numberedSeries(cells)) ?? repeating(cells);
}
