// Divides columns of instants by the days of a time zone. SQLite has no zones, and PostgreSQL reads some names of zones
// differently from a browser, so the zone's rules are applied here and the database gets only instants and offsets.
import { fromAbsolute, toCalendarDateTime, toZoned } from '@internationalized/date';
import { ISO_DAY } from '../data/values.js';
import { joinTests, type QueryContext } from './table-context.js';
import { EARLIEST, isoInstant, LATEST, type Select, type Test, type Value } from './table-dialects.js';

export const DAY = 86_400_000;

/** No zone has changed its offset twice within this time. */
const STRIDE = 6 * DAY;
/** Offsets are looked up only for those spans of this length that hold a row, so a row in the year 9999 costs little. */
const SPAN = 60 * STRIDE;
const MARGIN = 2 * DAY;

/** The milliseconds since 1970 from `from` up to, but not including, `before`. */
export interface TimeRange {
  from: number;
  before: number;
}

/** A value that holds from an instant until the next step. */
interface Step {
  from: number;
  value: number;
}

/** The ISO day in UTC on which an instant falls. */
export const utcDay = (time: number): string => isoInstant(time).slice(0, 10);

/** Returns the time that ISO text stands for: a whole day in the zone, or one millisecond. */
export function rangeOf(text: string, timeZone: string): TimeRange {
  const inZone = (wallTime: number): number =>
    wallTime > LATEST ? wallTime : +toZoned(toCalendarDateTime(fromAbsolute(wallTime, 'UTC')), timeZone).toDate();
  if (ISO_DAY.test(text)) return { from: inZone(Date.parse(text)), before: inZone(Date.parse(text) + DAY) };
  const iso = text.replace(' ', 'T');
  const from = /(Z|[-+]\d\d:?\d\d)$/.test(iso) ? Date.parse(iso) : inZone(Date.parse(`${iso}Z`));
  return { from, before: from + 1 };
}

/** Looks up an instant among steps by halving them, which keeps the expression shallow and quick however many there are. */
function stepAt(context: QueryContext, column: Value, steps: readonly Step[]): Value {
  const { sql, dialect } = context;
  if (steps.length < 2) return sql.lit(steps[0]?.value ?? 0);
  const middle = steps.length >> 1;
  const earlier = stepAt(context, column, steps.slice(0, middle));
  const later = stepAt(context, column, steps.slice(middle));
  return sql`case when ${dialect.isBefore(column, steps[middle]!.from)} then ${earlier} else ${later} end`;
}

/**
 * Tests that a date is within a range or close to it, by plain comparisons for which the database can use an index. The
 * margin covers any time zone, and any way of writing the time.
 */
export function isNear(context: QueryContext, column: Value, { from, before }: Partial<TimeRange>): Test {
  const { sql } = context;
  const tests: Test[] = [];
  if (from !== undefined && from - MARGIN > EARLIEST) tests.push(sql`${column} >= ${sql.lit(utcDay(from - MARGIN))}`);
  if (before !== undefined && before + MARGIN < LATEST)
    tests.push(sql`${column} < ${sql.lit(utcDay(before + MARGIN))}`);
  return joinTests(context, 'and', tests);
}

/** Tests that an instant is within a range, which may be open at either end. */
export function isWithin(context: QueryContext, column: Value, range: Partial<TimeRange>): Test {
  const { sql, dialect } = context;
  const tests = [isNear(context, column, range)];
  if (range.from !== undefined) tests.push(sql`not (${dialect.isBefore(column, range.from)})`);
  if (range.before !== undefined) tests.push(dialect.isBefore(column, range.before));
  return joinTests(context, 'and', tests);
}

/** Tests that an instant is within one of several ranges. There must be at least one. */
export function isWithinAny(context: QueryContext, column: Value, ranges: readonly TimeRange[]): Test {
  const merged: TimeRange[] = [];
  for (const range of ranges.toSorted((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && range.from <= last.before) last.before = Math.max(last.before, range.before);
    else merged.push({ ...range });
  }
  const steps = merged.flatMap(({ from, before }) => [
    { from, value: 1 },
    { from: before, value: 0 },
  ]);
  const whole = { from: merged[0]!.from, before: merged.at(-1)!.before };
  return context.sql`(${isWithin(context, column, whole)} and ${stepAt(context, column, steps)} = 1)`;
}

/** Lists a zone's offsets from UTC, in seconds, over the spans that begin at `starts`. */
function offsetSteps(timeZone: string, starts: readonly number[]): Step[] {
  const offsetAt = (time: number): number => fromAbsolute(time, timeZone).offset / 1000;
  const steps: Step[] = [];
  for (const start of starts) {
    for (let time = start; time <= start + SPAN; time += STRIDE) {
      const value = offsetAt(time);
      if (value === steps.at(-1)?.value) continue;
      // The offset has changed within the last stride. Bisection finds the second.
      let [earlier, later] = [time - STRIDE, time];
      while (later - earlier > 1000) {
        const middle = earlier + Math.floor((later - earlier) / 2000) * 1000;
        if (offsetAt(middle) === value) later = middle;
        else earlier = middle;
      }
      steps.push({ from: later, value });
    }
  }
  return steps;
}

/** Returns the date that the zone's clocks show at each instant of a column. It holds for the rows of `select` only. */
export async function zonedDate(context: QueryContext, select: Select, column: Value): Promise<Value> {
  const { sql, dialect, timeZone } = context;
  if (timeZone === 'UTC') return dialect.shiftedDate(column, sql.lit(0));
  const spans = await select
    .clearSelect()
    .select(sql`round(${dialect.milliseconds(column)} / ${sql.lit(SPAN)})`.as('span'))
    .distinct()
    .execute();
  const starts = spans
    .map(({ span }) => (Number(span ?? NaN) - 0.5) * SPAN)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return dialect.shiftedDate(column, stepAt(context, column, offsetSteps(timeZone, starts)));
}
