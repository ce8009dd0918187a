import { ancestry } from './dom.js';
import { native } from './native.js';

/**
 * Returns true if `a` comes before `b` in the page. Unlike `compareDocumentPosition`, this works across shadow roots.
 */
export function precedes(a: Node, b: Node): boolean {
  const [left, right] = [a, b].map((node) => ancestry(node).reverse()) as [Node[], Node[]];
  const fork = left.findIndex((node, at) => node !== right[at]);
  if (fork < 0) return a !== b;
  const [mine, other] = [left[fork]!, right[fork]];
  if (!other || other instanceof ShadowRoot) return false;
  return (
    mine instanceof ShadowRoot || !!(native(mine).compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING)
  );
}
