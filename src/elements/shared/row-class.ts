import { hasExpression, rowExpression } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/operators.js';
import type { Scope } from '../../core/template/scope.js';

/** Reads `row-class`. Here a name without braces is the class itself, and a false value is no class. */
export function rowClassReader(owner: Element, source: string | ((row: never) => unknown)): (scope: Scope) => string {
  if (typeof source === 'string' && !hasExpression(source)) return () => source;
  const evaluate = rowExpression(owner, 'row-class', source);
  return (scope) => toText(evaluate(scope) || '');
}
