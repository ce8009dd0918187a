import type { GridFeature } from '../api/grid-feature.js';

/**
 * Returns a comparison that puts a table's feature tags first, in the order of the page, and keeps the order of the
 * others. A tag in another tree, such as the default paginator, counts among the others, because WebKit gives no
 * consistent order across trees.
 */
export function inPageOrder(table: Node): (a: GridFeature, b: GridFeature) => number {
  const isTag = (each: unknown): each is Node => each instanceof Node && each.getRootNode() === table.getRootNode();
  return (a, b) => {
    // Comparing positions walks the siblings, which adds up in a table with many columns.
    if (a instanceof Element && a.previousElementSibling === b && isTag(a)) return 1;
    if (isTag(a) && isTag(b)) return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
    return Number(isTag(b)) - Number(isTag(a));
  };
}
