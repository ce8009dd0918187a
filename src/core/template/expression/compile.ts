import type { Scope } from '../scope.js';
import { guarded, lookUp, member } from './access.js';
import { formatIn } from './format.js';
import { FUNCTIONS } from './functions.js';
import { isTrue } from './conversions.js';
import { BINARY, UNARY, WORDS } from './operators.js';

export type Evaluate = (scope: Scope) => unknown;

const MAX_LENGTH = 4096;
const MAX_DEPTH = 64;

/** A syntax error in an expression. `index` is its position, counted from 0. */
export class ExpressionError extends Error {
  constructor(
    message: string,
    readonly index = 0,
  ) {
    super(message);
  }
}

const TOKEN =
  /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\d*\.?\d+(?:e[-+]?\d+)?|(?:fn:(?=\w+\s*\())?[\p{L}_$][\p{L}\d_$]*|[=!<>+]=|&&|\|\||\S/giu;
const NAME = /^[\p{L}_$]/u;

/** The binary operators, from the lowest precedence to the highest. */
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+='], ['+', '-'], ['*', '/', '%']];

function variable(name: string, bare: boolean): Evaluate {
  return (start) => {
    for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
      if (Object.hasOwn(scope.variables, name)) return guarded(scope.variables[name]);
      const field = bare && scope === start ? member(scope.row, name) : undefined;
      if (field !== undefined) return field;
    }
    return undefined;
  };
}

/** A server evaluates expressions too, and has no `Node`. */
const isNode = (value: unknown): boolean => typeof Node !== 'undefined' && value instanceof Node;

function invoke(fn: unknown, self: unknown, name: unknown, inputs: unknown): unknown {
  if (typeof fn !== 'function') throw new Error(`${String(name)} is not a function`);
  return guarded(Reflect.apply(fn, self, inputs as unknown[]));
}

/**
 * Compiles an expression, given without its braces, into a function. The parser uses recursive descent, and throws an
 * `ExpressionError`.
 *
 * @param bare - Whether a name may also be a field of the scope's row.
 * @param owner - The element whose language `fn:format` follows.
 */
export function compile(source: string, bare = false, owner?: Element): Evaluate {
  if (source.length > MAX_LENGTH) throw new ExpressionError(`It is longer than the limit of ${MAX_LENGTH} characters`);
  const tokens = [...source.matchAll(TOKEN)];
  let at = 0;
  let depth = 0;

  const written = (): string => tokens[at]?.[0] ?? '';
  const next = (): string => WORDS.get(written()) ?? written();
  const take = (token: string): boolean => {
    if (next() !== token) return false;
    at++;
    return true;
  };
  const fail = (message = written() ? `Unexpected "${written()}"` : 'Expected a value'): never => {
    throw new ExpressionError(message, tokens[at]?.index ?? source.length);
  };
  const expect = (token: string): unknown => take(token) || fail(`Expected "${token}"`);

  function list(end: string): Evaluate {
    const items: Evaluate[] = [];
    while (!take(end)) {
      if (items.length && !take(',')) expect(end);
      items.push(conditional());
    }
    return (scope) => items.map((item) => item(scope));
  }

  function primary(): Evaluate {
    const token = next();
    if (take('[')) return list(']');
    if (take('(')) {
      const inner = conditional();
      expect(')');
      return inner;
    }
    if (take('fn:format')) return (scope) => formatIn(scope, owner);
    const fn = token.startsWith('fn:') && (FUNCTIONS.get(token.slice(3)) ?? fail(`There is no function ${token}`));
    const text = /^['"]./s.test(token) ? token.slice(1, -1).replace(/\\(.)/gs, '$1') : undefined;
    const literal =
      fn || (/^(true|false|null)$/.test(token) ? JSON.parse(token) : /^\.?\d/.test(token) ? +token : text);
    if (literal === undefined && !NAME.test(token)) fail();
    at++;
    return literal === undefined ? variable(token, bare) : () => literal;
  }

  /** Parses the member accesses, indexes and calls that follow a value. */
  function path(object: Evaluate): Evaluate {
    const callee = tokens[at - 1]?.[0];
    if (take('(')) {
      const inputs = list(')');
      return path((scope) => invoke(object(scope), undefined, callee, inputs(scope)));
    }
    let key: Evaluate;
    if (take('.')) {
      const name = NAME.test(written()) ? written() : fail('Expected a name');
      at++;
      key = () => name;
    } else if (take('[')) {
      key = conditional();
      expect(']');
    } else return object;
    if (!take('(')) return path((scope) => member(object(scope), key(scope)));
    const inputs = list(')');
    return path((scope) => {
      const self = object(scope);
      const name = String(key(scope));
      // A node's methods cannot be called. They can write markup and handlers, which would let an expression run
      // script.
      return self == null ? undefined : invoke(!isNode(self) && lookUp(self, name), self, name, inputs(scope));
    });
  }

  function nested(read: () => Evaluate): Evaluate {
    if (depth++ > MAX_DEPTH) fail(`It nests deeper than the limit of ${MAX_DEPTH}`);
    const inner = read();
    depth--;
    return inner;
  }

  function binary(level: number): Evaluate {
    if (!LEVELS[level]) {
      const operate = UNARY.get(next());
      if (!operate) return path(primary());
      at++;
      const operand = nested(() => binary(level));
      return (scope) => operate(operand(scope));
    }
    let result = binary(level + 1);
    while (LEVELS[level].includes(next())) {
      const operator = next();
      at++;
      const left = result;
      const right = binary(level + 1);
      const operate = BINARY[operator];
      // `||` stops at a true left side, and `&&` at a false one.
      const decisive = operator === '||';
      result = operate
        ? (scope) => operate(left(scope), right(scope))
        : (scope) => (isTrue(left(scope)) === decisive ? decisive : isTrue(right(scope)));
    }
    return result;
  }

  function conditional(): Evaluate {
    return nested(() => {
      const test = binary(0);
      if (!take('?')) return test;
      const yes = conditional();
      expect(':');
      const no = conditional();
      return (scope) => (isTrue(test(scope)) ? yes : no)(scope);
    });
  }

  const evaluate = conditional();
  return written() ? fail() : evaluate;
}
