export const VALUE_TYPES = ['text', 'number', 'date', 'boolean'] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

/** One value of each row, as sorting and filtering see it. */
export interface Field {
  type: ValueType;
  /** Reads the value of a row. `index` is the row's index in the data. */
  value(row: unknown, index: number): unknown;
  /** How a value is shown, where a text filter should match that too. */
  shown?: ((value: unknown) => string) | undefined;
  /** The author's own test of a row against a filter's value, in place of the condition. */
  accepts?: ((row: unknown, filterValue: unknown) => boolean) | undefined;
}

export const isBlank = (value: unknown): boolean =>
  value == null || (typeof value === 'string' ? !value.trim() : Number.isNaN(value instanceof Date ? +value : value));

/**
 * Returns true if text can become a number without loss. A leading zero, as in a postcode, or a 16th digit, as in an
 * id, would be lost.
 */
export const isNumericText = (text: string): boolean =>
  /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(text) || /^-?\d(\.\d+)?e[-+]\d+$/i.test(text);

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

function typeOf(value: unknown): ValueType {
  if (typeof value === 'string') return isNumericText(value) ? 'number' : toTime(value) >= -Infinity ? 'date' : 'text';
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  return value instanceof Date ? 'date' : typeof value === 'boolean' ? 'boolean' : 'text';
}

/** Returns the type that all non-blank values share, or else `text`. */
export function inferType(values: readonly unknown[]): ValueType {
  const [only = 'text', other] = new Set(values.filter((value) => !isBlank(value)).map(typeOf));
  return other ? 'text' : only;
}
