import { toBoolean } from '../../element/coerce.js';

/** Converts a value to text. `null`, `undefined` and functions give empty text. */
export function toText(value: unknown): string {
  if (value == null || typeof value === 'function') return '';
  if (Array.isArray(value)) return value.map(toText).join(', ');
  // `String` throws for a parsed object that has a field named `toString`.
  return typeof value === 'object' && typeof value.toString !== 'function' ? '' : String(value);
}

/** Converts a value to a condition. The text `false` counts as false. */
export const isTrue = (value: unknown): boolean => !!value && toBoolean(value);
