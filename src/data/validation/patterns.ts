/** A valid email address, as the HTML standard defines it. */
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/i;

export const isEmail = (text: string): boolean => EMAIL.test(text.trim());

/** What `<input type="url">` takes: an absolute address. A parser would put up with a space inside, which the standard does not. */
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

/** Makes a pattern that Java reads one that JavaScript reads alike in Unicode mode, which refuses what it does not know. */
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
    // Beside a class such as \w, a hyphen is itself.
    return escapes(
      piece.replace(/\\[^]-?|-(?=\\[wds])/gi, (each) => each.replace(/^(\\[wds])?-$/i, '$1\\-')),
      true,
    );
  });
}

/** Compiles a pattern to match the whole of a text. Throws an error that names a broken one. */
export function wholeMatch(pattern: string, flags = ''): RegExp {
  const [, inline = '', rest = ''] = /^(?:\(\?([is]+)\))?([^]*)$/.exec(pattern)!;
  try {
    const source = fromJava(rest);
    const all = [...new Set(`u${inline}${flags}`)].join('');
    // By itself first: `a)(b` would be mended by the brackets around it.
    new RegExp(source, all);
    return new RegExp(`^(?:${source})$`, all);
  } catch (cause) {
    const reason = (cause as Error).message.replace(/^.*: /s, '');
    throw new Error(`the pattern "${pattern}" is no regular expression: ${reason}`, { cause });
  }
}

/** Text as a number, in the form that a program writes one. NaN for any other. */
export const toNumber = (value: unknown): number =>
  /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(String(value)) ? Number(value) : NaN;

const DECIMAL = /^([-+]?)(\d*)\.?(\d*)$/;

/** Compares two numbers, exactly where both are written in plain digits: a double tells no 17th digit from its neighbour. */
export function compareNumbers(a: unknown, b: unknown): number {
  const parts = [a, b].map((each) => DECIMAL.exec(String(each).trim()));
  if (!parts[0] || !parts[1] || Number(a) !== Number(b)) return Math.sign(Number(a) - Number(b));
  const scale = Math.max(...parts.map((each) => each![3]!.length));
  const [x, y] = parts.map((each) => BigInt(`${each![1]}0${each![2]}${each![3]!.padEnd(scale, '0')}`));
  return Math.sign(Number(x! - y!));
}
