import { NumberParser } from '@internationalized/number';

/** Writes and reads numbers as one locale does. */
export interface NumberFormat {
  format(value: number): string;
  /** Nothing for blank text, for text that could mean more than one number, and for more digits than a number holds. */
  parse(text: string): number | undefined;
}

interface Marks {
  decimal: string;
  group: string;
}

/** Unsigned digits with the point moved `shift` places to the right, and with no zero that says nothing. */
function movePoint(digits: string, shift: number): string {
  const [whole = '', fraction = ''] = digits.split('.');
  const point = whole.length + shift;
  const all = '0'.repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, '0');
  const at = Math.max(point, 1);
  return `${all.slice(0, at).replace(/^0+(?=\d)/, '')}.${all.slice(at)}`.replace(/\.?0*$/, '');
}

/** A finite number as a server reads it: Latin digits, a point, and neither groups nor an exponent. */
export function plainNumber(value: number): string {
  const [digits, exponent] = Math.abs(value).toExponential().split('e');
  return (value < 0 ? '-' : '') + movePoint(digits!, Number(exponent));
}

/** Longer than any number with its unit. */
const LONGEST = 1000;

/** The zero of each script whose digits are read in every locale: Arabic, Persian, Devanagari and Bengali. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6];

/** One spelling for the characters that keyboards and locales each have their own of. */
const unify = (text: string): string =>
  text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .replace(/[−–]|^ー/g, '-')
    .replaceAll('’', "'")
    .replaceAll('،', ',')
    .replaceAll('。', '.');

function marksOf(locale: string, options: Intl.NumberFormatOptions): Marks {
  const parts = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 }).formatToParts(1234567.5);
  const mark = (type: string): string => unify(parts.find((part) => part.type === type)?.value ?? ' ');
  return { decimal: mark('decimal'), group: mark('group') };
}

/** Groups of three, or of two before the last as in India, under one separator throughout. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:\d{3}\1)*\d{3}$|^[1-9]\d?(\D)(?:\d\d\2)+\d{3}$/;

/** Digits and separators as plain digits, if each separator is where those marks allow it. */
function byMarks(text: string, { decimal, group }: Marks): string | undefined {
  const [whole = '', fraction = '', more] = text.split(decimal);
  const [, western, indian] = GROUPED.exec(whole) ?? [];
  const sound = /^\d*$/.test(whole) || [group, ' ', "'"].includes((western ?? indian)!);
  return sound && more === undefined && /^\d*$/.test(fraction) ? `${whole.replace(/\D/g, '')}.${fraction}` : undefined;
}

/** Reads the decimal mark of another locale, which may be the only one on a keypad, where it cannot be meant to group. */
function byOtherMark(text: string, groups: readonly string[]): string | undefined {
  const [, whole, mark, fraction] = /^(\d*)([.,])(\d*)$/.exec(text) ?? [];
  if (fraction === undefined) return undefined;
  const mayGroup = groups.includes(mark!) ? fraction.length >= 3 : fraction.length === 3;
  return mayGroup && Number(whole) ? undefined : `${whole}.${fraction}`;
}

/** What is before the digits, the digits with their separators, and what follows. A point after a letter is part of a symbol. */
const ANATOMY = /^(\D*?)((?:(?<![\p{L}\p{M}])[.,٫])?\d(?:.*\d)?[.,٫]?)(\D*)$/u;

/**
 * The format of a locale. It shows every digit of a value, unless `options` has a maximum, and reading never rounds.
 * In the percent style, `50%` and `50` are both 0.5. Text in compact or scientific notation is not read.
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
  const own = marksOf(locale, shift ? { numberingSystem } : kind);
  const latin = marksOf(locale, { ...(shift ? {} : kind), numberingSystem: 'latn' });
  const digits = [
    ...new Intl.NumberFormat(locale, { numberingSystem, useGrouping: false }).format(9876543210),
  ].reverse();
  const latinDigit = (character: string): string => {
    const offsets = [digits.indexOf(character), ...ZEROS.map((zero) => character.charCodeAt(0) - zero)];
    return String(offsets.find((offset) => offset >= 0 && offset <= 9) ?? character);
  };

  // It knows each currency and unit in all its plural forms. But it drops a separator wherever that stands, reads `0x10`
  // and rounds a percentage, so it is never given the digits: only what is around them, with a 1 in their place.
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
      const owed = currencySign === 'accounting' ? /^\((.*)\)$/.exec(text)?.[1] : undefined;
      const [, before = '', core, after = ''] = ANATOMY.exec(owed ?? text) ?? [];
      if (!core) return undefined;
      const signs = (before + after).match(/[-+]/g) ?? [];
      if (signs.length > (owed ? 0 : 1) || !isUnit(before.replace(/[-+]/, ''), after.replace('-', '')))
        return undefined;
      const read =
        byMarks(core, own) ??
        (text === unified ? byMarks(core, latin) : undefined) ??
        byOtherMark(core, [own.group, latin.group]);
      if (read === undefined) return undefined;
      const plain = movePoint(read, -shift);
      const value = Number(plain);
      if (!Number.isFinite(value) || plainNumber(value) !== plain) return undefined;
      return value && (owed || signs[0] === '-') ? -value : value;
    },
  };
}
