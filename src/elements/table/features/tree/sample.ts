import type { TreeModel } from '../../../../data/tree/model.js';
import type { TreeNode } from '../../../../data/tree/node.js';
import { DRAW_ALL } from '../../api/viewport.js';

/** The siblings to look at in one branch, so that a wide level leaves room for those below it. */
const PER_BRANCH = 30;

export interface Sample {
  /** Rows of several levels, since a field may be one of the leaves alone. */
  rows: unknown[];
  /** The whole tree is known to be small enough to draw. */
  small: boolean;
}

/**
 * Looks at a few hundred nodes, depth first.
 *
 * @param unread - Whether branches that have not been read yet may be.
 */
export function sampleOf({ nodes, top }: TreeModel, unread: boolean): Sample {
  const rows: unknown[] = [];
  let count = 0;
  const stack: TreeNode[] = [top];
  for (let node; rows.length < DRAW_ALL && (node = stack.pop());) {
    if (node !== top) rows.push(node.data);
    const children = unread || node === top ? nodes.childrenOf(node) : node.children;
    count += children?.length ?? Infinity;
    // Of a tree that may yet prove small, every node counts.
    const taken = count > DRAW_ALL ? children?.slice(0, PER_BRANCH) : children;
    stack.push(...(taken ?? []).toReversed());
  }
  return { rows, small: count < DRAW_ALL };
}
