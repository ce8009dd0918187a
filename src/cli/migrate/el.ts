// Reading and rewriting the expression language, in text that is still escaped as markup.
import { WORDS } from '../../core/template/expression/operators.js';

const STRING = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
const EXPRESSION = new RegExp(String.raw`(?<!\\)[#$]\{((?:${STRING}|[^}'"])*)\}`, 'g');
const NAME = String.raw`[\p{L}_$][\p{L}\d_$]*`;
const TOKEN = new RegExp(
  String.raw`${STRING}|&(quot|apos);.*?&\1;|&#?\w+;|\.\s*${NAME}|\d[\w.]*|(${NAME}:${NAME})(?=\s*\()|(${NAME})`,
  'gu',
);
const PATH = new RegExp(`^${NAME}(\\.${NAME})*$`, 'u');

const isKeyword = (name: string): boolean => WORDS.has(name) || /^(true|false|null|empty)$/.test(name);

/** Returns true if an expression is only a name and its fields, as in `user.address.city`. */
export const isPath = (source: string): boolean => PATH.test(source) && !isKeyword(source);

/** Returns the expressions in text, without their braces. */
export const expressionsIn = (text: string): string[] =>
  [...text.matchAll(EXPRESSION)].map(([, source]) => source!.trim());

export const isDynamic = (text = ''): boolean => text.search(EXPRESSION) >= 0;

/** Returns the expression without its braces, if the text consists of nothing else. */
export function soleExpression(text = ''): string | undefined {
  const [source, ...others] = expressionsIn(text);
  return others.length || text.replace(EXPRESSION, '').trim() ? undefined : source;
}

/** Replaces each expression, braces and all. */
export const replaceExpressions = (text: string, replace: (source: string) => string): string =>
  text.replace(EXPRESSION, (_, source: string) => replace(source));

/** Replaces the variables of one expression, and the names of functions such as `fn:trim`. */
export const replaceNames = (
  source: string,
  variable: (name: string) => string | undefined,
  fn?: (name: string) => string | undefined,
): string =>
  source.replace(
    TOKEN,
    (whole, _quote, called?: string, name?: string) =>
      (called ? fn?.(called) : name && !isKeyword(name) ? variable(name) : undefined) ?? whole,
  );

export function variablesIn(text: string): string[] {
  const names = new Set<string>();
  for (const source of expressionsIn(text)) replaceNames(source, (name) => void names.add(name));
  return [...names];
}

/** Converts any text, with or without expressions, to an operand for another expression. */
export function operand(text: string): string {
  const sole = soleExpression(text);
  if (sole !== undefined) return isPath(sole) ? sole : `(${sole})`;
  if (/^(true|false|0|-?[1-9]\d*)$/.test(text)) return text;
  const pieces = text
    .split(EXPRESSION)
    .map((piece, index) => (index % 2 ? `(${piece})` : `'${piece.replace(/['\\]/g, '\\$&')}'`));
  return pieces.length > 1 ? `(${pieces.join(' += ')})` : pieces[0]!;
}

/**
 * Returns the name under which a binding is sent: `#{user.name}` gives `user.name`, and `#{cart.add(item)}` gives
 * `cart.add`.
 */
export const bindingName = (binding: string): string =>
  (expressionsIn(binding)[0] ?? binding)
    .replace(/\([^]*/, '')
    .replace(/\[\s*'([^']*)'\s*\]/g, '.$1')
    .replace(/[^\p{L}\d_$./?=[\]-]/gu, '');
