import { MAX_DEPTH, MAX_NODES } from './limits.js';
import type { TreeNode } from './node.js';
import type { Nodes } from './nodes.js';

/** The visible rows of a tree from top to bottom. An array of nodes is such a list too. */
export interface RowList<Data = unknown> {
  readonly length: number;
  slice(start: number, end: number): TreeNode<Data>[];
  indexOf(node: TreeNode<Data>): number;
}

/**
 * Counts the visible rows below a node in the data itself, when the first `openLevels` levels of the tree are open.
 * Returns NaN if the data cannot be read that way, or is past a limit.
 */
export function countInData<Data>(nodes: Nodes<Data>, node: TreeNode<Data>, openLevels: number): number {
  let count = 0;
  const visit = (data: Data, level: number): void => {
    if (level >= openLevels || Number.isNaN(count)) return;
    const children = nodes.childrenInData(data);
    count += children && level < MAX_DEPTH && count <= MAX_NODES ? children.length : NaN;
    if (children?.length) for (const child of children) visit(child, level + 1);
  };
  visit(node.data, node.level);
  return count;
}

/** A branch's visible children, with the position of each among the visible rows below the branch. */
interface Level<Data> {
  children: readonly TreeNode<Data>[];
  /** This has one more entry than `children`, which is the number of rows below the branch. */
  starts: Uint32Array;
}

/** Lists the visible rows by the sizes of their subtrees, so that nodes are made only on the way to the rows that are read. */
export class CountedRows<Data> implements RowList<Data> {
  readonly #levels = new Map<TreeNode<Data>, Level<Data>>();

  /**
   * @param sizeOf - Returns the number of visible rows in a node's subtree, the node included.
   * @param childrenOf - Returns a node's children as they are shown.
   */
  constructor(
    private readonly top: TreeNode<Data>,
    readonly length: number,
    private readonly sizeOf: (node: TreeNode<Data>) => number,
    private readonly childrenOf: (node: TreeNode<Data>) => readonly TreeNode<Data>[],
  ) {}

  slice(start: number, end: number): TreeNode<Data>[] {
    const rows: TreeNode<Data>[] = [];
    /** Adds the rows below a branch. The range is relative to the branch's first child. */
    const addBelow = (branch: TreeNode<Data>, from: number, to: number): void => {
      const { children, starts } = this.#levelOf(branch);
      for (let at = lastAtOrBefore(starts, from); at < children.length && starts[at]! < to; at++) {
        const node = children[at]!;
        const firstChild = starts[at]! + 1;
        node.position = at + 1;
        if (starts[at]! >= from) rows.push(node);
        if (starts[at + 1]! > firstChild && firstChild < to) addBelow(node, from - firstChild, to - firstChild);
      }
    };
    addBelow(this.top, start, end);
    return rows;
  }

  indexOf(node: TreeNode<Data>): number {
    let position = -1;
    for (const each of node.path) {
      if (each.parent && this.sizeOf(each.parent) === 1) return -1;
      const { children, starts } = this.#levelOf(each.parent ?? this.top);
      const at = children.indexOf(each);
      if (at < 0) return -1;
      position += starts[at]! + 1;
    }
    return position;
  }

  #levelOf(branch: TreeNode<Data>): Level<Data> {
    let level = this.#levels.get(branch);
    if (!level) {
      const children = this.childrenOf(branch);
      const starts = new Uint32Array(children.length + 1);
      children.forEach((child, at) => {
        starts[at + 1] = starts[at]! + this.sizeOf(child);
      });
      level = { children, starts };
      this.#levels.set(branch, level);
    }
    return level;
  }
}

/** Returns the index of the last number in an ascending list that is at most `value`, or 0 if there is none. */
function lastAtOrBefore(numbers: Uint32Array, value: number): number {
  let low = 0;
  let high = numbers.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (numbers[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
