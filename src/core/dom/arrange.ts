import { place, rootOf } from './dom.js';
import { native } from './native.js';

/**
 * Puts `nodes` into `parent` in the given order. Other children stay, and the caller may remove them. The node that
 * holds the focus is never moved, since moving it could blur it.
 */
export function arrange(parent: Node, nodes: readonly Node[]): void {
  const wanted = new Set(nodes);
  const focused = native(rootOf(parent)).activeElement;
  let cursor: Node | null = native(parent).firstChild;
  for (const node of nodes) {
    while (cursor && !wanted.has(cursor)) cursor = native(cursor).nextSibling;
    if (node === cursor || (native(node).parentNode === parent && native(node).contains(focused)))
      cursor = native(node).nextSibling;
    else place(parent, node, cursor);
  }
}
