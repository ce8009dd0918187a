// Translates `Intl` options into the codes of a spreadsheet's number formats.
import { dateFormat } from '../formats/value-format.js';

/**
 * A column has two codes, because a code cannot leave out its decimal point or its time where a value has none.
 * `whole` is for whole numbers and whole days.
 */
export interface FormatCodes {
  whole: string;
  fraction: string;
  /** Whether a value counts as whole. By default, that is an integer. */
  isWhole?(value: number): boolean;
}

export const PLAIN_NUMBER: FormatCodes = { whole: '0', fraction: 'General' };
export const PLAIN_DATE: FormatCodes = { whole: 'yyyy-mm-dd', fraction: 'yyyy-mm-dd hh:mm:ss' };

/** Returns text as a part of a code. Marks of direction are dropped, because a spreadsheet may draw them as boxes. */
function literal(text: string): string {
  const plain = text.replace(/\s/g, ' ').replace(/["\p{Cf}]/gu, '');
  return /^[- :()]*$/.test(plain) ? plain : `"${plain}"`;
}

/** Returns the code for one sign: `digits`, with what the locale puts before and after them. */
function around(digits: string, parts: readonly Intl.NumberFormatPart[]): string {
  const first = parts.findIndex(({ type }) => type === 'integer');
  const codes = parts.map(({ type, value }, at) => {
    if (/^(integer|group|decimal|fraction)$/.test(type)) return at === first ? digits : '';
    return type === 'percentSign' ? '%' : type === 'minusSign' ? '-' : literal(value);
  });
  return codes.join('');
}

export function numberCodes(locale: string, options?: Intl.NumberFormatOptions): FormatCodes {
  if (!options) return PLAIN_NUMBER;
  const format = new Intl.NumberFormat(locale, options);
  const resolved = format.resolvedOptions();
  const { notation, style, minimumFractionDigits: least = 0, maximumFractionDigits: most = 12 } = resolved;
  if (notation === 'scientific') return { whole: '0.###E+0', fraction: '0.###E+0' };
  if (notation !== 'standard') return PLAIN_NUMBER;
  const zeros = '0'.repeat(resolved.minimumIntegerDigits);
  const integer = resolved.useGrouping ? zeros.padStart(4, '#').replace(/.{3}$/, ',$&') : zeros;
  const codeOf = (decimals: string): string => {
    const digits = decimals ? `${integer}.${decimals}` : integer;
    // The unit "percent" only adds the sign, whereas the sign in a code also multiplies by 100.
    const partsOf = (value: number): Intl.NumberFormatPart[] =>
      format
        .formatToParts(value)
        .map((part) => (style === 'unit' && part.value === '%' ? { ...part, type: 'unit' } : part));
    const [positive, negative] = [around(digits, partsOf(12)), around(digits, partsOf(-12))];
    return negative === `-${positive}` ? positive : `${positive};${negative}`;
  };
  const fraction = codeOf('0'.repeat(least).padEnd(most, '#'));
  if (least || !most) return { whole: fraction, fraction };
  const scale = style === 'percent' ? 100 : 1;
  const hidden = 0.5 * 10 ** -most;
  const isWhole = (value: number): boolean => Math.abs(value * scale - Math.round(value * scale)) < hidden;
  return { whole: codeOf(''), fraction, isWhole };
}

/** A Wednesday in September. Each of its numbers has one digit, so that padding shows, and each name has a short form. */
const PROBE = Date.UTC(2033, 8, 7, 4, 5, 6);

export function dateCodes(locale: string, options?: Intl.DateTimeFormatOptions): FormatCodes {
  if (!options) return PLAIN_DATE;
  const partsIn = (chosen: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] =>
    dateFormat(locale, { ...chosen, calendar: 'gregory', timeZone: 'UTC', numberingSystem: 'latn' }).formatToParts(
      PROBE,
    );
  const longNames = [...partsIn({ dateStyle: 'full' }), ...partsIn({ month: 'long' })].map(({ value }) => value);
  const codeOf = ({ type, value }: Intl.DateTimeFormatPart): string => {
    const isLong = longNames.includes(value);
    if (type === 'literal') return literal(value);
    if (type === 'dayPeriod') return 'AM/PM';
    if (type === 'weekday') return isLong ? 'dddd' : 'ddd';
    if (type === 'month' && /\D/.test(value)) return isLong ? 'mmmm' : 'mmm';
    return /^(year|month|day|hour|minute|second)$/.test(type) ? type[0]!.repeat(value.length) : '';
  };
  // A spreadsheet has no time zones and no eras, so their names leave a gap.
  const code = partsIn(options).map(codeOf).join('').replace('()', '').trim();
  return { whole: code, fraction: code };
}
