// Makes the cells of a clip from a table's values.
import { exportedValue } from '../cells/exported-value.js';
import { readSerial, serialWriter } from '../formats/serial-dates.js';
import { hasDecimalComma } from '../typed-text.js';
import { isBlank, isNumericText, toOrdinal, toPlainText, type Field } from '../values.js';
import type { ClipCell } from './clip.js';

/** Writes a number with the 15 digits that a spreadsheet shows, which hides the errors of arithmetic. */
export const plainDigits = (number: number): string =>
  String(Number.isSafeInteger(number) ? number : Number(number.toPrecision(15)));

/** Returns the number by which a spreadsheet knows a date, or ISO text for a date that it cannot hold. */
export const serialOf = serialWriter();

/** The text has no group separators, which a spreadsheet of another locale would misread. */
export function numberCell(number: number, locale: string, isPercent = false): ClipCell {
  const digits = isPercent ? `${plainDigits(number * 100)}%` : plainDigits(number);
  return { text: hasDecimalComma(locale) ? digits.replace('.', ',') : digits, number };
}

/** The text is in the order of year, month and day, which spreadsheets read in every locale. */
export function dateCell(date: string): ClipCell {
  return { text: date.replace('T', ' '), date };
}

/**
 * Returns a function that gives a row's cell.
 *
 * @param stored - The field of the row that holds the value, and a function that reads it. A computed column has none.
 */
export function clipCellReader(
  field: Field,
  locale: string,
  stored?: { field: string; read(row: unknown): unknown },
): (row: unknown, index: number, position?: number) => ClipCell {
  const { type } = field;
  const isPercent = type === 'number' && (field.options?.() as Intl.NumberFormatOptions)?.style === 'percent';

  function cellOf(value: unknown): ClipCell {
    const text = toPlainText(value);
    if (type === 'text' || isBlank(value)) return { text };
    if (type === 'date') {
      const serial = serialOf(value);
      const date = typeof serial === 'number' ? readSerial(serial, false, false) : serial;
      return date ? dateCell(date) : { text };
    }
    const ordinal = toOrdinal(value, type);
    if (!Number.isFinite(ordinal)) return { text };
    if (type === 'boolean') return { text: ordinal ? 'TRUE' : 'FALSE', boolean: !!ordinal };
    return typeof value === 'number' || isNumericText(text) ? numberCell(ordinal, locale, isPercent) : { text };
  }

  return (row, index, position) => {
    const exported = exportedValue(field, row, index, position);
    const cell = cellOf(exported);
    const value = stored?.read(row);
    const isLost = value !== exported || (type === 'text' && typeof value !== 'string');
    if (stored && isLost && !isBlank(value)) cell.stored = { field: stored.field, value };
    return cell;
  };
}
