import type { TextCondition } from './match.js';

export const VALUE_TYPES = ['text', 'number', 'date', 'boolean'] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

/**
 * One value of each row, and the text that displays it. Sorting, filters, search and export read a cell through this.
 * `cellText()` gives the displayed text, and `exportedValue()` what a file should hold.
 */
export interface Field {
  type: ValueType;
  /**
   * Reads the value of a row.
   *
   * @param index - The row's index in the data.
   * @param position - The row's position among the sorted and filtered rows. It is unknown while those are worked out.
   */
  value(row: unknown, index: number, position?: number): unknown;
  /** Formats a value for the locale. Without this and `text`, a cell displays the plain value. */
  shown?: ((value: unknown) => string) | undefined;
  /** Returns the `Intl` options that `shown` formats a number or a date with, so that a workbook can do the same. */
  options?: (() => object | undefined) | undefined;
  /**
   * Reads the text of a cell that may display anything, as a template may. It takes priority over `shown`, and gives
   * undefined for a cell that displays something other than text.
   */
  text?: ((row: unknown, index: number, position?: number) => string | undefined) | undefined;
  /** What `text` is known to display: the plain value with fixed words around it, or more than the value. */
  textShows?: 'value' | 'more' | undefined;
  /**
   * Returns a test of whether a cell's displayed text or plain value matches `query`. Without it, only the plain value is matched.
   */
  matcher?: CellMatcher | undefined;
  /** The author's own test of a row against a filter's value, in place of `equals`. */
  accepts?: ((row: unknown, filterValue: unknown) => boolean) | undefined;
}

export type CellMatcher = (
  field: Field,
  query: string,
  condition: TextCondition,
  caseSensitive?: boolean,
) => (row: unknown, index: number) => boolean;

export const isBlank = (value: unknown): boolean =>
  value == null || (typeof value === 'string' ? !value.trim() : Number.isNaN(value instanceof Date ? +value : value));

/**
 * Returns true if text can become a number without loss. A leading zero, as in a postcode, or a 16th digit, as in an
 * id, would be lost.
 */
export const isNumericText = (text: string): boolean =>
  /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(text) || /^-?\d(\.\d+)?e[-+]\d+$/i.test(text);

/** The default format of numbers hides differences below this one. They are errors of arithmetic. */
export const NOISE = 1e-11;

export const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const ISO = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:?\d\d)?)?$/;

/**
 * Converts a date, milliseconds or ISO text to an instant. A date without a time starts at local midnight, so that it
 * stays the same day.
 */
export function toTime(value: unknown): number {
  if (typeof value !== 'string') return value instanceof Date || typeof value === 'number' ? +value : NaN;
  return ISO.test(value) ? Date.parse(ISO_DAY.test(value) ? `${value}T00:00` : value.replace(' ', 'T')) : NaN;
}

/** Returns a value as a number to order by. It is NaN for a blank value, and for one that is ordered as text. */
export function toOrdinal(value: unknown, type: ValueType): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') return typeof value === 'object' ? toTime(value) : Number(value);
  if (type === 'text') return NaN;
  if (type === 'date') return toTime(value);
  return type === 'boolean'
    ? (['false', 'true'].indexOf(value.toLowerCase()) + 1 || NaN) - 1
    : value.trim()
      ? +value
      : NaN;
}

/** Returns a value as text to match or to order by. */
export function toPlainText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(toPlainText).join(', ');
  if (isBlank(value)) return '';
  if (value instanceof Date) return value.toISOString();
  const plain = typeof value === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return plain
    ? Object.values(value as object)
        .filter((each) => typeof each !== 'object')
        .join(', ')
    : String(value);
}

/** Returns the text that a row's cell displays. */
export function cellText(
  { value, shown = toPlainText, text }: Field,
  row: unknown,
  index: number,
  position?: number,
): string {
  return text?.(row, index, position) ?? shown(value(row, index, position));
}

function typeOf(value: unknown): ValueType {
  if (typeof value === 'string') return isNumericText(value) ? 'number' : toTime(value) >= -Infinity ? 'date' : 'text';
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  return value instanceof Date ? 'date' : typeof value === 'boolean' ? 'boolean' : 'text';
}

/** Returns the type that all non-blank values share, or else `text`. */
export function inferType(values: readonly unknown[]): ValueType {
  let shared: ValueType | undefined;
  for (const value of values) {
    if (isBlank(value)) continue;
    const type = typeOf(value);
    if (type === 'text' || (shared && type !== shared)) return 'text';
    shared = type;
  }
  return shared ?? 'text';
}
