// The formats of a table's columns, which `fn:format` offers too.
import { toOrdinal, toPlainText, type ValueType } from '../values.js';

const PRESET = /^((number|percent)(:\d)?|currency:[a-z]{3}|(date|time|datetime)(:(short|medium|long|full))?)$/i;

/** Examples of the presets, for an error message. */
export const PRESETS = 'plain, number, number:2, percent, currency:EUR, date:medium, time:short or datetime:long';

/** Returns the type of value that a preset is for, and the `Intl` options that it stands for. `plain` has neither. */
export function parsePreset(preset: string): [type?: ValueType, options?: object] | undefined {
  if (preset === 'plain') return [];
  if (!PRESET.test(preset)) return undefined;
  const [name = '', detail] = preset.toLowerCase().split(':');
  if (name === 'currency') return ['number', { style: name, currency: detail }];
  if (name === 'number' || name === 'percent') {
    const digits = detail ? { minimumFractionDigits: +detail, maximumFractionDigits: +detail } : {};
    return ['number', { style: name === 'percent' ? name : 'decimal', ...digits }];
  }
  const dateStyle = name === 'time' ? undefined : (detail ?? 'medium');
  const timeStyle = name === 'date' ? undefined : name === 'time' ? (detail ?? 'short') : 'short';
  return ['date', { dateStyle, timeStyle }];
}

/** Returns a format for dates in the Gregorian calendar. The date fields use that one too, whatever the locale prefers. */
export const dateFormat = (locale: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...options });

/** Returns a function that formats numbers or dates. A value that does not fit the type is shown as it is. */
export function valueFormatter(
  type: ValueType,
  options: object | undefined,
  locale: string,
): (value: unknown) => string {
  const { format } = type === 'number' ? new Intl.NumberFormat(locale, options) : dateFormat(locale, options);
  return (value) => {
    const ordinal = toOrdinal(value, type);
    if (Number.isNaN(ordinal)) return toPlainText(value);
    // `Intl` keeps every digit of a decimal that came as text, and of a bigint.
    return format(type === 'number' && typeof value !== 'object' ? (value as number) : ordinal);
  };
}
