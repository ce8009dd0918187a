/** Letters that Unicode does not decompose, but that people type without their stroke or as two. */
const SPELLED: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
  ə: 'e',
  ς: 'σ',
};

/**
 * Removes case and accents from text. Each character is folded by itself, so a substring folds to a substring of the
 * result.
 */
export const fold = (text: string): string =>
  text.replace(/[^\0-~]/g, (each) => known.get(each) ?? known.set(each, foldCharacter(each)).get(each)!).toLowerCase();

const known = new Map<string, string>();

const foldCharacter = (character: string): string =>
  character
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[‘’ʻʼ]/g, "'")
    .replace(/./g, (letter) => SPELLED[letter] ?? letter)
    .normalize();

/**
 * Special values in a table of masks: a character that has not been seen yet, and one that does not fold to exactly
 * one.
 */
const UNKNOWN = -1;
const SEVERAL = -2;
/** The most characters that a mask has bits for. */
const MAX_BITS = 30;

/**
 * Searches for folded text without building a folded string, which would cost ten times as much as the search. This is
 * the shift-and algorithm: bit `n` of the state says that the last `n + 1` characters match the start of `wanted`. The
 * search returns undefined for text with a character that does not fold to exactly one.
 */
function finder(wanted: string): (text: string) => boolean | undefined {
  const masks = new Int32Array(0x10000).fill(UNKNOWN);
  const whole = 1 << (wanted.length - 1);
  const learn = (code: number): number => {
    const folded = foldCharacter(String.fromCharCode(code));
    const mask = wanted.split('').reduce((bits, each, at) => (each === folded ? bits | (1 << at) : bits), 0);
    masks[code] = folded.length === 1 ? mask : SEVERAL;
    return masks[code];
  };
  return (text) => {
    let state = 0;
    for (let at = 0; at < text.length; at++) {
      let mask = masks[text.charCodeAt(at)]!;
      if (mask < 0) {
        if (mask === UNKNOWN) mask = learn(text.charCodeAt(at));
        if (mask === SEVERAL) return undefined;
      }
      state = ((state << 1) | 1) & mask;
      if (state & whole) return true;
    }
    return false;
  };
}

export type TextCondition = 'equals' | 'contains' | 'beginsWith' | 'endsWith';

/**
 * Returns the matcher that every filter and suggestion list uses. It ignores case and accents, unless `exact` is set.
 */
export function textMatcher(query: string, condition: TextCondition, exact = false): (text: string) => boolean {
  const wanted = exact ? query : fold(query);
  const tests: Record<TextCondition, (text: string) => boolean> = {
    equals: (text) => text === wanted,
    contains: (text) => text.includes(wanted),
    beginsWith: (text) => text.startsWith(wanted),
    endsWith: (text) => text.endsWith(wanted),
  };
  const test = tests[condition];
  if (exact) return test;
  if (!wanted || wanted.length > MAX_BITS) return (text) => test(fold(text));
  const find = finder(wanted);
  // Every condition implies "contains", so few texts are left to fold.
  return condition === 'contains'
    ? (text) => find(text) ?? test(fold(text))
    : (text) => find(text) !== false && test(fold(text));
}
