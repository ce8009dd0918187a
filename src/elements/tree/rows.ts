import type { TreeNode } from '../../data/tree/node.js';

/** A node of the model. */
export type Item = TreeNode<unknown>;

/** Puts a tree's rows on screen. */
export interface Rows {
  /** Draws the rows. With `rewind` they are a new result, and the view scrolls back to the first row. */
  draw(nodes: readonly Item[], rewind?: boolean): void;
  /** Scrolls the row at an index into view, and returns its element. */
  reveal(at: number): HTMLElement | undefined;
  elementOf(node: Item): HTMLElement | undefined;
}

/** Returns the index of a node among the rows, or -1. A node from earlier data is matched by its key. */
export function indexOfNode(rows: readonly Item[], node: Item | undefined): number {
  if (!node) return -1;
  const { key } = node;
  const at = rows.indexOf(node);
  return at < 0 ? rows.findIndex((row) => row.key === key) : at;
}
