import { isExpression } from '../../element/coerce.js';
import { messageOf, report } from '../../element/report.js';
import { scopeAt } from '../scope.js';
import { member } from './access.js';
import { compile, ExpressionError, type Evaluate } from './compile.js';
import { toText } from './conversions.js';

/** Literal text and expressions, in the order written. */
export type Pieces = (string | Evaluate)[];

/** Returns true if text contains an expression, or an escaped `\#{`. */
export const hasExpression = (text: string): boolean => text.includes('#{');

/** Compiles one expression. An error while compiling or evaluating it is reported, and the result is then undefined. */
function compileOrReport(owner: Element, place: string, source: string, bare: boolean, closed = true): Evaluate {
  const fail = (error: unknown): undefined => {
    const shown = source.length > 120 ? `${source.slice(0, 120)}…` : source;
    const position = error instanceof ExpressionError ? ` at character ${error.index + 1}` : '';
    report(owner, `the expression "${shown}" in ${place} fails${position}: ${messageOf(error)}.`);
  };
  try {
    if (!closed) throw new ExpressionError('Expected "}"', source.length);
    const evaluate = compile(source, bare, owner);
    return (scope) => {
      try {
        return evaluate(scope);
      } catch (error) {
        return fail(error);
      }
    };
  } catch (error) {
    fail(error);
    return () => undefined;
  }
}

const EXPRESSION = /\\#\{|#\{((?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^}])*)(\}?)/gs;

/**
 * Splits text into literals and compiled `#{…}` expressions. Error messages name `owner` and `place`.
 *
 * @param found - Receives each expression as it was written, and compiled.
 */
export function piecesOf(
  owner: Element,
  place: string,
  text: string,
  found?: (source: string, evaluate: Evaluate) => void,
): Pieces {
  const pieces: Pieces = [];
  let end = 0;
  for (const { 0: whole, 1: source, 2: brace, index } of text.matchAll(EXPRESSION)) {
    const piece = source === undefined ? '#{' : compileOrReport(owner, place, source, false, !!brace);
    if (typeof piece === 'function') found?.(source!, piece);
    pieces.push(text.slice(end, index), piece);
    end = index + whole.length;
  }
  return [...pieces, text.slice(end)].filter(Boolean);
}

/** Combines pieces into one function. A lone expression keeps the type of its value. Anything else gives text. */
export function joined(pieces: Pieces): Evaluate {
  const [first] = pieces;
  if (pieces.length === 1 && typeof first === 'function') return first;
  return (scope) => pieces.map((piece) => (typeof piece === 'string' ? piece : toText(piece(scope)))).join('');
}

/**
 * Compiles the value of an `attr.expression`. It may be text with `#{…}`, a function, or an expression without braces,
 * in which a name may be a field of the row. A field whose name is the whole text, such as `Order No`, takes priority.
 */
export function rowExpression(owner: Element, attribute: string, source: string | ((row: never) => unknown)): Evaluate {
  if (typeof source === 'function') return ({ row }) => source(row as never);
  if (hasExpression(source)) return joined(piecesOf(owner, attribute, source.trim()));
  // The text is compiled only for a row that has no such field, since the name of a field need not be an expression.
  let evaluate: Evaluate | undefined;
  return (scope) => {
    const field = member(scope.row, source);
    // A later row that lacks the field `order-id` must not give the difference of `order` and `id`.
    if (field !== undefined && !evaluate && /\W/.test(source)) evaluate = () => undefined;
    if (field !== undefined) return field;
    evaluate ??= compileOrReport(owner, attribute, source, true);
    return evaluate(scope);
  };
}

/** Returns the value of an `attr.data`, and evaluates it if it is an expression. */
export function dataOf(owner: Element, attribute: string, value: unknown): unknown {
  return isExpression(value) ? rowExpression(owner, attribute, value)(scopeAt(owner)) : value;
}
