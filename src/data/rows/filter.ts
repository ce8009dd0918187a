import { remembering } from '../cells/match-cell.js';
import type { Criterion, ExpressionCriterion } from '../criteria.js';
import { fold, textMatcher, type TextCondition } from '../match.js';
import { inStrides, type PausableWork } from '../slices.js';
import { isBlank, ISO_DAY, NOISE, toOrdinal, toPlainText, type Field } from '../values.js';
import { placedRows, type RowSet } from './row-model.js';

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
  const end = type === 'date' && ISO_DAY.test(String(arg)) ? new Date(start).setHours(24, 0, 0, 0) - 1 : start;
  return (value) => {
    const ordinal = toOrdinal(value, type);
    return ordinal < start ? -1 : ordinal > end ? 1 : ordinal >= start ? 0 : NaN;
  };
}

function textTest(field: Field, arg: unknown, condition: TextCondition, caseSensitive?: boolean): RowTest {
  const query = toPlainText(arg);
  const asDisplayed = (field.shown ?? field.text) && field.matcher?.(field, query, condition, caseSensitive);
  if (asDisplayed) return asDisplayed;
  const matches = textMatcher(query, condition, caseSensitive);
  return (row, index) => {
    const value = field.value(row, index);
    return matches(typeof value === 'string' ? value : toPlainText(value));
  };
}

function equalityTest({ arg1, caseSensitive }: ExpressionCriterion, field: Field, locale: string): RowTest {
  const { type, value: read, shown } = field;
  const asText = (): RowTest => textTest(field, arg1, 'equals', caseSensitive);
  const wanted = toOrdinal(arg1, type);
  if (type === 'text' || Number.isNaN(wanted)) return asText();
  const compare = comparison(arg1, field, locale);
  const isEqual: RowTest =
    type === 'number' && shown
      ? (row, index) => {
          const ordinal = toOrdinal(read(row, index), type);
          // The sum of 0.1 and 0.2 shows as 0.3, and must be found as that.
          return ordinal === wanted || (Math.abs(ordinal - wanted) < NOISE && shown(ordinal) === shown(wanted));
        }
      : (row, index) => compare(read(row, index)) === 0;
  if (!field.text || field.textShows === 'value' || typeof arg1 !== 'string') return isEqual;
  const hasText = asText();
  return (row, index) => isEqual(row, index) || hasText(row, index);
}

/**
 * Looks a row's value up in a set, so the length of the list does not matter. As on a server, only the value counts,
 * and not the text that displays it.
 */
function listTest({ arg1 = [], caseSensitive }: ExpressionCriterion, field: Field): RowTest {
  const { type, value: read, shown, accepts } = field;
  const items = [arg1].flat();
  if (accepts)
    return (row, index) => items.some((item) => (item === null ? isBlank(read(row, index)) : accepts(row, item)));
  const keyOf = (value: unknown): unknown => {
    if (isBlank(value)) return null;
    const ordinal = type === 'text' ? NaN : toOrdinal(value, type);
    if (Number.isNaN(ordinal)) return caseSensitive ? toPlainText(value) : fold(toPlainText(value));
    return type === 'number' && shown ? Math.round(ordinal / NOISE) : ordinal;
  };
  const keys = new Set(items.map(keyOf));
  const days = new Set(items.filter((item) => ISO_DAY.test(String(item))).map(keyOf));
  const isListed = (value: unknown): boolean => {
    const key = keyOf(value);
    return (
      keys.has(key) || (type === 'date' && typeof key === 'number' && days.has(new Date(key).setHours(0, 0, 0, 0)))
    );
  };
  const matches = type === 'date' ? remembering(isListed) : isListed;
  return (row, index) => matches(read(row, index));
}

function rowTest(criterion: ExpressionCriterion, field: Field, locale: string): RowTest {
  const { condition, arg1, arg2, caseSensitive } = criterion;
  const { value: read, accepts } = field;
  if (condition === 'equals') return accepts ? (row) => accepts(row, arg1) : equalityTest(criterion, field, locale);
  if (condition === 'in') return listTest(criterion, field);
  if (condition === 'contains' || condition === 'beginsWith' || condition === 'endsWith')
    return textTest(field, arg1, condition, caseSensitive);
  const first = comparison(arg1, field, locale);
  const second = comparison(arg2, field, locale);
  const tests: Record<typeof condition, (value: unknown) => boolean> = {
    empty: isBlank,
    less: (value) => first(value) < 0,
    greater: (value) => first(value) > 0,
    lessOrEqual: (value) => first(value) <= 0,
    greaterOrEqual: (value) => first(value) >= 0,
    between: (value) => first(value) >= 0 && second(value) <= 0,
  };
  const test = tests[condition];
  return (row, index) => test(read(row, index));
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
  const test = rowTest(criterion, fieldOf(criterion.expression), locale);
  return criterion.inverse ? (row, index) => !test(row, index) : test;
}

/** Receives the first `count` indexes that pass while a search goes on. The search waits for a promise that it returns. */
export type FilterProgress = (indexes: Uint32Array, count: number) => Promise<unknown> | undefined;

/** Returns the rows that pass `test`, in the order of the data. Without a test, all rows pass. */
export function* filterRows(all: RowSet, test?: RowTest, progress?: FilterProgress): PausableWork<RowSet> {
  if (!test) return { ...all };
  const rows = placedRows(all);
  const kept = all.edits?.kept;
  const passes: RowTest = kept?.size ? (row, index) => test(row, index) || kept.has(index) : test;
  const indexes = new Uint32Array(rows.length);
  let count = 0;
  let searched = 0;
  const strides = inStrides(0, rows.length, (from, to) => {
    let found = count;
    for (let index = from; index < to; index++) if (passes(rows[index], index)) indexes[found++] = index;
    count = found;
    searched = to;
  });
  while (!strides.next().done) yield searched < rows.length ? progress?.(indexes, count) : undefined;
  return { ...all, indexes: indexes.slice(0, count) };
}
