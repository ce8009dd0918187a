// What the parts of one query share, and the expressions that several of them need.
import { isTimeZone } from '../data/formats/date.js';
import { offersReports, quoted, type AllowedColumn, type TableColumns } from './table-columns.js';
import { dialectOf, type Dialect, type Select, type Sql, type Test, type Value } from './table-dialects.js';
import { TableQueryError } from './table-query.js';

export interface QueryContext {
  sql: Sql;
  dialect: Dialect;
  columns: TableColumns;
  /** The zone whose days divide a column of instants. */
  timeZone: string;
}

function checkedZone(timeZone: string): string {
  // Formatters are cached by the zone's name, so each zone must have only one spelling.
  if (isTimeZone(timeZone)) return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  throw new TableQueryError(`timeZone must be a name such as Europe/Berlin, but is ${quoted(timeZone)}.`);
}

export async function createContext(select: Select, columns: TableColumns, timeZone?: string): Promise<QueryContext> {
  const { sql } = await import('kysely');
  const readsZone = offersReports(columns) || Object.values(columns).some(({ instants }) => instants);
  return {
    sql,
    dialect: dialectOf(select, sql),
    columns,
    timeZone: timeZone && readsZone ? checkedZone(timeZone) : 'UTC',
  };
}

/** Tests for null, and for text of nothing but spaces. */
export function isBlank({ sql, dialect }: QueryContext, { column, type }: AllowedColumn): Test {
  const ref = sql.ref(column);
  return type === 'text' ? sql`(${ref} is null or trim(${dialect.text(ref)}) = '')` : dialect.hasNoValue(ref);
}

/** Gives null in the rows where a column is blank, and `value` in the others. */
export const unlessBlank = (context: QueryContext, spec: AllowedColumn, value: Value): Value =>
  context.sql`case when ${isBlank(context, spec)} then null else ${value} end`;

/** The value that rows are sorted by. Blank texts are null, so that they tie with each other. */
export function sortValue(context: QueryContext, spec: AllowedColumn): Value {
  const { sql, dialect } = context;
  const ref = sql.ref(spec.folded ?? spec.column);
  if (spec.type !== 'text') return ref;
  return unlessBlank(context, spec, spec.folded ? ref : sql`lower(${dialect.text(ref)})`);
}

/** An entry of `order by`. Nulls come last in both directions. */
export const ordered = ({ sql }: QueryContext, value: Value, ascending = true): Value =>
  sql`${value} ${sql.raw(ascending ? 'asc' : 'desc')} nulls last`;

/** Joins tests. Without any, `and` passes every row and `or` none. */
export function joinTests({ sql }: QueryContext, logic: 'and' | 'or', tests: readonly Test[]): Test {
  if (!tests.length) return logic === 'and' ? sql`1 = 1` : sql`1 = 0`;
  return sql`(${sql.join(tests, sql.raw(` ${logic} `))})`;
}
