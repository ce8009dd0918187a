// Matches the text that a cell displays, without formatting every value.
import { fold, textMatcher, type TextCondition } from '../match.js';
import { asTyped } from '../typed-text.js';
import { cellText, toPlainText, type Field } from '../values.js';

/**
 * Returns the source of a pattern for the plain text of a number that may show as `digits`, whatever the separators
 * between them. The plain text must have a zero put before it, which a carry may turn into a one.
 *
 * @param rounded - Whether the number may also have been rounded up to those digits.
 */
function digitsPattern(digits: string, rounded: boolean): string {
  const [, head = '', last = '', zeros = ''] = /^0*(\d*?)([1-9]?)(0*)$/.exec(digits)!;
  const start = [...head].map((digit) => `${digit}[-.]?`).join('');
  const exact = `${last}(\\.?0|$){${zeros.length}}`;
  return rounded && last ? `${start}(${exact}|${+last - 1}[-.]?[5-9])` : start + exact;
}

/**
 * Returns a quick test of a number's plain text. If it fails, the formatted number cannot contain `query`. Formatting
 * costs ten times as much, and a search would otherwise format every number at each key press.
 */
function mayContain(query: string, shown: NonNullable<Field['shown']>): (plain: string) => boolean {
  const symbols = fold(asTyped(shown(-1234567.5)));
  if ([...fold(query).replace(/\d/g, '')].some((each) => !symbols.includes(each))) return () => false;
  const digits = query.replace(/\D/g, '');
  const [exact, rounded] = [false, true].map((each) => new RegExp(`${digitsPattern(digits, each)}|e`)) as [
    RegExp,
    RegExp,
  ];
  const decimalsShown = asTyped(shown(1 / 3)).split('3').length - 1;
  return (plain) => {
    const point = plain.indexOf('.');
    return point < 0 || plain.length - point - 1 <= decimalsShown ? exact.test(plain) : rounded.test(`0${plain}`);
  };
}

/** The most values whose result one filter remembers. A column of days or prices seldom has more. */
const MAX_REMEMBERED = 20_000;

export function remembering(test: (value: unknown) => boolean): (value: unknown) => boolean {
  const results = new Map<unknown, boolean>();
  return (value) => {
    let result = results.get(value);
    if (result === undefined) {
      result = test(value);
      if (results.size < MAX_REMEMBERED) results.set(value, result);
    }
    return result;
  };
}

/** Returns a test of whether a cell's displayed text, or else its plain value, matches `query`. */
export function cellMatcher(
  field: Field,
  query: string,
  condition: TextCondition,
  caseSensitive?: boolean,
): (row: unknown, index: number) => boolean {
  const { value: read, shown = toPlainText, text } = field;
  const matches = textMatcher(query, condition, caseSensitive);
  const typed = asTyped(query);
  const matchesTyped = typed === query ? matches : textMatcher(typed, condition, caseSensitive);
  if (text) {
    return (row, index) => matches(toPlainText(read(row, index))) || matchesTyped(asTyped(cellText(field, row, index)));
  }

  const matchesShown = remembering((value) => matchesTyped(asTyped(shown(value))));
  const isCandidate = field.type === 'number' ? mayContain(typed, shown) : () => true;
  return (row, index) => {
    const value = read(row, index);
    const plain = toPlainText(value);
    return matches(plain) || (isCandidate(plain) && matchesShown(value));
  };
}
