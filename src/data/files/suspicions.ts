// Tests for what looks like a value or a heading but may be something else.
import { NO_VALUE, type TypedColumn } from './column.js';
import { UNIT } from './numbers.js';

/** Matches the label of a total in some languages. */
export const TOTAL = /^(grand )?(totaa?le?s?|sum(me|ma|a)?|gesamt)\b/i;

/** Returns true if every cell is a code of digits or an amount with a unit. Such a column stays text, as it was written. */
export const isCodesOrAmounts = (cells: readonly string[]): boolean =>
  cells.every((cell) => /^\+?\d+$/.test(cell) || NO_VALUE.test(cell) || (UNIT.test(cell) && /\d/.test(cell)));

/** Returns true if a heading looks like a cell of a row. Years are usual as headings. */
export const isValueHeading = (heading: string, isValue: (text: string) => boolean): boolean =>
  !/^(19|20)\d\d$/.test(heading) && isValue(heading);

/**
 * Returns a cell that would lose something by being converted, if there is one. That is a date such as `20-11-45`,
 * which may be a code, or a number such as `1.10` beside `1.9`. A program writes the same number of decimals throughout
 * or no zeros at the end, so such numbers may be versions or lists.
 */
export function lossyCell(cells: readonly string[], { type }: TypedColumn): string | undefined {
  if (type === 'date') return cells.find((cell) => /^\d\d?-\d\d?-\d\d$/.test(cell));
  const padded = type === 'number' ? cells.find((cell) => /^\d+[.,][1-9]0$/.test(cell)) : undefined;
  const uneven = padded && cells.some((cell) => /[.,][1-9]$/.test(cell));
  return uneven && cells.every((cell) => /^\d+([.,](0|[1-9]\d?))?$/.test(cell) || !/\d/.test(cell))
    ? padded
    : undefined;
}
