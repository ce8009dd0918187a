import type { TreeModel } from './model.js';

export type Children<Data> = Iterable<Data> | null | undefined;

/** Where the nodes of a tree come from. The callbacks are called no sooner than need be, and once for each node. */
export interface TreeStructure<Data = unknown> {
  roots(signal: AbortSignal): Children<Data> | PromiseLike<Children<Data>>;
  /**
   * The children that are at hand, or nothing if there are none or they are for `load` to get. A promise is waited
   * for; after the first, a search no longer asks for the children of closed nodes.
   */
  children(node: TreeNode<Data>): Children<Data> | PromiseLike<Children<Data>>;
  /** Whether a node is a branch. With no answer, `children` tells. */
  hasChildren?(node: TreeNode<Data>): boolean | undefined;
  /** Gets the children of a branch that has none at hand, once it is open. */
  load?(node: TreeNode<Data>, signal: AbortSignal): Children<Data> | PromiseLike<Children<Data>>;
  /** A key that no other node of the tree has. With none, the key is the parent's, a slash and the index: `0/2/1`. */
  key?(node: TreeNode<Data>): unknown;
}

/** One node, and the row that shows it. It lasts until the model is given new data. */
export class TreeNode<Data = unknown> {
  readonly tree: TreeModel<Data>;
  readonly data: Data;
  /** Nothing for a root. */
  readonly parent: TreeNode<Data> | undefined;
  /** From 0. */
  readonly level: number;
  /** Its place among its siblings in the data. */
  readonly index: number;
  /** Its place among the nodes that have been made, in `nodes.all`. */
  serial = -1;
  /** Its place among the siblings that are shown, from 1, as of the last `rows`. */
  position = 0;

  // The rest is the model's to write.
  /** Its children in the order of the data, once they have been read. */
  children: readonly TreeNode<Data>[] | undefined = undefined;
  /** Its children, filtered and sorted, and the arrangement that they are for. */
  shown: readonly TreeNode<Data>[] | undefined = undefined;
  arranged = 0;
  /** What `children` answered, until nodes are made of it. `null` if it had nothing. */
  found: readonly Data[] | null | undefined = undefined;
  /** The last search that found it or something below it, and the last that found something below it. */
  kept = 0;
  holds = 0;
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

  /** It is open, and its children are yet to come. */
  get loading(): boolean {
    return this.expanded && !this.tree.nodes.childrenOf(this) && !this.error;
  }

  /** It is open, and its children could not be had. */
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

/** Gives a node, and those above it that have none yet, the key that its place makes. */
function pathKey<Data>(node: TreeNode<Data>): string {
  const keyless: TreeNode<Data>[] = [];
  for (let each: typeof node.parent = node; each && each.id === undefined; each = each.parent) keyless.push(each);
  for (const each of keyless.reverse()) each.id = each.parent ? `${each.parent.id}/${each.index}` : each.index;
  return String(node.id);
}
