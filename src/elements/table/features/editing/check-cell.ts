// Checks one value against its column: the type, the attributes, and the validator tags inside the column.
import { translator } from '../../../../core/i18n/messages.js';
import { checkRange } from '../../../../data/validation/limits.js';
import type { BuiltInMessage } from '../../../../data/validation/messages.js';
import { isBlank, ISO_DAY, toOrdinal, toPlainText, toTime } from '../../../../data/values.js';
import { error, isBlocking, reportBrokenRule, sentenceOf, type Problem } from '../../../validation/problem.js';
import type { ValidationRule } from '../../../validation/rule.js';
import { text as validationText } from '../../../validation/text.js';
import { validateValue, type ValueResult } from '../../../validation/validate-value.js';
import type { EditableColumn } from './editable-column.js';

const text = translator({
  'editing.too-early': 'Enter {0} or a later date.',
  'editing.too-late': 'Enter {0} or an earlier date.',
});

export interface Verdict {
  message: string;
  level: 'error' | 'warn';
}

export type CellCheck = (value: unknown) => Verdict | undefined | Promise<Verdict | undefined>;

/** Returns the message for a value that is not blank, if the value breaks a rule. */
type Test = (value: unknown) => string | undefined;

const wordsFor = (element: Element, message?: BuiltInMessage): string | undefined =>
  message && validationText(element, ...message);

function numberLimits({ element, codec }: EditableColumn): Test {
  const { min, max } = element;
  if ([min, max].some((limit) => limit && Number.isNaN(Number(limit)))) throw new Error('min and max must be numbers');
  return (value) => {
    const [key, ...limits] = checkRange(value, min || undefined, max || undefined) ?? [];
    return key && wordsFor(element, [key, ...limits.map((limit) => codec.write(Number(limit)))]);
  };
}

function dateLimits({ element, codec }: EditableColumn): Test {
  const { min, max } = element;
  if ([min, max].some((limit) => limit && Number.isNaN(toTime(limit))))
    throw new Error('min and max must be ISO dates, such as 2027-12-31');
  const earliest = toTime(min);
  // The last day counts until its end.
  const latest = ISO_DAY.test(max ?? '') ? new Date(toTime(max)).setHours(23, 59, 59, 999) : toTime(max);
  return (value) => {
    if (toTime(value) < earliest) return text(element, 'editing.too-early', codec.write(min));
    return toTime(value) > latest ? text(element, 'editing.too-late', codec.write(max)) : undefined;
  };
}

/** As on an `<input>`, the pattern must match the whole text, and the column's `title` explains it. */
function patternTest({ element }: EditableColumn): Test {
  const pattern = new RegExp(`^(?:${element.pattern})$`, 'u');
  return (value) =>
    pattern.test(toPlainText(value))
      ? undefined
      : `${wordsFor(element, ['validation.pattern'])} ${element.title}`.trim();
}

/** An attribute that makes no sense is reported to the author, and fails every value, as a broken validator tag does. */
function attributeTests(column: EditableColumn): Test[] {
  const { element, type } = column;
  const tests: Test[] = [];
  try {
    if (element.min || element.max) {
      if (type !== 'number' && type !== 'date') throw new Error('min and max need type="number" or type="date"');
      tests.push(type === 'number' ? numberLimits(column) : dateLimits(column));
    }
    if (element.pattern) tests.push(patternTest(column));
  } catch (cause) {
    const { summary } = reportBrokenRule(element, cause);
    tests.push(() => summary);
  }
  return tests;
}

const isEmpty = (value: unknown): boolean => isBlank(value) || (Array.isArray(value) && !value.length);

/** Returns the validator tags of a column. They are known by their methods, so that their code loads only with them. */
export const rulesOf = ({ element }: EditableColumn): ValidationRule[] =>
  [...element.children].filter((child): child is ValidationRule => 'check' in child && 'fields' in child);

export function cellCheck(column: EditableColumn, table: HTMLElement): CellCheck {
  const { element, codec, type, label, path } = column;
  const tests = attributeTests(column);
  const rules = rulesOf(column);
  const unchecked = (['validation.unreachable', 'validation.unanswered'] as const).map((key) =>
    validationText(table, key),
  );

  const ownProblem = (value: unknown): string | undefined => {
    if (element.required && type === 'boolean' && !toOrdinal(value, type))
      return wordsFor(table, ['validation.checked']);
    if (isEmpty(value)) return element.required ? wordsFor(table, ['validation.required']) : undefined;
    return tests.reduce((found, test) => found ?? test(value), wordsFor(table, codec.check(value)));
  };
  const verdictOf = (problem?: Problem): Verdict | undefined => {
    if (!problem) return undefined;
    // A check that could not be made does not hold up the save, in which the server judges the value anyway.
    const isError = isBlocking(problem) && !unchecked.includes(problem.summary);
    return { message: sentenceOf(problem), level: isError ? 'error' : 'warn' };
  };
  const firstOf = ({ problems }: ValueResult): Verdict | undefined => verdictOf(problems[0]);

  return (value) => {
    const message = ownProblem(value);
    if (message) return verdictOf(error(message));
    if (!rules.length) return undefined;
    const result = validateValue(rules, value ?? '', { element: table, label, name: path });
    return result instanceof Promise ? result.then(firstOf) : firstOf(result);
  };
}
