import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import type { Criterion, ExpressionCriterion } from '../data/criteria.js';
import { fold } from '../data/match.js';
import { ISO_DAY, toTime, type ValueType } from '../data/values.js';
import { TableQueryError } from './table-query.js';

/** A column that clients may sort and filter by. */
export interface TableColumn {
  /** Its name in the query, such as `cities.name`. By default the id that it is listed under. */
  column?: string;
  /** By default `text`. */
  type?: ValueType;
  /** A column that holds `foldText()` of this one. With it, text is matched and sorted without regard to accents. */
  folded?: string;
}

/** The allow-list: by the id that the table sends. */
export type TableColumns = Readonly<Record<string, TableColumn>>;

/** Names are checked against the allow-list at run time, so the builder is not told of a schema. */
export type Builder = ExpressionBuilder<Record<string, Record<string, unknown>>, string>;
type Test = Expression<SqlBool>;

export function allowed(columns: TableColumns, id: string): TableColumn & { column: string; type: ValueType } {
  if (Object.hasOwn(columns, id)) return { column: id, type: 'text', ...columns[id] };
  throw new TableQueryError(
    `${JSON.stringify(id.slice(0, 60))} is not a column to sort or filter by. Use one of ${Object.keys(columns).join(', ')}.`,
  );
}

/** Null or, for text, nothing but spaces. */
export const isBlank = (eb: Builder, { column, type }: ReturnType<typeof allowed>): Test =>
  type === 'text'
    ? eb.or([eb(eb.ref(column), 'is', null), eb(eb.fn('trim', [eb.ref(column)]), '=', '')])
    : eb(eb.ref(column), 'is', null);

const COMPARISONS = { less: '<', greater: '>', lessOrEqual: '<=', greaterOrEqual: '>=' } as const;

/** `!` escapes, since a backslash means different things to different databases. */
const escapeLike = (text: string): string => text.replace(/[!%_]/g, '!$&');

const nextDay = (day: string): string => new Date(Date.parse(day) + 86_400_000).toISOString().slice(0, 10);

/** Whether ISO text names a day that exists. `Date.parse` rolls 30 February over into March. */
const isDate = (text: string): boolean =>
  !Number.isNaN(toTime(text)) &&
  /^(?!0000|9999-12-31)/.test(text) &&
  new Date(Date.parse(text.slice(0, 10))).toISOString().startsWith(text.slice(0, 10));

/** Kysely's `sql` tag, which the caller loads, since Kysely is an optional dependency. */
export type Sql = typeof import('kysely').sql;

function test(eb: Builder, sql: Sql, spec: ReturnType<typeof allowed>, criterion: ExpressionCriterion): Test {
  const { condition, arg1, arg2, caseSensitive } = criterion;
  const { type, folded } = spec;
  const never = sql<SqlBool>`1 = 0`;
  if (condition === 'empty') return isBlank(eb, spec);
  if (condition === 'in') {
    const itemTest = (item: string | number | boolean | null): Test =>
      item === null ? isBlank(eb, spec) : test(eb, sql, spec, { ...criterion, condition: 'equals', arg1: item });
    return eb.or([arg1 ?? []].flat().map(itemTest));
  }
  // PostgreSQL refuses this character, and no stored text has it.
  if ([arg1, arg2].some((arg) => String(arg).includes('\0'))) return never;

  const column = eb.ref(spec.column);
  const text = type === 'text' ? column : eb.cast(column, 'text');
  const subject = caseSensitive ? text : folded ? eb.ref(folded) : eb.fn('lower', [text]);
  const textOf = (value: string): Expression<unknown> =>
    caseSensitive ? eb.val(value) : folded ? eb.val(fold(value)) : eb.fn('lower', [eb.val(value)]);

  if (condition === 'contains' || condition === 'beginsWith' || condition === 'endsWith') {
    const wanted = String(arg1);
    if (caseSensitive) {
      // SQLite's LIKE ignores case whatever it is given.
      const size = sql.lit([...wanted].length);
      if (condition === 'contains')
        return wanted ? sql<SqlBool>`replace(${text}, ${wanted}, '') <> ${text}` : sql<SqlBool>`1 = 1`;
      return sql<SqlBool>`substr(${text}, ${condition === 'beginsWith' ? sql.lit(1) : sql`length(${text}) + 1 - ${size}`}, ${size}) = ${wanted}`;
    }
    // Folding comes first, since it can turn a character into a wildcard.
    const pattern = `${condition === 'beginsWith' ? '' : '%'}${escapeLike(folded ? fold(wanted) : wanted)}${condition === 'endsWith' ? '' : '%'}`;
    return sql<SqlBool>`${subject} like ${folded ? pattern : eb.fn('lower', [eb.val(pattern)])} escape '!'`;
  }

  /** A value that is not of the column's type matches nothing, as in the browser: the user may be halfway through typing it. */
  const compare = (operator: '<' | '>' | '<=' | '>=' | '=', arg: unknown): Test => {
    const value = String(arg);
    if (type === 'text') return eb.and([eb(subject, operator, textOf(value)), eb.not(isBlank(eb, spec))]);
    if (type === 'boolean')
      return /^(true|false)$/i.test(value)
        ? eb(column, operator, sql.raw(value.toLowerCase() === 'true' ? 'true' : 'false'))
        : never;
    if (type === 'number') {
      // The cast keeps PostgreSQL from refusing 1.5 for a column of integers.
      const whole = Number.isSafeInteger(+value);
      return value.trim() && Number.isFinite(+value)
        ? eb(column, operator, eb.cast(eb.val(+value), whole ? 'bigint' : 'numeric'))
        : never;
    }
    if (!isDate(value)) return never;
    if (!ISO_DAY.test(value)) return eb(column, operator, value);
    // A day stands for all its hours.
    const [from, before] = [eb(column, '>=', value), eb(column, '<', nextDay(value))];
    return { '<': eb.not(from), '>': eb.not(before), '<=': before, '>=': from, '=': eb.and([from, before]) }[operator];
  };
  if (condition === 'between') return eb.and([compare('>=', arg1), compare('<=', arg2)]);
  return compare(condition === 'equals' ? '=' : COMPARISONS[condition], arg1);
}

/** The condition for a tree of criteria. Every value in it is a bound parameter, and every name is from `columns`. */
export function whereOf(eb: Builder, sql: Sql, columns: TableColumns, criterion: Criterion): Test {
  if ('criteria' in criterion) {
    const tests = criterion.criteria.map((each) => whereOf(eb, sql, columns, each));
    return tests.length ? eb[criterion.logic](tests) : sql<SqlBool>`1 = 1`;
  }
  const passes = test(eb, sql, allowed(columns, criterion.expression), criterion);
  // NOT of null is null, but a row without a value does pass "does not contain".
  return criterion.inverse ? sql<SqlBool>`(case when ${passes} then 0 else 1 end) = 1` : passes;
}
