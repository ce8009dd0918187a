// Reads numbers from text that a user has typed, or has copied from a cell.

/** Unicode lists the digits of each script in order from zero, so a digit's value is its distance from the first one. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - value - 1))) value++;
  return String(value % 10);
}

function typedCharacter(character: string): string {
  if (/\p{Nd}/u.test(character)) return latinDigit(character);
  if (/\s/.test(character)) return ' ';
  return character === '−' ? '-' : character.replace(/\p{Bidi_Control}/u, '');
}

/** Returns formatted text as any keyboard can type it: with Latin digits, a hyphen for minus and ordinary spaces. */
export const asTyped = (text: string): string => text.replace(/[^\0-~]/gu, typedCharacter);

/** Caches a function of a locale, because the filters are read again at each update and `Intl` is slow to start. */
export function perLocale<Result>(make: (locale: string) => Result): (locale: string) => Result {
  const made = new Map<string, Result>();
  return (locale) => made.get(locale) ?? made.set(locale, make(locale)).get(locale)!;
}

export const hasDecimalComma = perLocale(
  (locale) => new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(0.5)[1] === ',',
);

/** Parses a number as people of that locale type it, and ignores currency and percent signs. Other text gives NaN. */
export function parseNumber(text: string, locale: string): number {
  const plain = asTyped(text).replace(/[\s'’٬%٪\p{Sc}]/gu, '');
  // A separator that is not followed by three digits cannot be one of thousands, whatever the locale.
  const ungrouped = plain.replace(hasDecimalComma(locale) ? /\.(?=\d{3}(\D|$))/g : /,(?=(\d\d,)*\d{3}(\D|$))/g, '');
  return /\d/.test(ungrouped) ? Number(ungrouped.replace(/[,٫]/, '.')) : NaN;
}
