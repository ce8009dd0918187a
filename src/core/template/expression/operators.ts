import { isTrue, toText } from './conversions.js';

export function sizeOf(value: unknown): number {
  if (value instanceof Map || value instanceof Set) return value.size;
  if (Array.isArray(value)) return value.length;
  const plain = value && [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return (plain ? Object.keys(value) : toText(value)).length;
}

const toNumber = (value: unknown): number => Number(value ?? 0);
const isNumeric = (value: unknown): boolean => ['number', 'bigint'].includes(typeof value) || value instanceof Date;

/**
 * Compares two values, and returns NaN if they have no order. Text is read as a number or a date if the other side is
 * one. A boolean is compared as text. A missing value equals only another missing value.
 */
function compare(a: unknown, b: unknown): number {
  if (a === b || (a == null && b == null)) return 0;
  if (a == null || b == null) return NaN;
  if (isNumeric(a) || isNumeric(b)) {
    const [x, y] = [a, b].map((each) =>
      typeof each === 'string' && (a instanceof Date || b instanceof Date)
        ? Date.parse(each)
        : each === ''
          ? NaN
          : each,
    );
    return Number(x) - Number(y);
  }
  if (typeof a === 'object' || typeof b === 'object') return NaN;
  const [x, y] = [toText(a), toText(b)];
  return x < y ? -1 : x > y ? 1 : 0;
}

/** Adds values that can be read as numbers, as JSF does. Other text is concatenated, where JSF would throw. */
function plus(a: unknown, b: unknown): unknown {
  const words = [a, b].some((each) => typeof each === 'string' && (!each.trim() || Number.isNaN(Number(each))));
  return words ? toText(a) + toText(b) : toNumber(a) + toNumber(b);
}

/** The operators that are spelled as words. */
export const WORDS = new Map(
  Object.entries({
    and: '&&',
    or: '||',
    not: '!',
    eq: '==',
    ne: '!=',
    lt: '<',
    gt: '>',
    le: '<=',
    ge: '>=',
    div: '/',
    mod: '%',
  }),
);

export const UNARY = new Map<string, (value: unknown) => unknown>([
  ['!', (value) => !isTrue(value)],
  ['-', (value) => -toNumber(value)],
  ['empty', (value) => !sizeOf(value)],
]);

/** The binary operators that always evaluate both sides. */
export const BINARY: Record<string, (a: unknown, b: unknown) => unknown> = {
  '==': (a, b) => compare(a, b) === 0,
  '!=': (a, b) => compare(a, b) !== 0,
  '<': (a, b) => compare(a, b) < 0,
  '>': (a, b) => compare(a, b) > 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>=': (a, b) => compare(a, b) >= 0,
  '+': plus,
  '-': (a, b) => toNumber(a) - toNumber(b),
  '*': (a, b) => toNumber(a) * toNumber(b),
  '/': (a, b) => toNumber(a) / toNumber(b),
  '%': (a, b) => toNumber(a) % toNumber(b),
  '+=': (a, b) => toText(a) + toText(b),
};
