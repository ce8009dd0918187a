import type { Condition, ExpressionCriterion } from './criteria.js';
import { parseNumber } from './typed-text.js';
import { ISO_DAY, type ValueType } from './values.js';

export type ValueTest = Pick<ExpressionCriterion, 'condition' | 'arg1' | 'arg2'>;

const OPERATORS: Record<string, Condition> = {
  '=': 'equals',
  '<': 'less',
  '>': 'greater',
  '<=': 'lessOrEqual',
  '>=': 'greaterOrEqual',
};

/** Splits a typed list at its semicolons or, if it has none, at its commas. */
export const splitTypedList = (text: string): string[] =>
  text.split(text.includes(';') ? ';' : ',').flatMap((item) => item.trim() || []);

/** Splits text such as `>5`, `5..9` or `..9` into a condition and the text of its operands. */
export function splitComparison(text: string, given?: Condition): [Condition | undefined, ...string[]] {
  const [from = '', to] = text.split('..').map((part) => part.trim());
  if (given === 'between' || (!given && to !== undefined)) {
    if (!from) return ['lessOrEqual', to ?? ''];
    return to === '' ? ['greaterOrEqual', from] : ['between', from, to ?? from];
  }
  const [, operator = '', rest = ''] = /^([<>]=?|=)?(.*)$/s.exec(text)!;
  return given ? [given, text] : [OPERATORS[operator], rest.trim()];
}

/**
 * Converts the text of a filter to a condition. If no condition is given, text may occur anywhere in the value, and a
 * number must be equal. For numbers and dates, `>5`, `<=5`, `5..9`, `5..` and `..9` are comparisons.
 *
 * This reads plain values only. `readShownText` also knows how a column formats them.
 */
export function readFilterText(text: string, type: ValueType, locale: string, given?: Condition): ValueTest {
  if (given ? /contains|With|empty/.test(given) : type !== 'number' && type !== 'date')
    return { condition: given ?? 'contains', arg1: text };
  const [comparison, ...operands] = splitComparison(text, given);
  const [arg1, arg2] = operands.map((operand) => {
    const number = type === 'number' ? parseNumber(operand, locale) : NaN;
    return Number.isNaN(number) ? operand : number;
  });
  const condition = comparison ?? (type === 'number' || ISO_DAY.test(text) ? 'equals' : 'contains');
  return condition === 'between' ? { condition, arg1, arg2 } : { condition, arg1 };
}
