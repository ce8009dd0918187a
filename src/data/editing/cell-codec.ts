// Turns the text that a user types or pastes into a cell's value, and a value into text to edit.
import { dateFormat } from '../formats/date.js';
import { numberFormat } from '../formats/number.js';
import { fold } from '../match.js';
import { hasDecimalComma } from '../typed-text.js';
import type { BuiltInMessage } from '../validation/messages.js';
import { isBlank, ISO_DAY, toOrdinal, toPlainText, toTime, type ValueType } from '../values.js';

export interface CellCodec {
  /** Returns the value that a text stands for. Text that cannot be read is returned as it is, and so is never lost. */
  read(text: string): unknown;
  /** Returns a value as the text to edit, which `read` turns into the same value. */
  write(value: unknown): string;
  /** Returns a value of a row or of a field in the form that `read` gives, such as `12.5` for `"12.50"`. */
  normalize(value: unknown): unknown;
  /** Says what is wrong with a value that `read` could not read. */
  check(value: unknown): BuiltInMessage | undefined;
}

export interface CodecOptions {
  type: ValueType;
  locale: string;
  /** The `Intl` options that the column displays its values with. */
  format?: object | undefined;
  /** Some of the column's values. They tell whether its dates are days, local times or instants. */
  sample?: readonly unknown[];
  /** The page's words for false and true. */
  words?: readonly [no: string, yes: string];
}

const textCodec: CellCodec = {
  read: (text) => text,
  write: toPlainText,
  normalize: (value) => value ?? '',
  check: () => undefined,
};

function numberCodec({ locale, format = {} }: CodecOptions): CellCodec {
  const { style, currency, unit } = format as Intl.NumberFormatOptions;
  const isPercent = style === 'percent';
  const own = numberFormat(locale, { style, currency, unit, currencySign: 'accounting' });
  const plain = numberFormat(locale, { style: isPercent ? style : undefined, useGrouping: false });
  const percent = numberFormat(locale, { style: 'percent' });
  // Most cells of a large paste are of this form, which needs none of the parsers.
  const simple = hasDecimalComma(locale) ? /^-?\d{1,9}(,\d{1,2})?$/ : /^-?\d{1,9}(\.\d{1,2})?$/;
  const parse = (text: string): number | undefined => {
    if (!isPercent && simple.test(text)) return Number(text.replace(',', '.')) + 0;
    // Spreadsheets show very large and very small numbers with an exponent.
    if (/^-?\d([.,]\d+)?e[-+]?\d{1,2}$/i.test(text)) return Number(text.replace(',', '.'));
    // A column of another currency must not take the number, but one without a currency may.
    return (
      own.parse(currency ? text : text.replace(/\p{Sc}/u, '').trim()) ??
      plain.parse(text) ??
      (/[%٪]/.test(text) ? percent.parse(text) : undefined)
    );
  };
  const read = (text: string): unknown => (isBlank(text) ? null : (parse(text.trim()) ?? text));
  // Servers send exact decimals as text.
  const isPlain = (value: unknown): boolean => typeof value === 'string' && /^-?\d{1,15}(\.\d+)?$/.test(value);
  const fromServer = (value: unknown): unknown => (isPlain(value) ? Number(value) : value);
  return {
    read,
    write: (value) => (Number.isFinite(fromServer(value)) ? plain.format(Number(value)) : toPlainText(value)),
    normalize: (value) => (typeof value === 'string' && !isPlain(value) ? read(value) : (fromServer(value) ?? null)),
    check: (value) =>
      isBlank(value) || /^(number|bigint)$/.test(typeof fromServer(value))
        ? undefined
        : ['validation.number', plain.format(isPercent ? 0.125 : 12.5)],
  };
}

const isInstant = (value: unknown): boolean => typeof value !== 'string' || /\d:\d\d.*(Z|[-+]\d\d:?\d\d)$/.test(value);

/** Returns an instant as ISO text of the local time. */
const localIso = (time: number): string =>
  new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 'yyyy-mm-ddThh:mm:ss'.length);

function dateCodec({ locale, format = {}, sample = [] }: CodecOptions): CellCodec {
  const dates = sample.filter((value) => !Number.isNaN(toTime(value)));
  const hasTime = 'timeStyle' in format ? !!format.timeStyle : 'hour' in format;
  const holdsInstants = hasTime && dates.some(isInstant);
  const formats = (['short', 'medium', 'long'] as const).map((dateStyle) =>
    dateFormat({ locale, dateStyle, timeStyle: hasTime ? 'short' : undefined }),
  );
  const medium = formats[1]!;
  const withSeconds = hasTime ? dateFormat({ locale, dateStyle: 'medium', timeStyle: 'medium' }) : medium;
  // A format without seconds would read them and drop them.
  if (hasTime) formats.unshift(dateFormat({ locale, dateStyle: 'short', timeStyle: 'medium' }), withSeconds);
  const fromTime = (time: number): string => {
    if (holdsInstants) return new Date(time).toISOString();
    return localIso(time).slice(0, hasTime ? undefined : 'yyyy-mm-dd'.length);
  };
  // `Date` takes 31 February for a day in March.
  const isDate = (value: unknown): boolean => {
    if (Number.isNaN(toTime(value))) return false;
    const day = typeof value === 'string' && value.slice(0, 'yyyy-mm-dd'.length);
    return !day || Number(day.slice(-2)) <= 28 || localIso(toTime(day)).startsWith(day);
  };
  const known = new Map<string, string | undefined>();
  const parse = (text: string): string | undefined => {
    if (!hasTime && ISO_DAY.test(text)) return isDate(text) ? text : undefined;
    if (!known.has(text)) {
      const iso = formats.reduce<string | undefined>((found, each) => found ?? each.parse(text), undefined);
      known.set(text, iso && fromTime(toTime(iso)));
    }
    return known.get(text);
  };
  const read = (text: string): unknown => (isBlank(text) ? null : (parse(text.trim()) ?? text));
  return {
    read,
    write(value) {
      if (!isDate(value)) return toPlainText(value);
      const iso = localIso(toTime(value));
      return (iso.endsWith(':00') ? medium : withSeconds).format(iso);
    },
    normalize: (value) => (isDate(value) ? fromTime(toTime(value)) : read(toPlainText(value))),
    check(value) {
      if (isBlank(value) || isDate(value)) return undefined;
      const missing = medium.missingDay(String(value));
      return missing ? ['validation.no-such-day', ...missing] : ['validation.date', medium.example];
    },
  };
}

/** What people and the spreadsheets of the built-in languages write for false and true. */
const BOOLEAN_WORDS = [
  ['false', 'no', 'n', '0', 'off', '☐', 'falsch', 'falso', 'faux'],
  ['true', 'yes', 'y', '1', 'on', 'x', '✓', '☑', 'wahr', 'verdadero', 'vrai'],
];

function booleanCodec({ words = ['No', 'Yes'] }: CodecOptions): CellCodec {
  const read = (text: string): unknown => {
    if (isBlank(text)) return false;
    const word = fold(text.trim());
    const at = BOOLEAN_WORDS.findIndex((list, side) => list.includes(word) || fold(words[side]!) === word);
    return at < 0 ? text : at === 1;
  };
  const normalize = (value: unknown): unknown => (typeof value === 'string' ? read(value) : !!value);
  return {
    read,
    write(value) {
      const ordinal = toOrdinal(value, 'boolean');
      return Number.isNaN(ordinal) ? toPlainText(value) : words[ordinal ? 1 : 0];
    },
    normalize,
    check: (value) => (typeof normalize(value) === 'string' ? ['validation.ambiguous', words[1], words[0]] : undefined),
  };
}

export function cellCodec(options: CodecOptions): CellCodec {
  const codecs = { number: numberCodec, date: dateCodec, boolean: booleanCodec, text: () => textCodec };
  return codecs[options.type](options);
}
