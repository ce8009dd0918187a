/** A valid email address, as the HTML standard defines it. */
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/i;

export const isEmail = (text: string): boolean => EMAIL.test(text.trim());

/**
 * Returns whether text is an absolute URL, as `<input type="url">` requires. The URL parser tolerates a space inside,
 * but the standard does not.
 */
export const isUrl = (text: string): boolean => !/\s/.test(text.trim()) && URL.canParse(text.trim());

/** Java's names for classes of ASCII characters. */
const POSIX: Record<string, string> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  XDigit: '0-9a-fA-F',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Blank: ' \\t',
  Space: '\\s',
  ASCII: '\\x00-\\x7f',
};

/** Translates a Java pattern for JavaScript's Unicode mode, which throws on syntax that it does not know. */
function fromJava(pattern: string): string {
  const escapes = (text: string, inClass: boolean): string =>
    text.replace(/\\(?:p\{(\w+)\}|([^]))/g, (whole, name = '', other = '') => {
      if (Object.hasOwn(POSIX, name)) return inClass ? POSIX[name]! : `[${POSIX[name]}]`;
      if (!inClass && /[Az]/.test(other)) return other === 'A' ? '^' : '$';
      return /[^\da-z]/i.test(other) ? `\\u{${other.charCodeAt(0).toString(16)}}` : whole;
    });
  return pattern.replace(/\[(?:\\[^]|[^\\\]])*\]|\\(?:[pP]\{\w+\}|[^])/g, (piece) => {
    if (piece[0] !== '[') return escapes(piece, false);
    if (piece.includes('&&')) throw new Error('JavaScript has no && in a class of characters');
    // Next to a class such as \w, a hyphen is a literal character and not a range.
    return escapes(
      piece.replace(/\\[^]-?|-(?=\\[wds])/gi, (each) => each.replace(/^(\\[wds])?-$/i, '$1\\-')),
      true,
    );
  });
}

/** Compiles a pattern that must match a whole text. Throws an error that names an invalid pattern. */
export function wholeMatch(pattern: string, flags = ''): RegExp {
  const [, inline = '', rest = ''] = /^(?:\(\?([is]+)\))?([^]*)$/.exec(pattern)!;
  try {
    const source = fromJava(rest);
    const all = [...new Set(`u${inline}${flags}`)].join('');
    // Compile the pattern alone first, because the added brackets would make `a)(b` valid.
    new RegExp(source, all);
    return new RegExp(`^(?:${source})$`, all);
  } catch (cause) {
    const reason = (cause as Error).message.replace(/^.*: /s, '');
    throw new Error(`the pattern "${pattern}" is no regular expression: ${reason}`, { cause });
  }
}

/** Parses a number as a program writes it. Returns NaN for any other text. */
export const toNumber = (value: unknown): number =>
  /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(String(value)) ? Number(value) : NaN;

const DECIMAL = /^([-+]?)(\d*)\.?(\d*)$/;

/**
 * Compares two numbers. The comparison is exact if both are written in plain digits, even beyond the precision of a
 * double.
 */
export function compareNumbers(a: unknown, b: unknown): number {
  const parts = [a, b].map((each) => DECIMAL.exec(String(each).trim()));
  if (!parts[0] || !parts[1] || Number(a) !== Number(b)) return Math.sign(Number(a) - Number(b));
  const scale = Math.max(...parts.map((each) => each![3]!.length));
  const [x, y] = parts.map((each) => BigInt(`${each![1]}0${each![2]}${each![3]!.padEnd(scale, '0')}`));
  return Math.sign(Number(x! - y!));
}
