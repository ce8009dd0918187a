// The SQL for the value that a group's rows share.
import type { GroupValue } from '../../data/reports/report-query.js';
import type { AllowedColumn } from '../table-columns.js';
import { ordered, sortValue, unlessBlank, type QueryContext } from '../table-context.js';
import type { Select, Value } from '../table-dialects.js';
import { DAY, isNear, zonedDate } from '../table-instants.js';
import { isListed } from '../table-sql.js';
import type { Level } from './plan.js';

/** A level, with the expression that gives each row's group. */
export interface GroupKey extends Level {
  value: Value;
}

/** No period of a unit has more days than this. */
const LONGEST = { year: 366, quarter: 92, month: 31, week: 7, day: 1 };

/** A column's value in a form that is equal just where the browser's values are. It is null for a blank. */
export function exactValue(context: QueryContext, spec: AllowedColumn): Value {
  const { sql, dialect } = context;
  const column = sql.ref(spec.column);
  const values = {
    text: dialect.exactText(column),
    number: dialect.double(column),
    // PostgreSQL has no min() or max() of booleans.
    boolean: sql`cast(${column} = true as integer)`,
    date: spec.instants ? dialect.milliseconds(column) : column,
  };
  return unlessBlank(context, spec, values[spec.type]);
}

/** Turns what a driver gives for a group's value into its form in JSON. */
export function readValue({ type }: AllowedColumn, raw: unknown): GroupValue {
  if (raw == null) return null;
  if (type === 'number') return Number(raw);
  return type === 'boolean' ? !!Number(raw) : String(raw);
}

/** Returns the key that divides the rows of `select`, or some of them, by a level. */
export async function groupKey(context: QueryContext, select: Select, level: Level): Promise<GroupKey> {
  const { sql, dialect } = context;
  const { spec, unit } = level;
  if (spec.type !== 'date') return { ...level, value: exactValue(context, spec) };
  const column = sql.ref(spec.column);
  const date = spec.instants ? await zonedDate(context, select, column) : dialect.wallDate(column);
  return { ...level, value: dialect.periodStart(date, unit) };
}

/** Orders groups by their values. Text is in the order of the rows' sort, and its exact value breaks ties. */
export function valueOrder(context: QueryContext, { spec }: GroupKey, value: Value, ascending = true): Value[] {
  const values = spec.type === 'text' ? [context.sql`min(${sortValue(context, spec)})`, value] : [value];
  return values.map((each) => ordered(context, each, ascending));
}

/** Narrows a select to the rows of one group. */
export async function withinGroup(
  context: QueryContext,
  select: Select,
  level: Level,
  value: GroupValue,
): Promise<Select> {
  const { sql } = context;
  if (level.spec.type !== 'date') return select.where(isListed(context, level.spec, [value], true));
  if (value === null) {
    const { value: day } = await groupKey({ ...context, timeZone: 'UTC' }, select, level);
    return select.where(sql<boolean>`${day} is null`);
  }
  const from = Date.parse(String(value));
  const range = { from, before: from + LONGEST[level.unit] * DAY };
  const nearby = select.where(isNear(context, sql.ref(level.spec.column), range));
  const key = await groupKey(context, nearby, level);
  return nearby.where(sql<boolean>`${key.value} = ${value}`);
}
