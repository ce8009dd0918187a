// Turns the text of a filter into conditions. The text means what the column shows, and the conditions hold values.
import type { Condition } from '../criteria.js';
import { readFilterText, splitComparison, type ValueTest } from '../filter-text.js';
import { asTyped, parseNumber } from '../typed-text.js';
import { ISO_DAY, NOISE, toTime, type Field } from '../values.js';
import { parseDay } from './typed-day.js';

/** How a column shows its values. */
export type Display = Omit<Field, 'value'>;

export interface FilterContext {
  locale: string;
  /** The condition that the author gave the filter. */
  condition?: Condition;
  /** A server applies the tests. It knows the values, but not how they are shown. */
  remote?: boolean;
}

export interface FilterReading {
  /** A row must pass any one of these. */
  tests: ValueTest[];
  /** The text should have named a number or a day, and does not. */
  unreadable?: boolean;
}

const PERCENT = /[%٪]/;

/** Dividing by 100 leaves an error in the last digit, which would move the number across a bound. */
const fromPercent = (number: number): number => +(number / 100).toPrecision(15);

/** Returns the numbers that text may stand for in a column, the likeliest first. */
export function numbersIn(text: string, { shown }: Display, locale: string): number[] {
  const example = asTyped(shown?.(1) ?? '');
  const [unit = ''] = /\p{L}[\p{L}.]*/u.exec(example) ?? [];
  const number = parseNumber(text.replace(unit, ''), locale);
  if (Number.isNaN(number)) return [];
  // A column without a format shows a decimal point in every locale.
  if (!shown) return +text !== number && Number.isFinite(+text) ? [number, +text] : [number];
  if (!PERCENT.test(example)) return [number];
  if (PERCENT.test(text)) return [fromPercent(number)];
  return Math.abs(number) > 1 ? [fromPercent(number), number] : [number, fromPercent(number)];
}

/** Returns a number as a column's format rounds it, or nothing if the formatted text does not read as a number. */
export const roundedAsShown = (value: unknown, display: Display, locale: string): number | undefined =>
  display.shown && numbersIn(display.shown(value), display, locale)[0];

/** Returns the least and the greatest value that a column shows as `number`, or just `number` if it shows none so. */
function valuesShownAs(number: number, display: Display, locale: string): [number, number] {
  const showsIt = (value: number): boolean => roundedAsShown(value, display, locale) === number;
  if (!Number.isFinite(number) || !showsIt(number)) return [number, number];
  const edge = (direction: number): number => {
    let inside = number + direction * NOISE;
    let outside = number + direction * Math.max(Math.abs(number), 1);
    if (!showsIt(inside)) return number;
    for (;;) {
      const middle = (inside + outside) / 2;
      if (middle === inside || middle === outside) return inside;
      if (showsIt(middle)) inside = middle;
      else outside = middle;
    }
  };
  return [edge(-1), edge(1)];
}

/** Widens a test of numbers to the values that round to them. With two decimals, 12.35 is from 12.345 to under 12.355. */
export function allowForRounding<Test extends ValueTest>(test: Test, display: Display, locale: string): Test {
  const { condition, arg1, arg2 } = test;
  if (display.type !== 'number' || typeof arg1 !== 'number') return test;
  const [least, greatest] = valuesShownAs(arg1, display, locale);
  if (condition === 'equals')
    return least === greatest ? test : { ...test, condition: 'between', arg1: least, arg2: greatest };
  if (condition === 'between')
    return { ...test, arg1: least, arg2: typeof arg2 === 'number' ? valuesShownAs(arg2, display, locale)[1] : arg2 };
  return { ...test, arg1: condition === 'greater' || condition === 'lessOrEqual' ? greatest : least };
}

/** Returns the number or the date that text stands for in a column, if it stands for one. */
export function readOperand(text: string, display: Display, locale: string): string | number | undefined {
  if (display.type === 'number') return numbersIn(text, display, locale)[0];
  return Number.isNaN(toTime(text)) ? parseDay(text, locale) : text;
}

/** Returns the tests for text that names one value of a column, or none if the text names no value. */
export function equalityTests(text: string, display: Display, { locale, remote }: FilterContext): ValueTest[] {
  const equals = (arg1: ValueTest['arg1']): ValueTest =>
    allowForRounding({ condition: 'equals', arg1 }, display, locale);
  if (display.type === 'number') return [...new Set(numbersIn(text, display, locale))].map(equals);
  if (display.type === 'boolean' && remote)
    return [true, false].filter((each) => display.shown?.(each).toLowerCase() === text.toLowerCase()).map(equals);
  // In the browser, a time or a short year is better compared as text, which needs no guess.
  const day = display.type === 'date' && (remote || /\p{Nd}{4}/u.test(text)) && parseDay(text, locale, remote);
  return day ? [equals(day)] : [];
}

/** Reads the text of a filter as `readFilterText` does, but takes numbers and dates as the column shows them. */
export function readShownText(text: string, display: Display, context: FilterContext): FilterReading {
  const { locale, condition: given, remote } = context;
  const plain = readFilterText(text, display.type, locale, given);
  if (display.type === 'text' || /contains|With|empty/.test(given ?? '')) return { tests: [plain] };
  if (display.type === 'boolean') return { tests: [equalityTests(text, display, context)[0] ?? plain] };
  const asText: ValueTest = { condition: 'contains', arg1: text };
  // The text of a template or a function may be anything, such as a word or a number in another unit.
  const freeText = !remote && !!display.text;

  const [condition, ...operands] = splitComparison(text, given);
  if (!condition || condition === 'equals') {
    const [operand = ''] = operands;
    const tests = equalityTests(operand, display, context);
    const cellEquals: ValueTest = { condition: 'equals', arg1: operand };
    if (tests.length) {
      const differs = freeText && display.textShows !== 'value' && !ISO_DAY.test(operand);
      return { tests: differs ? [...tests, cellEquals] : tests };
    }
    const unreadable = display.type === 'number' && !freeText;
    return { tests: [condition || (unreadable && remote) ? cellEquals : asText], unreadable };
  }

  // If one end of a range can only be a percentage, so is the other. Other columns of numbers ignore the sign.
  const isPercentage = (operand: string): boolean =>
    PERCENT.test(operand) || Math.abs(parseNumber(operand, locale)) > 1;
  const sign = display.type === 'number' && operands.some(isPercentage) ? '%' : '';
  const [arg1, arg2] = operands.map((operand) => readOperand(operand + sign, display, locale));
  if (arg1 === undefined || (condition === 'between' && arg2 === undefined))
    return { tests: [freeText && !given ? asText : plain], unreadable: true };
  return { tests: [allowForRounding({ ...plain, arg1, ...(arg2 !== undefined && { arg2 }) }, display, locale)] };
}
