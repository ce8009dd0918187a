import { within } from './dom.js';
import { native } from './native.js';

/** Copies of the author's nodes, for where they must show twice or cannot be slotted. Ids, and the names of fields, stay with the originals. */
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

/** Whether nodes show anything. */
export const hasContent = (nodes: readonly Node[]): boolean =>
  nodes.some((node) => node instanceof Element || (node instanceof Text && !!node.data.trim()));
