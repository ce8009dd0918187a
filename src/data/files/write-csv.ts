import { isBlank, isNumericText, ISO_DAY, toPlainText } from '../values.js';

export interface CsvOptions {
  /** What separates the cells. By default a comma. */
  separator?: ',' | ';' | '\t';
  /** What separates a number's decimals. By default a point. */
  decimal?: '.' | ',';
  /** Writes text that a spreadsheet would turn into a number, a date or a boolean as `="007"`, which it leaves alone. */
  keepText?: boolean;
}

/** A spreadsheet takes text for a formula by its first character, also after blanks and in its full-width form. */
export const FORMULA = /^[\s\0]*[-=+@＝＋－＠]|^[\t\r\n]/;

/** Text that a spreadsheet may read as a value. None of it has a quote, so it cannot break out of `="…"`. */
const VALUE =
  /^(?=.*\d)(?:[-+\d\s.,:/%()e\p{Sc}]|[ap]m\b|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\b){1,200}$|^(?:true|false)$/iu;

function cell(value: unknown, decimal: string, keepText: boolean): string {
  const plain = isBlank(value) && typeof value !== 'string' ? '' : toPlainText(value);
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  // Quotes do not stop a formula, but an apostrophe does. A negative amount that came as text is no formula.
  const text = isNumber
    ? plain.replace('.', decimal)
    : keepText && typeof value === 'string' && VALUE.test(plain) && !ISO_DAY.test(plain.slice(0, 10))
      ? `="${plain}"`
      : FORMULA.test(plain) && !isNumericText(plain)
        ? `'${plain}`
        : plain;
  // Every separator is quoted, since a spreadsheet of another locale would split at its own and start a new cell there.
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of CSV, with its line break. */
export const csvLine = (
  values: readonly unknown[],
  { separator = ',', decimal = '.', keepText = false }: CsvOptions = {},
): string => `${values.map((value) => cell(value, decimal, keepText)).join(separator)}\r\n`;
