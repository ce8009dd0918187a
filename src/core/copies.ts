import { within } from './tree.js';

/** Copies of the author's nodes, for where they must show twice or cannot be slotted. Ids stay with the originals. */
export function copiesOf(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node instanceof Comment) return [];
    const copy = node.cloneNode(true);
    if (copy instanceof Element) for (const each of within(copy, '[id]')) each.removeAttribute('id');
    return copy;
  });
}

/** Whether nodes show anything. */
export const hasContent = (nodes: readonly Node[]): boolean =>
  nodes.some((node) => node instanceof Element || (node instanceof Text && !!node.data.trim()));
