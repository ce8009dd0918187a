import type { ReadChoice } from '../../api/filter.js';

/** These two choices match blanks and all but blanks. A real value that starts with `@` has that character doubled. */
export const EMPTY = '@empty';
export const NON_EMPTY = '@non-empty';

export const isPredefined = (value: string): boolean => value === EMPTY || value === NON_EMPTY;

export const readChoice: ReadChoice = (value, condition = 'equals') =>
  isPredefined(value)
    ? { condition: 'empty', inverse: value === NON_EMPTY }
    : { condition, arg1: value.replace(/^@@/, '@') };
