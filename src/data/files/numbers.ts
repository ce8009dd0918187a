import { isNumericText } from '../values.js';

/** By decimal mark: digits in groups of three, or of two as in India, under one separator throughout. */
const SPELLINGS = {
  '.': /^(?:\d*|[1-9]\d{0,2}([,'’\s])(?:\d{2,3}\1)*\d{3})(\.\d+)?([eE][-+]\d+)?$/,
  ',': /^(?:\d*|[1-9]\d{0,2}([.'’\s])(?:\d{3}\1)*\d{3})(,\d+)?([eE][-+]\d+)?$/,
};
export type Mark = keyof typeof SPELLINGS;

/** NaN where the text is no number with that mark, or would lose a leading zero or a digit by becoming one. */
export function toNumber(text: string, mark: Mark): number {
  if (isNumericText(text) && (mark === '.' || !text.includes('.'))) return +text;
  // Accountants write a negative amount in parentheses, or with the sign behind it.
  const signed = /^[-−](.+)|^\((.+)\)$|^(.+)-$/.exec(text);
  const digits = signed ? (signed[1] ?? signed[2] ?? signed[3])! : text;
  if (!SPELLINGS[mark].test(digits)) return NaN;
  const plain = digits
    .replace(mark === '.' ? /[,'’\s]/g : /[.'’\s]/g, '')
    .replace(',', '.')
    .replace(/^\./, '0.');
  return isNumericText(plain) ? (signed ? -plain : +plain) : NaN;
}

/** Matches the currency or percent sign of an amount, with the spaces around it. */
export const UNIT = /\s*[\p{Sc}%]\s*/u;
