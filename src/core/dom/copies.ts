import { within } from './dom.js';
import { native } from './native.js';

/**
 * Copies the author's nodes, for content that must show twice or cannot be slotted. The copies have no ids and no field
 * names, so they do not clash with the originals.
 */
export function copiesOf(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node instanceof Comment) return [];
    const copy = native(node).cloneNode(true);
    if (!(copy instanceof Element)) return copy;
    native(copy).removeAttribute('slot');
    for (const each of within(copy, '[id]')) native(each).removeAttribute('id');
    for (const each of within(copy, ':enabled[name]')) native(each).removeAttribute('name');
    return copy;
  });
}

/** Returns true if the nodes include an element, or text that is not blank. */
export const hasContent = (nodes: readonly Node[]): boolean =>
  nodes.some((node) => node instanceof Element || (node instanceof Text && !!node.data.trim()));
