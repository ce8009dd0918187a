import type { TreeNode } from '../../data/tree/node.js';

/** A node of the model. */
export type Item = TreeNode<unknown>;

/** What puts a tree's rows on screen. */
export interface Rows {
  /** @param rewind - They are another result, which starts at its top. */
  draw(nodes: readonly Item[], rewind?: boolean): void;
  /** Brings the row at a place into view, and returns it. */
  reveal(at: number): HTMLElement | undefined;
  elementOf(node: Item): HTMLElement | undefined;
}

/** The place of a node among rows, or -1. It may be a node of earlier data, which is then known by its key. */
export function placeOf(rows: readonly Item[], node: Item | undefined): number {
  if (!node) return -1;
  const { key } = node;
  const at = rows.indexOf(node);
  return at < 0 ? rows.findIndex((row) => row.key === key) : at;
}
