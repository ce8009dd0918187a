// The SQL that differs between SQLite and PostgreSQL.
import type { Expression, SelectQueryBuilder, SqlBool } from 'kysely';
import type { DateUnit } from '../data/reports/levels.js';

/** Kysely's `sql` tag, which is loaded when needed, since Kysely is an optional dependency. */
export type Sql = typeof import('kysely').sql;
/** Names are checked against the allow-list at run time, so the builder is not told of a schema. */
export type Select = SelectQueryBuilder<Record<string, Record<string, unknown>>, string, object>;
export type Value = Expression<unknown>;
export type Test = Expression<SqlBool>;

export interface Dialect {
  /** A column of the type `text`, in a form that the functions for text accept. */
  text(column: Value): Value;
  /** The same, for comparisons in which case counts whatever the column's declaration says. */
  exactText(column: Value): Value;
  /** Tests a column of a type other than `text`. */
  hasNoValue(column: Value): Test;
  /** A column of numbers, as the doubles that a browser would get. */
  double(column: Value): Value;
  /** Adds up a column of numbers, with an error that does not grow with the number of rows. */
  sum(column: Value): Value;
  /** Rounds such a sum as `roundSum` does, so that equal sums tie in an order. */
  roundedSum(sum: Value, magnitude: Value): Value;
  /** Joins two texts into one value, which is ordered by the first and then by the second. */
  pair(first: Value, second: Value): Value;
  secondOf(pair: Value): Value;
  /** A day or a wall-clock time, as ISO text. */
  isoText(date: Value): Value;
  /** An instant, as whole milliseconds since 1970. */
  milliseconds(instant: Value): Value;
  isBefore(instant: Value, time: number): Test;
  /** A column of days or wall-clock times, in the form that `periodStart` takes. */
  wallDate(column: Value): Value;
  /** The same for an instant, in a zone that is `offset` seconds ahead of UTC. */
  shiftedDate(instant: Value, offset: Value): Value;
  /** The ISO day on which the period of a date starts. */
  periodStart(date: Value, unit: DateUnit): Value;
}

/** The range of instants that both databases read as ISO text. */
export const EARLIEST = Date.parse('0001-01-01T00:00:00.000Z');
export const LATEST = Date.parse('9999-12-31T23:59:59.999Z');

/** Writes an instant as ISO text, or else the nearest one in that range. */
export const isoInstant = (time: number): string => new Date(Math.min(Math.max(time, EARLIEST), LATEST)).toISOString();

const sqlite = (sql: Sql): Dialect => ({
  text: (column) => column,
  exactText: (column) => sql`${column} collate binary`,
  // Any column may hold text, and an import of CSV leaves empty text where a value is missing.
  hasNoValue: (column) => sql`(${column} is null or (typeof(${column}) = 'text' and trim(${column}) = ''))`,
  double: (column) => sql`cast(${column} as real)`,
  // Unlike sum(), total() cannot overflow.
  sum: (column) => sql`total(${column})`,
  // Not every build has log10(), so the magnitude's exponent is read from its scientific notation.
  roundedSum: (sum, magnitude) => sql`round(${sum}, 14 - cast(substr(printf('%.14e', ${magnitude}), 18) as integer))`,
  pair: (first, second) => sql`(${first} || char(1) || ${second})`,
  secondOf: (pair) => sql`substr(${pair}, instr(${pair}, char(1)) + 1)`,
  isoText: (date) => date,
  milliseconds: (instant) => sql`round((julianday(${instant}) - 2440587.5) * 86400000)`,
  // A comparison of the texts would go wrong where one has a space for the T, or no milliseconds.
  isBefore: (instant, time) => sql`julianday(${instant}) < julianday(${sql.lit(isoInstant(time))})`,
  wallDate: (column) => sql`substr(${column}, 1, 10)`,
  shiftedDate: (instant, offset) => sql`date(${instant}, (${offset}) || ' seconds')`,
  periodStart: (date, unit) =>
    ({
      year: sql`date(${date}, 'start of year')`,
      quarter: sql`date(${date}, 'start of month', -((strftime('%m', ${date}) - 1) % 3) || ' months')`,
      month: sql`date(${date}, 'start of month')`,
      week: sql`date(${date}, '-6 days', 'weekday 1')`,
      day: sql`date(${date})`,
    })[unit],
});

function postgres(sql: Sql): Dialect {
  // The cast admits enums and UUIDs. It costs nothing for text, whose indexes still apply.
  const text = (column: Value): Value => sql`cast(${column} as text)`;
  return {
    text,
    exactText: text,
    hasNoValue: (column) => sql`${column} is null`,
    // Numbers are cast by way of text, because a direct cast of a `real` adds digits or drops them.
    double: (column) => sql`cast(${text(column)} as double precision)`,
    sum: (column) => sql`sum(cast(${text(column)} as numeric))`,
    roundedSum: (sum, magnitude) =>
      sql`cast(round(${sum}, 15 - cast(ceil(log(greatest(${magnitude}, 1e-300))) as integer)) as double precision)`,
    pair: (first, second) => sql`array[${first}, ${second}]`,
    secondOf: (pair) => sql`(${pair})[2]`,
    // The driver would turn a date into a `Date` in the zone of the process.
    isoText: (date) => sql`(to_json(${date}) #>> '{}')`,
    milliseconds: (instant) => sql`floor(extract(epoch from ${instant}) * 1000)`,
    isBefore: (instant, time) => sql`${instant} < ${sql.lit(isoInstant(time))}`,
    wallDate: (column) => sql`cast(${column} as timestamp)`,
    shiftedDate: (instant, offset) =>
      sql`(to_timestamp(date_part('epoch', ${instant}) + ${offset}) at time zone 'UTC')`,
    periodStart: (date, unit) => sql`to_char(date_trunc(${sql.lit(unit)}, ${date}), 'YYYY-MM-DD')`,
  };
}

/** A select does not say which database it is for, but only PostgreSQL's compiler numbers the parameters. */
export function dialectOf(select: Select, sql: Sql): Dialect {
  const probe = select.clearSelect().select(sql`/* probe */${0}`.as('probe'));
  return probe.compile().sql.includes('/* probe */$') ? postgres(sql) : sqlite(sql);
}
