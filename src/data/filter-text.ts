import type { Condition, ExpressionCriterion } from './criteria.js';
import { ISO_DAY, type ValueType } from './values.js';

const OPERATORS: Record<string, Condition> = {
  '=': 'equals',
  '<': 'less',
  '>': 'greater',
  '<=': 'lessOrEqual',
  '>=': 'greaterOrEqual',
};

export const hasDecimalComma = (locale: string): boolean =>
  new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(0.5)[1] === ',';

/** Parses a number as people of that locale type it. Returns NaN for any other text. */
function parseNumber(text: string, locale: string): number {
  const plain = text.replace(/[\s'’\p{Sc}]/gu, '').replace('−', '-');
  // A separator that is not followed by three digits cannot be one of thousands, whatever the locale.
  const ungrouped = plain.replace(hasDecimalComma(locale) ? /\.(?=\d{3}(\D|$))/g : /,(?=(\d\d,)*\d{3}(\D|$))/g, '');
  return /\d/.test(ungrouped) ? Number(ungrouped.replace(',', '.')) : NaN;
}

/**
 * Converts the text of a filter to a condition. If no condition is given, text may occur anywhere in the value, and a
 * number must be equal. For numbers and dates, `>5`, `<=5` and `5..9` are comparisons.
 */
export function readFilterText(
  text: string,
  type: ValueType,
  locale: string,
  given?: Condition,
): Pick<ExpressionCriterion, 'condition' | 'arg1' | 'arg2'> {
  const ordered = type === 'number' || type === 'date';
  const arg = (part: string): string | number => {
    const number = type === 'number' ? parseNumber(part, locale) : NaN;
    return Number.isNaN(number) ? part.trim() : number;
  };
  const [from = '', to] = text.split('..');
  if (given === 'between' || (!given && ordered && to))
    return { condition: 'between', arg1: arg(from), arg2: arg(to ?? from) };
  if (given) return { condition: given, arg1: /contains|With/.test(given) ? text : arg(text) };
  const [, operator = '', rest = ''] = (ordered && /^([<>]=?|=)?(.*)$/s.exec(text)) || [];
  const exact = type === 'number' || (type === 'date' && ISO_DAY.test(text));
  const condition = OPERATORS[operator] ?? (exact ? 'equals' : 'contains');
  return { condition, arg1: ordered ? arg(rest) : text };
}
