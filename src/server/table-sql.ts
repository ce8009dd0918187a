// Turns a tree of criteria into SQL.
import type { Criterion, ExpressionCriterion } from '../data/criteria.js';
import { fold } from '../data/match.js';
import type { GroupValue } from '../data/reports/report-query.js';
import { ISO_DAY, toTime } from '../data/values.js';
import { allowed, type AllowedColumn } from './table-columns.js';
import { isBlank, joinTests, type QueryContext } from './table-context.js';
import type { Test, Value } from './table-dialects.js';
import { DAY, isNear, isWithin, isWithinAny, rangeOf, utcDay } from './table-instants.js';
import { TableQueryError } from './table-query.js';

const COMPARISONS = { equals: '=', less: '<', greater: '>', lessOrEqual: '<=', greaterOrEqual: '>=' } as const;
type Operator = (typeof COMPARISONS)[keyof typeof COMPARISONS];

/** The most values that the lists of one filter may have together. SQLite binds at most 32,766 in a statement. */
const MAX_LISTED_IN_ALL = 10_000;

/** `!` escapes, since a backslash means different things to different databases. */
const escapeLike = (text: string): string => text.replace(/[!%_]/g, '!$&');

/** It has no next day, and often stands for "never". */
const LAST_DAY = '9999-12-31';

const nextDay = (day: string): string => utcDay(Date.parse(day) + DAY);

/** Whether ISO text names a day that exists. `Date.parse` rolls 30 February over into March. */
export const isDate = (text: string): boolean =>
  !Number.isNaN(toTime(text)) && !text.startsWith('0000') && text.startsWith(utcDay(Date.parse(text.slice(0, 10))));

/** A value that is not of its column's type matches nothing, as in the browser: the user may be halfway through typing it. */
const FITS = {
  // PostgreSQL refuses this character, and no stored text has it.
  text: (text: string) => !text.includes('\0'),
  number: (text: string) => !!text.trim() && Number.isFinite(+text),
  boolean: (text: string) => /^(true|false)$/i.test(text),
  date: isDate,
};

/** Returns a column as text, and a function that brings a wanted text into the same form. */
function textSides(
  { sql, dialect }: QueryContext,
  { column, type, folded }: AllowedColumn,
  caseSensitive?: boolean,
): { subject: Value; wanted: (text: string) => Value } {
  const ref = sql.ref(column);
  const text = type === 'text' ? dialect.text(ref) : sql`cast(${ref} as text)`;
  if (caseSensitive) return { subject: dialect.exactText(text), wanted: sql.val };
  if (folded) return { subject: sql.ref(folded), wanted: (value) => sql.val(fold(value)) };
  return { subject: sql`lower(${text})`, wanted: (value) => sql`lower(${value})` };
}

/** Tests whether `subject`, which is in lower case, has `text` anywhere or at one end. */
export function hasText({ sql }: QueryContext, subject: Value, text: string, condition = 'contains'): Test {
  if (!FITS.text(text)) return sql`1 = 0`;
  const pattern = `${condition === 'beginsWith' ? '' : '%'}${escapeLike(text)}${condition === 'endsWith' ? '' : '%'}`;
  return sql`${subject} like lower(${pattern}) escape '!'`;
}

function matchText(context: QueryContext, spec: AllowedColumn, criterion: ExpressionCriterion): Test {
  const { sql } = context;
  const { condition, caseSensitive } = criterion;
  const text = String(criterion.arg1);
  const { subject } = textSides(context, spec, caseSensitive);
  // Folding comes before escaping, since it can turn a character into a wildcard.
  if (!caseSensitive) return hasText(context, subject, spec.folded ? fold(text) : text, condition);
  if (!FITS.text(text)) return sql`1 = 0`;
  // SQLite's LIKE ignores case whatever it is given.
  if (condition === 'contains') return text ? sql`replace(${subject}, ${text}, '') <> ${subject}` : sql`1 = 1`;
  const size = sql.lit([...text].length);
  const start = condition === 'beginsWith' ? sql.lit(1) : sql`length(${subject}) + 1 - ${size}`;
  return sql`substr(${subject}, ${start}, ${size}) = ${text}`;
}

const booleanOf = ({ sql }: QueryContext, text: string): Value => sql.lit(text.toLowerCase() === 'true');

/** The cast keeps PostgreSQL from refusing 1.5 for a column of integers. */
const numberOf = ({ sql }: QueryContext, number: number): Value =>
  sql`cast(${number} as ${sql.raw(Number.isSafeInteger(number) ? 'bigint' : 'numeric')})`;

function compare(
  context: QueryContext,
  spec: AllowedColumn,
  operator: Operator,
  arg: unknown,
  caseSensitive?: boolean,
): Test {
  const { sql } = context;
  const text = String(arg);
  if (!FITS[spec.type](text)) return sql`1 = 0`;
  const column = sql.ref(spec.column);
  const is = sql.raw(operator);
  if (spec.type === 'text') {
    const { subject, wanted } = textSides(context, spec, caseSensitive);
    return sql`(${subject} ${is} ${wanted(text)} and not ${isBlank(context, spec)})`;
  }
  if (spec.type === 'boolean') return sql`${column} ${is} ${booleanOf(context, text)}`;
  if (spec.type === 'number') return sql`${column} ${is} ${numberOf(context, +text)}`;
  if (spec.instants) {
    const { from, before } = rangeOf(text, context.timeZone);
    const ranges = {
      '<': { before: from },
      '>': { from: before },
      '<=': { before },
      '>=': { from },
      '=': { from, before },
    };
    return isWithin(context, column, ranges[operator]);
  }
  if (!ISO_DAY.test(text)) return sql`${column} ${is} ${text}`;
  // A day stands for all its hours.
  const from: Test = sql`${column} >= ${text}`;
  const before: Test = text === LAST_DAY ? sql`${column} is not null` : sql`${column} < ${nextDay(text)}`;
  const tests: Record<Operator, Test> = {
    '<': sql`not (${from})`,
    '>': sql`not (${before})`,
    '<=': before,
    '>=': from,
    '=': sql`(${from} and ${before})`,
  };
  return tests[operator];
}

/** Returns tests of which a row passes one if it equals one of `texts`. Those must fit the column's type. */
function listTests(context: QueryContext, spec: AllowedColumn, texts: string[], caseSensitive?: boolean): Test[] {
  const { sql, dialect, timeZone } = context;
  const column = sql.ref(spec.column);
  const among = (subject: Value, values: unknown[]): Test[] =>
    values.length ? [sql`${subject} in (${sql.join(values)})`] : [];

  if (spec.type === 'text') {
    const { subject, wanted } = textSides(context, spec, caseSensitive);
    return among(subject, texts.map(wanted)).map((test) => sql`(${test} and not ${isBlank(context, spec)})`);
  }
  if (spec.type === 'boolean')
    return among(
      column,
      texts.map((text) => booleanOf(context, text)),
    );
  if (spec.type === 'number') {
    const numbers = texts.map(Number);
    const whole = numbers.filter(Number.isSafeInteger).map((number) => numberOf(context, number));
    // A fraction is compared in the form in which a group or a list of values has sent it.
    const others = numbers.filter((number) => !Number.isSafeInteger(number));
    return [...among(column, whole), ...among(dialect.double(column), others)];
  }
  if (spec.instants) {
    const ranges = texts.map((text) => rangeOf(text, timeZone));
    return ranges.length ? [isWithinAny(context, column, ranges)] : [];
  }
  const days = texts.filter((text) => ISO_DAY.test(text)).sort();
  const times = texts.filter((text) => !ISO_DAY.test(text));
  const range = { from: Date.parse(days[0] ?? ''), before: Date.parse(days.at(-1) ?? '') + DAY };
  const onDays = among(dialect.periodStart(dialect.wallDate(column), 'day'), days).map(
    (test): Test => sql`(${isNear(context, column, range)} and ${test})`,
  );
  return [...onDays, ...among(column, times)];
}

/** The condition `in`: the column equals one of `items`, where null stands for a blank. */
export function isListed(
  context: QueryContext,
  spec: AllowedColumn,
  items: readonly GroupValue[],
  caseSensitive?: boolean,
): Test {
  const texts = new Set(items.filter((item) => item !== null).map(String));
  const tests = listTests(context, spec, [...texts].filter(FITS[spec.type]), caseSensitive);
  return joinTests(context, 'or', items.includes(null) ? [...tests, isBlank(context, spec)] : tests);
}

const itemsOf = ({ arg1 }: ExpressionCriterion): GroupValue[] => [arg1 ?? []].flat();

function leafTest(context: QueryContext, criterion: ExpressionCriterion): Test {
  const { expression, condition, arg1, arg2, caseSensitive } = criterion;
  const spec = allowed(context.columns, expression);
  const is = (operator: Operator, arg: unknown): Test => compare(context, spec, operator, arg, caseSensitive);
  switch (condition) {
    case 'empty':
      return isBlank(context, spec);
    case 'in':
      return isListed(context, spec, itemsOf(criterion), caseSensitive);
    case 'contains':
    case 'beginsWith':
    case 'endsWith':
      return matchText(context, spec, criterion);
    case 'between':
      return joinTests(context, 'and', [is('>=', arg1), is('<=', arg2)]);
    default:
      return is(COMPARISONS[condition], arg1);
  }
}

function treeTest(context: QueryContext, criterion: Criterion): Test {
  if ('criteria' in criterion) {
    const tests = criterion.criteria.map((each) => treeTest(context, each));
    return joinTests(context, tests.length ? criterion.logic : 'and', tests);
  }
  const passes = leafTest(context, criterion);
  // NOT of null is null, but a row without a value does pass "does not contain".
  return criterion.inverse ? context.sql`(case when ${passes} then 0 else 1 end) = 1` : passes;
}

function countListed(criterion: Criterion): number {
  if ('criteria' in criterion) return criterion.criteria.reduce((sum, each) => sum + countListed(each), 0);
  return criterion.condition === 'in' ? itemsOf(criterion).length : 0;
}

/** The condition for a tree of criteria. No text of the client's becomes SQL, and every name is from the allow-list. */
export function whereOf(context: QueryContext, criterion: Criterion): Test {
  if (countListed(criterion) > MAX_LISTED_IN_ALL)
    throw new TableQueryError(`The filter lists more values in all than the limit of ${MAX_LISTED_IN_ALL}.`);
  return treeTest(context, criterion);
}
