// Fills in the message of a constraint, as Bean Validation does.
import { compile } from '../../core/template/expression/compile.js';
import type { Settings } from './constraint-tests.js';

/** A bundle's text may name further keys. This limit ends a key that names itself. */
const MAX_DEPTH = 8;

/** Matches an escape, a doubled apostrophe, or a term in braces. A `$` before a term makes it an expression. */
const PIECE = /\\([\\{}$])|''|(\$?)\{([^{}]*)\}/g;

/** Works like `java.util.Formatter` for `%s`, `%d` and `%f`, with a position, a width, a precision and `-`, `0` or `,`. */
function format(pattern: string, ...values: unknown[]): string {
  let next = 0;
  const specifier = /%(?:(\d+)\$)?([-0,]*)(\d*)(?:\.(\d+))?(.)/g;
  return pattern.replace(specifier, (_, position, flags: string, width, precision, kind: string) => {
    if (kind === '%') return '%';
    if (!'sdf'.includes(kind)) throw new Error(`%${kind} is not supported`);
    const value = values[position ? position - 1 : next++];
    const digits = kind === 'f' ? Number(precision ?? 6) : 0;
    const options = { useGrouping: flags.includes(','), minimumFractionDigits: digits, maximumFractionDigits: digits };
    const text = kind === 's' ? String(value).slice(0, precision) : Number(value).toLocaleString('en', options);
    if (flags.includes('-')) return text.padEnd(width);
    return flags.includes('0')
      ? text.replace(/[^-]+/, (rest) => rest.padStart(width - text.length + rest.length, '0'))
      : text.padStart(width);
  });
}

/** Returns the text of an expression. One that fails, or that names something unknown, has none. */
function evaluate(expression: string, variables: Settings): string | undefined {
  try {
    const value = compile(expression)({ variables: { ...variables, formatter: { format } } });
    return value === undefined ? undefined : String(value ?? '');
  } catch {
    return undefined;
  }
}

/**
 * Replaces `{key}` with a bundle's text, `{min}` with an element of the constraint, and `${…}` with the result of an
 * expression. A value is never searched for further terms, and a term that cannot be resolved stays as it is.
 */
export function interpolate(
  message: string,
  variables: Settings,
  lookUp: (key: string) => string | undefined,
  depth = 0,
): string {
  return message.replace(PIECE, (whole, escaped: string | undefined, dollar: string, term?: string) => {
    if (term === undefined) return escaped ?? "'";
    const name = term.trim();
    const bundled = depth < MAX_DEPTH ? lookUp(name) : undefined;
    if (bundled !== undefined) return dollar + interpolate(bundled, variables, lookUp, depth + 1);
    const isVariable = Object.hasOwn(variables, name);
    // Elements come before expressions, so `${value}` is a dollar sign and the element `value`.
    if (isVariable) return (name === 'validatedValue' ? '' : dollar) + String(variables[name] ?? '');
    return (dollar ? evaluate(term, variables) : undefined) ?? whole;
  });
}
