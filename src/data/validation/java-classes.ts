// Java's classes of characters. Each is written as a piece of JavaScript pattern that matches one character.

const isPlain = (set: string): boolean => /^\[(?!\^)/.test(set);

export const not = (set: string): string => (isPlain(set) ? `[^${set.slice(1)}` : `(?:(?!${set})[^])`);

export const intersection = (a: string, b: string): string => `(?:(?=${a})${b})`;

/** The alternatives are in a lookahead, so that a failing match does not try each one that overlaps. */
export const union = (sets: readonly string[]): string =>
  sets.every(isPlain) ? `[${sets.map((set) => set.slice(1, -1)).join('')}]` : `(?:(?=${sets.join('|')})[^])`;

let casedLetters: string[] | undefined;

/** Returns a class that matches as `set` does under the flag `i`. Older engines have that flag only for a whole pattern. */
export function ignoringCase(set: string): string {
  casedLetters ??= Array.from({ length: 0xd800 }, (_, code) => String.fromCharCode(code)).filter(
    (letter) => letter.toLowerCase() !== letter.toUpperCase(),
  );
  const folding = new RegExp(set, 'iu');
  const matched = casedLetters.filter((letter) => folding.test(letter)).join('');
  return union([`[${matched}]`, intersection(set, String.raw`[^\p{Changes_When_Casemapped}]`)]);
}

const WORD = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;
const GRAPH = String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}\p{Co}`;

/** The POSIX classes: their ASCII members, and their members with the prefix `Is` or under the flag `U`. */
const POSIX = new Map<string, [ascii: string, unicode: string]>([
  ['Lower', ['a-z', '\\p{Lowercase}']],
  ['Upper', ['A-Z', '\\p{Uppercase}']],
  ['Alpha', ['a-zA-Z', '\\p{Alphabetic}']],
  ['Digit', ['0-9', '\\p{Nd}']],
  ['Alnum', ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}']],
  ['XDigit', ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}']],
  ['Punct', ['!-\\/:-@\\[-`\\{-~', '\\p{P}']],
  ['Graph', ['!-~', GRAPH]],
  ['Print', [' -~', `${GRAPH}\\p{Zs}`]],
  ['Cntrl', ['\\x00-\\x1f\\x7f', '\\p{Cc}']],
  ['Blank', [' \\t', '\\p{Zs}\\t']],
  ['Space', [' \\t-\\r', '\\p{White_Space}']],
]);

/** The names that JavaScript lacks or spells otherwise, in lower case and without separators. */
const NAMED = new Map(
  Object.entries({
    isword: WORD,
    iswhitespace: '\\p{White_Space}',
    istitlecase: '\\p{Lt}',
    ishexdigit: '\\p{Nd}\\p{Hex_Digit}',
    isascii: '\\p{ASCII}',
    ld: '\\p{L}\\p{Nd}',
    l1: '\\x00-\\xff',
    javalowercase: '\\p{Lowercase}',
    javauppercase: '\\p{Uppercase}',
    javaalphabetic: '\\p{Alphabetic}',
    javaletter: '\\p{L}',
    javadigit: '\\p{Nd}',
    javaletterordigit: '\\p{L}\\p{Nd}',
    javaspacechar: '\\p{Z}',
    javawhitespace: '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
    // JavaScript knows no blocks, so these are the ones that forms ask for.
    inbasiclatin: '\\x00-\\x7f',
    inlatin1supplement: '\\x80-\\xff',
    inlatinextendeda: '\\u0100-\\u017f',
    inlatinextendedb: '\\u0180-\\u024f',
    incombiningdiacriticalmarks: '\\u0300-\\u036f',
    ingreek: '\\u0370-\\u03ff',
    incyrillic: '\\u0400-\\u04ff',
    inhebrew: '\\u0590-\\u05ff',
    inarabic: '\\u0600-\\u06ff',
    indevanagari: '\\u0900-\\u097f',
    inthai: '\\u0e00-\\u0e7f',
    inhiragana: '\\u3040-\\u309f',
    inkatakana: '\\u30a0-\\u30ff',
    incjkunifiedideographs: '\\u4e00-\\u9fff',
    inhangulsyllables: '\\uac00-\\ud7af',
  }),
);

function isKnown(property: string): boolean {
  try {
    return !!new RegExp(`\\p{${property}}`, 'u');
  } catch {
    return false;
  }
}

/** Returns the class for `\p{name}`. JavaScript's own names are accepted too. */
export function propertyClass(written: string, unicode: boolean): string {
  const name = written.replace(/^(blk|block)=/i, 'In').replace(/^(sc|script|gc|general_category)=/i, 'Is');
  const bare = name.replace(/^Is/, '');
  const members =
    POSIX.get(bare)?.[unicode || bare !== name ? 1 : 0] ?? NAMED.get(name.toLowerCase().replace(/[ _-]/g, ''));
  if (members) return `[${members}]`;
  const capitalized = bare.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
  const property = [written, ...(bare === name ? [] : [bare, capitalized, `Script=${capitalized}`])].find(isKnown);
  if (!property) throw new Error(`the class \\p{${written}} is unknown`);
  return `[\\p{${property}}]`;
}

export const VERTICAL_SPACE = '[\\n-\\r\\x85\\u2028\\u2029]';

const SHORT: Record<string, [usual: string, unicode?: string]> = {
  d: ['[\\d]', '[\\p{Nd}]'],
  w: ['[\\w]', `[${WORD}]`],
  s: ['[\\s]', '[\\p{White_Space}]'],
  h: ['[ \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000]'],
  v: [VERTICAL_SPACE],
};

/** Returns the class for an escape such as `\d`. A capital letter stands for the opposite class. */
export function shortClass(letter: string, unicode: boolean): string {
  const [usual, wide = usual] = SHORT[letter.toLowerCase()]!;
  const set = unicode ? wide : usual;
  return letter in SHORT ? set : not(set);
}
