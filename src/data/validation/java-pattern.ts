// Translates a pattern of `java.util.regex` for JavaScript's Unicode mode.
import { ignoringCase, intersection, not, propertyClass, shortClass, union, VERTICAL_SPACE } from './java-classes.js';

const CONTROLS: Record<string, number> = { t: 9, n: 10, r: 13, f: 12, a: 7, e: 27, b: 8, 0: 0 };

const literal = (code: number): string => `\\u{${code.toString(16)}}`;

/** Replaces each `\Q…\E` with escapes. */
const unquote = (pattern: string): string =>
  pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, text?: string) =>
    text === undefined ? whole : [...text].map((each) => literal(each.codePointAt(0)!)).join(''),
  );

interface Options {
  /** Reads brackets as JavaScript does: `[` in a class is a character, and `[^]` is complete. */
  flatClasses?: boolean;
  /** Lists both cases of each letter where case is ignored, for a pattern that ignores it only in part. */
  listsCases?: boolean;
}

/** Reads one pattern by recursive descent. Each method returns the translation of what it has read. */
class Translator {
  /** Whether case is ignored, for each part that matches characters. */
  readonly caseModes = new Set<boolean>();

  readonly #options: Options;
  #rest: string;
  #flags: string;
  /** The names of the author's groups, in order. All are named, because the added groups would shift their numbers. */
  readonly #groups: string[] = [];
  #added = 0;

  constructor(pattern: string, flags: string, options: Options) {
    this.#rest = unquote(pattern);
    this.#flags = flags;
    this.#options = options;
  }

  translate(): string {
    const source = this.#alternatives();
    if (this.#rest) throw new Error('a ) has no (');
    return source;
  }

  #has(flag: string): boolean {
    return this.#flags.includes(flag);
  }

  #take(start: RegExp): RegExpExecArray | null {
    if (this.#has('x')) this.#rest = this.#rest.replace(/^(?:[ \t-\r]|#.*)+/, '');
    const found = start.exec(this.#rest);
    if (found) this.#rest = this.#rest.slice(found[0].length);
    return found;
  }

  #alternatives(): string {
    let source = '';
    while (!this.#take(/^(?=\)|$)/)) {
      const flags = this.#take(/^\(\?([idmsuxU]*)(?:-([idmsuxU]*))?\)/);
      if (flags) this.#setFlags(flags);
      else source += this.#take(/^\|/) ? '|' : this.#repeated(this.#atom());
    }
    return source;
  }

  #setFlags([, on = '', off = '']: RegExpExecArray): void {
    this.#flags = [...this.#flags, ...on].filter((flag) => !off.includes(flag)).join('');
  }

  #repeated(atom: string): string {
    const [, count, manner] = this.#take(/^([*+?]|\{\d+(?:,\d*)?\})([?+]?)/) ?? [];
    if (!count) return atom;
    return manner === '+' ? this.#atomic(`(?:${atom})${count}`) : `(?:${atom})${count}${manner}`;
  }

  /** An engine never backtracks into a lookahead, so a reference to what one has captured is an atomic group. */
  #atomic(source: string): string {
    const name = `$atomic${++this.#added}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  #atom(): string {
    if (this.#take(/^\(/)) return this.#group();
    const [stray] = this.#take(/^[*+?{]/) ?? [];
    if (stray) throw new Error(`a ${stray} repeats nothing`);
    const [special] = this.#take(/^(?:[.^$]|\\[AZzGbBR])/) ?? [];
    if (special) return this.#special(special);
    const reference = this.#take(/^\\(?:([1-9]\d*)|k<(.+?)>)/);
    if (reference) return this.#reference(reference);
    const set = this.#take(/^\[/) ? this.#class() : (this.#namedClass() ?? `[${literal(this.#character())}]`);
    this.caseModes.add(this.#has('i'));
    return this.#has('i') && this.#options.listsCases ? ignoringCase(set) : set;
  }

  #group(): string {
    const outerFlags = this.#flags;
    const flags = this.#take(/^\?([idmsuxU]*)(?:-([idmsuxU]*))?:/);
    if (flags) this.#setFlags(flags);
    let kind = flags ? '?:' : this.#take(/^\?(?:<?[=!]|>)/)?.[0];
    if (!kind) {
      const name = this.#take(/^\?<(.+?)>/)?.[1] ?? `$${this.#groups.length + 1}`;
      this.#groups.push(name);
      kind = `?<${name}>`;
    }
    const inner = this.#alternatives();
    if (!this.#take(/^\)/)) throw new Error('a ( is not closed');
    this.#flags = outerFlags;
    return kind === '?>' ? this.#atomic(inner) : `(${kind}${inner})`;
  }

  #special(token: string): string {
    const breaks = this.#has('d') ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
    const lineEnd = this.#has('d') ? '\\n' : `(?:\\r\\n|(?<!\\r)\\n|(?!\\n)[${breaks}])`;
    const word = shortClass('w', this.#has('U'));
    const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
    const end = `(?=${lineEnd}?$)`;
    const sources: Record<string, string> = {
      '.': this.#has('s') ? '[^]' : `[^${breaks}]`,
      '^': this.#has('m') ? `(?<=^|[${breaks}])(?!$|(?<=\\r)\\n)` : '^',
      $: this.#has('m') ? `(?=${lineEnd}|$)` : end,
      '\\A': '^',
      '\\G': '^',
      '\\Z': end,
      '\\z': '$',
      '\\b': `(?=${boundary})`,
      '\\B': `(?!${boundary})`,
      '\\R': `(?:\\r\\n|${VERTICAL_SPACE})`,
    };
    return sources[token]!;
  }

  #reference([, digits = '', name]: RegExpExecArray): string {
    if (this.#has('i') && this.#options.listsCases)
      throw new Error('a back reference can ignore case only if the whole pattern does');
    this.caseModes.add(this.#has('i'));
    if (name) return `\\k<${name}>`;
    // Further digits belong to the number only while there is such a group.
    let length = digits.length;
    while (length > 1 && +digits.slice(0, length) > this.#groups.length) length--;
    this.#rest = digits.slice(length) + this.#rest;
    const number = +digits.slice(0, length);
    return `\\k<${this.#groups[number - 1] ?? `$${number}`}>`;
  }

  /** Reads a class after its opening bracket. */
  #class(): string {
    const { flatClasses } = this.#options;
    const negated = this.#take(/^\^/);
    const operands: string[][] = [[]];
    // In Java, a closing bracket is a character if it comes first.
    for (let first = !flatClasses; first || !this.#take(/^\]/); first = false) {
      if (this.#take(/^$/)) throw new Error('a [ is not closed');
      if (this.#take(/^&&/)) operands.push([]);
      else operands.at(-1)!.push(!flatClasses && this.#take(/^\[/) ? this.#class() : this.#member());
    }
    const sets = operands.filter((each) => each.length).map(union);
    const set = sets.length ? sets.reduce(intersection) : '[]';
    return negated ? not(set) : set;
  }

  #member(): string {
    const named = this.#namedClass();
    if (named) return named;
    const from = literal(this.#character());
    // Next to a bracket or a class such as \w, a hyphen is a character and makes no range.
    const hyphen = this.#options.flatClasses ? /^-(?!\]|\\[dwshvp]|$)/i : /^-(?![[\]]|\\[dwshvp]|$)/i;
    return this.#take(hyphen) ? `[${from}-${literal(this.#character())}]` : `[${from}]`;
  }

  #namedClass(): string | undefined {
    const [, short, p, braced, letter] = this.#take(/^\\(?:([dwshv])|(p)(?:\{(.*?)\}|(.)))/i) ?? [];
    if (short) return shortClass(short, this.#has('U'));
    if (!p) return undefined;
    const set = propertyClass(braced ?? letter!, this.#has('U'));
    return p === 'P' ? not(set) : set;
  }

  /** Reads one character, which may be written as an escape, and returns its code point. */
  #character(): number {
    const pair = this.#take(/^\\u([dD][89abAB]\w\w)\\u([dD][c-fC-F]\w\w)/);
    if (pair) return String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16)).codePointAt(0)!;
    const hex = this.#take(/^\\(?:[xu]\{([\da-fA-F]+)\}|x([\da-fA-F]{2})|u([\da-fA-F]{4}))/);
    if (hex) return parseInt(hex[1] ?? hex[2] ?? hex[3]!, 16);
    const octal = this.#take(/^\\0([0-3][0-7]{2}|[0-7]{1,2})/);
    if (octal) return parseInt(octal[1]!, 8);
    const control = this.#take(/^\\c([@-z])/);
    if (control) return control[1]!.charCodeAt(0) % 32;
    const [, escape, character] = this.#take(/^(\\?)(.?)/su)!;
    if (!character) throw new Error('it ends too early');
    if (!escape || /[^\da-z]/i.test(character)) return character.codePointAt(0)!;
    if (!(character in CONTROLS)) throw new Error(`the escape \\${character} is unknown`);
    return CONTROLS[character]!;
  }
}

function compile(pattern: string, flags: string, options: Options): RegExp {
  const translator = new Translator(pattern, flags, options);
  const source = translator.translate();
  const { caseModes } = translator;
  if (caseModes.size > 1 && !options.listsCases) return compile(pattern, flags, { ...options, listsCases: true });
  return new RegExp(`^(?:${source})$`, caseModes.has(true) && !options.listsCases ? 'iu' : 'u');
}

/**
 * Compiles a pattern that must match a whole text. Throws an error that names an invalid pattern.
 *
 * @param flags - The letters of Java's flags, as in `(?is)`.
 */
export function wholeMatch(pattern: string, flags = ''): RegExp {
  let failure: unknown;
  for (const flatClasses of [false, true]) {
    try {
      return compile(pattern, flags, { flatClasses });
    } catch (cause) {
      failure = cause;
    }
  }
  const reason = (failure as Error).message.replace(/^.*: /s, '');
  throw new Error(`the pattern "${pattern}" is no regular expression: ${reason}`, { cause: failure });
}
