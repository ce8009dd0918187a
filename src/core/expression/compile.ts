import type jsep from 'jsep';
import type { Scope } from '../scope.js';
import { guarded, lookUp, member } from './access.js';
import { FUNCTIONS } from './functions.js';
import { BINARY, isTrue, UNARY } from './operators.js';
import { ExpressionError, MAX_DEPTH, parse, tooDeep, type Syntax } from './parse.js';

export type Evaluate = (scope: Scope) => unknown;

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

/**
 * Turns an expression, without its braces, into a function. Throws an `ExpressionError`.
 *
 * @param bare - Whether a name may also be a field of the scope's row.
 */
export function compile(source: string, bare = false): Evaluate {
  const keyOf = ({ computed, property }: jsep.MemberExpression, depth: number): Evaluate =>
    computed ? build(property, depth) : () => property.name;

  function call({ callee, arguments: list }: jsep.CallExpression, depth: number): Evaluate {
    const inputs = list.map((each) => build(each, depth));
    const invoke = (fn: unknown, self: unknown, name: unknown, scope: Scope): unknown => {
      if (typeof fn !== 'function') throw new Error(`${String(name)} is not a function. Give it to provide()`);
      const values = inputs.map((input) => input(scope));
      return guarded(Reflect.apply(fn, self, values));
    };
    if (callee.type === 'MemberExpression') {
      const object = build((callee as jsep.MemberExpression).object, depth);
      const key = keyOf(callee as jsep.MemberExpression, depth);
      return (scope) => {
        const self = object(scope);
        const name = String(key(scope));
        // An element's methods write markup and handlers, which would be a way to run script.
        return self == null ? undefined : invoke(!(self instanceof Node) && lookUp(self, name), self, name, scope);
      };
    }
    const name = String(callee.name ?? 'The value');
    if (name.startsWith('fn$')) {
      const fn = FUNCTIONS.get(name.slice(3));
      const written = name.replace('$', ':');
      if (!fn) throw new ExpressionError(`There is no function ${written}`, source.indexOf(written));
      return (scope) => invoke(fn, undefined, name, scope);
    }
    const fn = build(callee, depth);
    return (scope) => invoke(fn(scope), undefined, name, scope);
  }

  function build(expression: jsep.Expression | null, outer: number): Evaluate {
    const node = expression as Syntax | null;
    const depth = outer + 1;
    if (depth > MAX_DEPTH) throw tooDeep();
    switch (node?.type) {
      case 'Literal':
        return () => node.value;
      case 'Identifier':
        return variable(node.name, bare);
      case 'MemberExpression': {
        const object = build(node.object, depth);
        const key = keyOf(node, depth);
        return (scope) => member(object(scope), key(scope));
      }
      case 'CallExpression':
        return call(node, depth);
      case 'ArrayExpression': {
        const items = node.elements.map((item) => build(item, depth));
        return (scope) => items.map((item) => item(scope));
      }
      case 'UnaryExpression': {
        const operate = UNARY[node.operator]!;
        const operand = build(node.argument, depth);
        return (scope) => operate(operand(scope));
      }
      case 'BinaryExpression': {
        const left = build(node.left, depth);
        const right = build(node.right, depth);
        if (node.operator === '&&') return (scope) => isTrue(left(scope)) && isTrue(right(scope));
        if (node.operator === '||') return (scope) => isTrue(left(scope)) || isTrue(right(scope));
        if (node.operator === '??') return (scope) => left(scope) ?? right(scope);
        const operate = BINARY[node.operator]!;
        return (scope) => operate(left(scope), right(scope));
      }
      case 'ConditionalExpression': {
        const test = build(node.test, depth);
        const yes = build(node.consequent, depth);
        const no = build(node.alternate, depth);
        return (scope) => (isTrue(test(scope)) ? yes : no)(scope);
      }
      case 'ThisExpression':
        throw new ExpressionError('Unexpected "this"', source.indexOf('this'));
      default:
        throw new ExpressionError('Expected one value');
    }
  }

  return build(parse(source), 0);
}
