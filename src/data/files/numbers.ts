import { isNumericText } from '../values.js';
import type { ColumnHints, Reading } from './column.js';

/** By decimal mark: digits in groups of three, or of two as in India, under one separator throughout. */
const SPELLINGS = {
  '.': /^(?:\d*|[1-9]\d{0,2}([,'’\s])(?:\d{2,3}\1)*\d{3})(\.\d+)?([eE][-+]\d+)?$/,
  ',': /^(?:\d*|[1-9]\d{0,2}([.'’\s])(?:\d{3}\1)*\d{3})(,\d+)?([eE][-+]\d+)?$/,
};
export type Mark = keyof typeof SPELLINGS;

/** NaN where the text is no number with that mark, or would lose a leading zero or a digit by becoming one. */
export function toNumber(text: string, mark: Mark): number {
  if (mark === '.' && isNumericText(text)) return +text;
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

function allNumbers(texts: readonly string[], mark: Mark): number[] | undefined {
  const values: number[] = [];
  for (const text of texts) if (Number.isNaN(values[values.push(toNumber(text, mark)) - 1])) return undefined;
  return values;
}

/** Reads a column of numbers, by whichever decimal mark fits all of them. */
export function readNumbers(texts: readonly string[], { locale, commaSeparated }: ColumnHints): Reading {
  const point = allNumbers(texts, '.');
  const comma = allNumbers(texts, ',');
  const differs = point && comma ? point.findIndex((value, at) => value !== comma[at]) : -1;
  const values = point ?? comma;
  if (differs < 0) return values && { values };
  if (locale) return { values: (0.5).toLocaleString(locale).includes(',') ? comma! : point! };
  if (commaSeparated) return { values: point! };
  const doubt = `${texts[differs]} may be ${point![differs]} or ${comma![differs]}. Set its locale to the one that the file was written in, such as en-US or de-DE.`;
  return { doubt };
}
