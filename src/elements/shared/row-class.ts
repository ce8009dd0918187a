import { hasExpression, rowExpression } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/conversions.js';
import type { Scope } from '../../core/template/scope.js';

/** Compiles `row-class`. Text without braces is the class name itself, and a falsy value gives no class. */
export function rowClassReader(owner: Element, source: string | ((row: never) => unknown)): (scope: Scope) => string {
  if (typeof source === 'string' && !hasExpression(source)) return () => source;
  const evaluate = rowExpression(owner, 'row-class', source);
  return (scope) => toText(evaluate(scope) || '');
}
