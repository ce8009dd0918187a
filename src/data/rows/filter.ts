import type { Criterion, ExpressionCriterion } from '../criteria.js';
import { textMatcher } from '../match.js';
import { inStrides, type PausableWork } from '../slices.js';
import { isBlank, ISO_DAY, toOrdinal, toPlainText, type Field } from '../values.js';
import type { RowSet } from './row-model.js';

export type RowTest = (row: unknown, index: number) => boolean;

/**
 * Returns a function that compares a value with `arg`. Its result is below, at or above 0, or NaN if the two cannot be
 * compared.
 */
function comparison(arg: unknown, { type }: Field, locale: string): (value: unknown) => number {
  if (type === 'text') {
    const { compare } = new Intl.Collator(locale, { numeric: true, sensitivity: 'base' });
    return (value) => (isBlank(value) ? NaN : compare(toPlainText(value), toPlainText(arg)));
  }
  const start = toOrdinal(arg, type);
  // A date without a time matches every hour of that day.
  const end = type === 'date' && ISO_DAY.test(String(arg)) ? new Date(start).setHours(23, 59, 59, 999) : start;
  return (value) => {
    const ordinal = toOrdinal(value, type);
    return ordinal < start ? -1 : ordinal > end ? 1 : ordinal >= start ? 0 : NaN;
  };
}

function valueTest(criterion: ExpressionCriterion, field: Field, locale: string): (value: unknown) => boolean {
  const { condition, arg1, arg2, caseSensitive } = criterion;
  if (condition === 'empty') return isBlank;
  const partial = condition === 'contains' || condition === 'beginsWith' || condition === 'endsWith';
  if (partial || (condition === 'equals' && field.type === 'text')) {
    const matches = textMatcher(toPlainText(arg1), condition, caseSensitive);
    const { shown } = field;
    if (shown) return (value) => matches(toPlainText(value)) || matches(shown(value));
    return (value) => matches(typeof value === 'string' ? value : toPlainText(value));
  }
  const first = comparison(arg1, field, locale);
  const second = comparison(arg2, field, locale);
  const tests: Record<typeof condition, (value: unknown) => boolean> = {
    equals: (value) => first(value) === 0,
    less: (value) => first(value) < 0,
    greater: (value) => first(value) > 0,
    lessOrEqual: (value) => first(value) <= 0,
    greaterOrEqual: (value) => first(value) >= 0,
    between: (value) => first(value) >= 0 && second(value) <= 0,
  };
  return tests[condition];
}

/** Turns a tree of criteria into one test of a row. A group with no criteria accepts every row. */
export function compileFilter(criterion: Criterion, fieldOf: (expression: string) => Field, locale: string): RowTest {
  if ('criteria' in criterion) {
    const tests = criterion.criteria.map((each) => compileFilter(each, fieldOf, locale));
    if (tests.length < 2) return tests[0] ?? (() => true);
    const decisive = criterion.logic === 'or';
    return (row, index) => {
      for (const test of tests) if (test(row, index) === decisive) return decisive;
      return !decisive;
    };
  }
  const field = fieldOf(criterion.expression);
  const inverse = !!criterion.inverse;
  const { accepts } = field;
  if (accepts) return (row) => accepts(row, criterion.arg1) !== inverse;
  const test = valueTest(criterion, field, locale);
  return (row, index) => test(field.value(row, index)) !== inverse;
}

/** Receives the first `count` indexes that pass while a search goes on. The search waits for a promise that it returns. */
export type FilterProgress = (indexes: Uint32Array, count: number) => Promise<unknown> | undefined;

/** Returns the rows that pass `test`, in the order of the data. Without a test, all rows pass. */
export function* filterRows(rows: readonly unknown[], test?: RowTest, progress?: FilterProgress): PausableWork<RowSet> {
  if (!test) return { rows };
  const indexes = new Uint32Array(rows.length);
  let count = 0;
  let searched = 0;
  const strides = inStrides(0, rows.length, (from, to) => {
    let found = count;
    for (let index = from; index < to; index++) if (test(rows[index], index)) indexes[found++] = index;
    count = found;
    searched = to;
  });
  while (!strides.next().done) yield searched < rows.length ? progress?.(indexes, count) : undefined;
  return { rows, indexes: indexes.slice(0, count) };
}
