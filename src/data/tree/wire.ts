// How a tree gets children from its `src`. `GET src` answers with the roots, and `GET src?parent=KEY` with the children
// of that node: a JSON array, or `{ "rows": […] }`. A row with `"hasChildren": true` or `"leaf": false`, and with no
// children in it, is a branch to load when it opens.

/** Where the children of the node with that key are. */
export function childrenUrl(src: string, base: string, key: string): URL {
  const url = new URL(src, base);
  url.searchParams.set('parent', key);
  return url;
}

/** What a row says of itself: that it is a branch, that it is not, or nothing. */
export function declaresChildren(row: unknown): boolean | undefined {
  const { hasChildren, leaf } = (row ?? {}) as { hasChildren?: unknown; leaf?: unknown };
  // Databases without a boolean type give 0 and 1.
  if (typeof hasChildren === 'boolean' || typeof hasChildren === 'number') return !!hasChildren;
  return typeof leaf === 'boolean' || typeof leaf === 'number' ? !leaf : undefined;
}
