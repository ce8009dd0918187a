import { isBlank, isNumericText, toPlainText } from '../values.js';

export interface CsvOptions {
  /** What separates the cells. By default a comma. */
  separator?: ',' | ';' | '\t';
  /** What separates a number's decimals. By default a point. */
  decimal?: '.' | ',';
}

/** A spreadsheet takes text for a formula by its first character, also after blanks and in its full-width form. */
export const FORMULA = /^[\s\0]*[-=+@＝＋－＠]|^[\t\r\n]/;

function cell(value: unknown, decimal: string): string {
  const plain = isBlank(value) && typeof value !== 'string' ? '' : toPlainText(value);
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  // Quotes do not stop a formula, but an apostrophe does. A negative amount that came as text is no formula.
  const text = isNumber
    ? plain.replace('.', decimal)
    : FORMULA.test(plain) && !isNumericText(plain)
      ? `'${plain}`
      : plain;
  // Every separator is quoted, since a spreadsheet of another locale would split at its own and start a new cell there.
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of CSV, with its line break. */
export const csvLine = (values: readonly unknown[], { separator = ',', decimal = '.' }: CsvOptions = {}): string =>
  `${values.map((value) => cell(value, decimal)).join(separator)}\r\n`;
