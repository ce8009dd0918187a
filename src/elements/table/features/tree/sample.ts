import type { TreeModel } from '../../../../data/tree/model.js';
import type { TreeNode } from '../../../../data/tree/node.js';
import { DRAW_ALL } from '../../api/viewport.js';

/** The most siblings to sample in one branch, so that a wide level leaves room for the levels below it. */
const PER_BRANCH = 30;

export interface Sample {
  /** The rows come from several levels, because only the leaves may have a certain field. */
  rows: unknown[];
  /** The whole tree is known to be small enough to draw. */
  small: boolean;
}

/**
 * Samples a few hundred nodes, depth first.
 *
 * @param unread - Whether the sample may read branches that have not been read yet.
 */
export function sampleOf({ nodes, top }: TreeModel, unread: boolean): Sample {
  const rows: unknown[] = [];
  let count = 0;
  const stack: TreeNode[] = [top];
  for (let node; rows.length < DRAW_ALL && (node = stack.pop());) {
    if (node !== top) rows.push(node.data);
    const children = unread || node === top ? nodes.childrenOf(node) : node.children;
    count += children?.length ?? Infinity;
    // While the tree may still prove small, every node must be counted.
    const taken = count > DRAW_ALL ? children?.slice(0, PER_BRANCH) : children;
    stack.push(...(taken ?? []).toReversed());
  }
  return { rows, small: count < DRAW_ALL };
}
