import type { BuiltInMessage } from './messages.js';
import { compareNumbers, toNumber } from './patterns.js';

/** Returns the message for a text or a list that is too short or too long. */
export function checkLength(value: unknown, min = 0, max = Infinity): BuiltInMessage | undefined {
  const many = Array.isArray(value);
  const { length } = many ? value : String(value);
  if (length < min) return [many ? 'validation.min-count' : 'validation.min-length', min];
  return length > max ? [many ? 'validation.max-count' : 'validation.max-length', max] : undefined;
}

type Limit = number | string | undefined;

/** Returns the message for a value that is not a number, or is outside the limits. */
export function checkRange(value: unknown, min: Limit, max: Limit, inclusive = true): BuiltInMessage | undefined {
  if (!Number.isFinite(toNumber(value))) return ['validation.number', '12.5'];
  const passes = (limit: Limit, side: number): boolean =>
    limit === undefined || compareNumbers(value, limit) * side >= (inclusive ? 0 : 1);
  if (passes(min, 1) && passes(max, -1)) return undefined;
  // The limits are passed as text, so that a year is not shown as 2,026.
  if (min !== undefined && max !== undefined) return ['validation.range', String(min), String(max)];
  if (min !== undefined) return [inclusive ? 'validation.min' : 'validation.above', String(min)];
  return [inclusive ? 'validation.max' : 'validation.below', String(max)];
}
