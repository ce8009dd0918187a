import { NumberParser } from '@internationalized/number';

/** Writes and reads numbers as one locale does. */
export interface NumberFormat {
  format(value: number): string;
  /** Returns `undefined` for blank text, for ambiguous text, and for more digits than a number can hold. */
  parse(text: string): number | undefined;
}

interface Separators {
  decimal: string;
  group: string;
}

/** Moves the point of an unsigned number `shift` places to the right, and removes needless zeros. */
function movePoint(digits: string, shift: number): string {
  const [whole = '', fraction = ''] = digits.split('.');
  const point = whole.length + shift;
  const all = '0'.repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, '0');
  const at = Math.max(point, 1);
  return `${all.slice(0, at).replace(/^0+(?=\d)/, '')}.${all.slice(at)}`.replace(/\.?0*$/, '');
}

/** Formats a finite number for a server: with Latin digits and a point, and without groups or an exponent. */
export function plainNumber(value: number): string {
  const [digits, exponent] = Math.abs(value).toExponential().split('e');
  return (value < 0 ? '-' : '') + movePoint(digits!, Number(exponent));
}

/** This length exceeds that of any number with its unit. */
const LONGEST = 1000;

/** The zero of each script whose digits are read in every locale: Arabic, Persian, Devanagari and Bengali. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6];

/**
 * Normalises the characters that vary between keyboards and locales, such as spaces, minus signs and full-width forms.
 */
const unify = (text: string): string =>
  text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .replace(/[−–]|^ー/g, '-')
    .replaceAll('’', "'")
    .replaceAll('،', ',')
    .replaceAll('。', '.');

function separatorsOf(locale: string, options: Intl.NumberFormatOptions): Separators {
  const parts = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 }).formatToParts(1234567.5);
  const mark = (type: string): string => unify(parts.find((part) => part.type === type)?.value ?? ' ');
  return { decimal: mark('decimal'), group: mark('group') };
}

/** Matches groups of three digits, or Indian groups of two before the last, with the same separator throughout. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:\d{3}\1)*\d{3}$|^[1-9]\d?(\D)(?:\d\d\2)+\d{3}$/;

/** Removes the group separators and normalises the decimal one. Returns `undefined` if a separator is misplaced. */
function parseWithSeparators(text: string, { decimal, group }: Separators): string | undefined {
  const [whole = '', fraction = '', more] = text.split(decimal);
  const [, western, indian] = GROUPED.exec(whole) ?? [];
  const isValid = /^\d*$/.test(whole) || [group, ' ', "'"].includes((western ?? indian)!);
  return isValid && more === undefined && /^\d*$/.test(fraction)
    ? `${whole.replace(/\D/g, '')}.${fraction}`
    : undefined;
}

/**
 * Accepts another locale's decimal separator, which may be the only one on a keypad, unless it could be a group
 * separator.
 */
function parseWithOtherSeparator(text: string, groups: readonly string[]): string | undefined {
  const [, whole, mark, fraction] = /^(\d*)([.,])(\d*)$/.exec(text) ?? [];
  if (fraction === undefined) return undefined;
  const mayGroup = groups.includes(mark!) ? fraction.length >= 3 : fraction.length === 3;
  return mayGroup && Number(whole) ? undefined : `${whole}.${fraction}`;
}

/**
 * Splits text into a prefix, the digits with their separators, and a suffix. A point after a letter belongs to a
 * symbol.
 */
const NUMBER_PARTS = /^(\D*?)((?:(?<![\p{L}\p{M}])[.,٫])?\d(?:.*\d)?[.,٫]?)(\D*)$/u;

/**
 * Creates the number format of a locale. It shows every digit of a value unless `options` sets a maximum, and parsing
 * never rounds. In the percent style, `50%` and `50` are both 0.5. Compact and scientific notation cannot be parsed.
 *
 * @throws A `RangeError` or a `TypeError` for a locale or options that `Intl.NumberFormat` refuses.
 */
export function numberFormat(locale: string, options: Intl.NumberFormatOptions = {}): NumberFormat {
  const { style, currency, currencyDisplay, currencySign, unit, unitDisplay, notation, numberingSystem } = options;
  const rounds = (options.maximumFractionDigits ?? options.maximumSignificantDigits) !== undefined;
  const exact = !rounds && notation !== 'compact';
  const usual = new Intl.NumberFormat(locale, exact ? { ...options, maximumFractionDigits: 20 } : options);
  const shift = style === 'percent' ? 2 : 0;

  const kind = { currency, currencyDisplay, unit, unitDisplay, numberingSystem, style };
  const own = separatorsOf(locale, shift ? { numberingSystem } : kind);
  const latin = separatorsOf(locale, { ...(shift ? {} : kind), numberingSystem: 'latn' });
  const digits = [
    ...new Intl.NumberFormat(locale, { numberingSystem, useGrouping: false }).format(9876543210),
  ].reverse();
  const latinDigit = (character: string): string => {
    const offsets = [digits.indexOf(character), ...ZEROS.map((zero) => character.charCodeAt(0) - zero)];
    return String(offsets.find((offset) => offset >= 0 && offset <= 9) ?? character);
  };

  // `NumberParser` knows each currency and unit in all its plural forms. But it ignores misplaced separators, accepts
  // `0x10` and rounds percentages. So it checks only the text around the digits, with a 1 in their place.
  const parser = new NumberParser(locale, kind);
  const isUnit = (before: string, after: string): boolean =>
    !(before + after).trim() ||
    [digits[1], '1'].some((one) => parser.parse(before + one + after) === (shift ? 0.01 : 1));

  return {
    format(value) {
      // Twenty decimal places are the most that every engine allows.
      const long = exact && Math.abs(value) < 1 && plainNumber(Math.abs(value)).length > 22;
      const formatter = long ? new Intl.NumberFormat(locale, { ...options, maximumSignificantDigits: 21 }) : usual;
      return formatter.format(value === 0 ? 0 : value);
    },
    parse(typed) {
      if (typed.length > LONGEST) return undefined;
      const unified = unify(typed).trim();
      const text = unified.replace(/[^\0-\x7f]/gu, latinDigit);
      const parenthesized = currencySign === 'accounting' ? /^\((.*)\)$/.exec(text)?.[1] : undefined;
      const [, before = '', core, after = ''] = NUMBER_PARTS.exec(parenthesized ?? text) ?? [];
      if (!core) return undefined;
      const signs = (before + after).match(/[-+]/g) ?? [];
      if (signs.length > (parenthesized ? 0 : 1) || !isUnit(before.replace(/[-+]/, ''), after.replace('-', '')))
        return undefined;
      const read =
        parseWithSeparators(core, own) ??
        (text === unified ? parseWithSeparators(core, latin) : undefined) ??
        parseWithOtherSeparator(core, [own.group, latin.group]);
      if (read === undefined) return undefined;
      const plain = movePoint(read, -shift);
      const value = Number(plain);
      if (!Number.isFinite(value) || plainNumber(value) !== plain) return undefined;
      return value && (parenthesized || signs[0] === '-') ? -value : value;
    },
  };
}
