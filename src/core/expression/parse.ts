import jsep from 'jsep';

export type Syntax = jsep.CoreExpression;

export const MAX_LENGTH = 4096;
export const MAX_DEPTH = 64;

/** The parts of jsep's parser class that its typings leave out. */
interface Parser {
  index: number;
  gobbleExpression(): Syntax | false;
}

/** A mistake in an expression, at a character counted from 0. */
export class ExpressionError extends Error {
  constructor(
    message: string,
    readonly index = 0,
  ) {
    super(message);
  }
}

export const tooDeep = (index?: number): ExpressionError =>
  new ExpressionError(`It nests deeper than the limit of ${MAX_DEPTH}`, index);

/**
 * The language's words as operators that jsep has. Its own way to add them is global, and would change how the
 * page's other users of jsep parse. `~` stands for `empty`, and `<<` for the concatenation `+=`.
 */
const SYMBOLS = new Map(
  Object.entries({
    and: '&&',
    or: '||',
    not: '!',
    eq: '==',
    ne: '!=',
    lt: '<',
    gt: '>',
    le: '<=',
    ge: '>=',
    div: '/',
    mod: '%',
    empty: '~',
    '+=': '<<',
  }),
);

const TOKENS = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|fn:(?=\w+\s*\()|(?:\.\s*)?[\p{L}\d_$]+|\+=|<<|>>|\*\*|&&|\|\||\S/gsu;

/** Keeps every character in its place, so that jsep's positions are the author's. */
function toSymbols(source: string): string {
  let depth = 0;
  return source.replace(TOKENS, (token, index: number) => {
    if (/^([~^&|;]|<<|>>|\*\*)$/.test(token)) throw new ExpressionError(`Unexpected "${token}"`, index);
    if (token === ')' || token === ']') depth--;
    if ((token === '(' || token === '[') && ++depth > MAX_DEPTH) throw tooDeep(index);
    return token === 'fn:' ? 'fn$' : (SYMBOLS.get(token)?.padEnd(token.length) ?? token);
  });
}

/** Parses the text between `#{` and `}`. Throws an `ExpressionError`. */
export function parse(source: string): Syntax {
  if (source.length > MAX_LENGTH) throw new ExpressionError(`It is longer than the limit of ${MAX_LENGTH} characters`);
  const parser = new (jsep as unknown as { Jsep: new (text: string) => Parser }).Jsep(toSymbols(source));
  let syntax: Syntax | false;
  try {
    syntax = parser.gobbleExpression();
  } catch (error) {
    const { description } = error as { description?: string };
    throw description ? new ExpressionError(description, parser.index) : tooDeep();
  }
  const rest = source[parser.index];
  if (!syntax || rest) throw new ExpressionError(rest ? `Unexpected "${rest}"` : 'Expected a value', parser.index);
  return syntax;
}
