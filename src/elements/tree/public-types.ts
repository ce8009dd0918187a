/** The request that a tree passes to its `dataProvider`. Without a `parentKey`, it asks for the roots. */
export interface TreeQuery {
  /** The node whose children are wanted. */
  parent?: unknown;
  parentKey?: string;
  /** Is aborted when the answer is no longer needed. */
  signal: AbortSignal;
}

/** Nodes, either as an array or in the `{ rows }` form that a server sends. */
export type TreeRows = readonly unknown[] | { rows: readonly unknown[] };

/** Gives a tree its roots and the children of its branches, in place of `src`. */
export type TreeDataProvider = (query: TreeQuery) => TreeRows | Promise<TreeRows>;

/** The `detail` of a toggle in a tree. */
export interface TreeToggleDetail {
  rowKey: string;
  /** The node's data or, in a static tree, its `x-tree-node`. */
  row: unknown;
  /** Whether the node is open after the toggle. */
  expanded: boolean;
}

/** The `detail` of a change of a tree's selection. */
export interface TreeSelectionDetail {
  /** The selected keys after the change. */
  rowKeys: string[];
  oldRowKeys: string[];
  /** The data of those selected nodes that have been loaded. */
  rows: unknown[];
}
