// A hierarchical selection is an ordinary `RowKeySet` that holds every loaded node which is fully selected, branches
// included.
import { RowKeySet } from '../rows/row-key-set.js';
import type { TreeModel } from './model.js';
import type { TreeNode } from './node.js';

type Marked = Map<string, unknown>;

/** Marks each branch above `nodes` if all its children are marked, and unmarks it if not. The deepest go first. */
function reviewAbove<Data>(marked: Marked, nodes: Iterable<TreeNode<Data>>): void {
  const levels: (Set<TreeNode<Data>> | undefined)[] = [];
  const note = ({ parent }: TreeNode<Data>): unknown => parent && (levels[parent.level] ??= new Set()).add(parent);
  for (const node of nodes) note(node);
  for (let level = levels.length; level--;) {
    for (const branch of levels[level] ?? []) {
      if (branch.children!.every(({ key }) => marked.has(key))) marked.set(branch.key, branch.data);
      else marked.delete(branch.key);
      note(branch);
    }
  }
}

/**
 * Returns `marks` with some nodes and all below them marked or unmarked, and their ancestors updated. Nothing opens or
 * loads.
 */
export function markBranches<Data>(marks: RowKeySet, nodes: readonly TreeNode<Data>[], mark: boolean): RowKeySet {
  const marked: Marked = new Map(marks.rows);
  const done = new Set<TreeNode<Data>>();
  const tops: TreeNode<Data>[] = [];
  for (const node of nodes.toSorted((a, b) => a.level - b.level)) {
    if (done.has(node)) continue;
    tops.push(node);
    for (const each of [node, ...node.tree.descendants(node)]) {
      done.add(each);
      if (mark) marked.set(each.key, each.data);
      else marked.delete(each.key);
    }
  }
  reviewAbove(marked, tops);
  return new RowKeySet(marked);
}

/**
 * Returns `marks` made consistent: the children of a marked branch are marked, and so is a branch whose children all
 * are. Call it when the tree's `dataVersion` has changed, and on keys that an author gave. Keys of nodes that are not
 * loaded stay.
 */
export function settleMarks<Data>(tree: TreeModel<Data>, marks: RowKeySet): RowKeySet {
  if (!marks.rows.size) return marks;
  const nodes = [...marks.rows.keys()].flatMap((key) => tree.find(key) ?? []);
  return markBranches(marks, nodes, true);
}

/** Returns the keys of the branches that are not marked, but have a marked node below them. */
export function mixedKeys<Data>(tree: TreeModel<Data>, marks: RowKeySet): Set<string> {
  const mixed = new Set<string>();
  for (const key of marks.rows.keys()) {
    for (let above = tree.find(key)?.parent; above; above = above.parent) {
      if (marks.has(above.key) || mixed.has(above.key)) break;
      mixed.add(above.key);
    }
  }
  return mixed;
}
