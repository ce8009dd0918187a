import type { TreeModel } from './model.js';

export type Children<Data> = Iterable<Data> | null | undefined;

/** Says where the nodes of a tree come from. The callbacks are called as late as possible, and once for each node. */
export interface TreeStructure<Data = unknown> {
  roots(signal: AbortSignal): Children<Data> | PromiseLike<Children<Data>>;
  /**
   * Returns a node's children, or nothing if it has none or `load` must fetch them. A promise is awaited. Once this has
   * returned a promise, a search no longer asks for the children of closed nodes.
   */
  children(node: TreeNode<Data>): Children<Data> | PromiseLike<Children<Data>>;
  /**
   * Reads the children straight from a node's data, and must agree with `children` and `hasChildren`. It returns an
   * empty array for a leaf, and nothing if it cannot tell. With it, rows can be counted without making their nodes.
   */
  childrenInData?(data: Data): readonly Data[] | undefined;
  /** Tells whether a node is a branch. If it returns nothing, `children` decides. */
  hasChildren?(node: TreeNode<Data>): boolean | undefined;
  /** Fetches the children of a branch that has none in its data, once the branch is open. */
  load?(node: TreeNode<Data>, signal: AbortSignal): Children<Data> | PromiseLike<Children<Data>>;
  /** Returns a key that no other node has. By default a key is the parent's, a slash and the index, as in `0/2/1`. */
  key?(node: TreeNode<Data>): unknown;
}

/** One node of a tree, which is also the row that shows it. It lasts until the model gets new data. */
export class TreeNode<Data = unknown> {
  readonly tree: TreeModel<Data>;
  readonly data: Data;
  /** A root has no parent. */
  readonly parent: TreeNode<Data> | undefined;
  /** The roots have level 0. */
  readonly level: number;
  /** The node's position among its siblings in the data. */
  readonly index: number;
  /** The node's position in `nodes.all`. */
  serial = -1;
  /** The node's position among the siblings that are shown, from 1, as of the last time that its row was read. */
  position = 0;

  // Only the model writes the members from here on.
  /** The children in the order of the data, once they have been read. */
  children: readonly TreeNode<Data>[] | undefined = undefined;
  /** The children as they are filtered and sorted. `arranged` says for which of the model's arrangements. */
  shown: readonly TreeNode<Data>[] | undefined = undefined;
  arranged = 0;
  /** The data of the children, until nodes are made for them. It is `null` once there is nothing left to make. */
  found: readonly Data[] | null | undefined = undefined;
  /** The id of the last `NodeSearch` that matched the node or one below it, and of the last that matched one below it. */
  keptBy = 0;
  holdsMatchOf = 0;
  id: string | number | undefined = undefined;

  constructor(tree: TreeModel<Data>, data: Data, parent: TreeNode<Data> | undefined, level: number, index: number) {
    this.tree = tree;
    this.data = data;
    this.parent = parent;
    this.level = level;
    this.index = index;
  }

  get key(): string {
    return String(this.id ?? pathKey(this));
  }

  /** The number of siblings that are shown, itself included, as of the last `rows`. */
  get setSize(): number {
    return (this.parent ?? this.tree.top).shown?.length ?? 0;
  }

  get leaf(): boolean {
    return this.tree.nodes.isLeaf(this);
  }

  get expanded(): boolean {
    return this.tree.isExpanded(this);
  }

  /** Whether the branch is open and its children are still loading. */
  get loading(): boolean {
    return this.expanded && !this.tree.nodes.childrenOf(this) && !this.error;
  }

  /** Whether the branch is open and its children could not be loaded. */
  get failed(): boolean {
    return !!this.error && this.expanded;
  }

  get error(): Error | undefined {
    return this.tree.nodes.errorOf(this);
  }

  /** The nodes from its root down to itself. */
  get path(): TreeNode<Data>[] {
    const path: TreeNode<Data>[] = [this];
    for (let node = this.parent; node; node = node.parent) path.push(node);
    return path.reverse();
  }
}

/** Gives a node, and those of its ancestors that have none yet, a key that is made from its position. */
function pathKey<Data>(node: TreeNode<Data>): string {
  const keyless: TreeNode<Data>[] = [];
  for (let each: typeof node.parent = node; each && each.id === undefined; each = each.parent) keyless.push(each);
  for (const each of keyless.reverse()) each.id = each.parent ? `${each.parent.id}/${each.index}` : each.index;
  return String(node.id);
}
