import { runWhole, type PausableWork } from '../slices.js';
import { descend } from './descend.js';
import { Expansion, type ExpansionState } from './expansion.js';
import type { TreeNode, TreeStructure } from './node.js';
import { Nodes } from './nodes.js';

export type NodeTest<Data> = (node: TreeNode<Data>) => boolean;
/** Returns siblings in the order to show them in. It must not change the list that it is given. */
export type SiblingOrder<Data> = (siblings: readonly TreeNode<Data>[]) => readonly TreeNode<Data>[];

/**
 * A tree as the flat list of its visible rows.
 *
 * Bad data throws nothing: its branch gets an `error`, and the tree's own `error` tells of a cycle, a duplicate key
 * or a limit. To draw, read `rows`, pass those that go on screen to `demand`, and look at `error`.
 *
 * Under a filter the rows are the matches and their ancestors, which are open. A match with no match below it is
 * closed, and opens to show all its children. What is toggled meanwhile is forgotten with the filter. Only nodes at
 * hand are searched.
 */
export class TreeModel<Data = unknown> {
  /** The nodes of the present data. */
  nodes: Nodes<Data>;
  /** Goes up whenever `rows`, or the state of a row, may have changed. */
  version = 0;
  /** Goes up when there are other nodes: new data, or children that have arrived. */
  dataVersion = 0;

  readonly #expansion = new Expansion();
  /** What was toggled under the present filter. */
  readonly #toggled = new Map<string, boolean>();
  readonly #settled: (node: TreeNode<Data>) => void;
  #structure: TreeStructure<Data>;
  #test?: NodeTest<Data>;
  #order?: SiblingOrder<Data>;
  #search = 1;
  /** The last search that was begun, the last that ended, and how many nodes the former has kept. */
  #begun = 0;
  #searched = 0;
  #kept = 0;
  #arrangement = 1;
  #rows?: readonly TreeNode<Data>[];

  /** @param loaded - Is told when the children of a node, or of `top`, have arrived or failed to. Draw again then. */
  constructor(structure: TreeStructure<Data>, loaded?: (node: TreeNode<Data>) => void) {
    this.#structure = structure;
    this.#settled = (node) => {
      this.#grown();
      loaded?.(node);
    };
    this.nodes = new Nodes(this, structure, this.#settled);
  }

  /** The node above the roots. It is no row, and no node's `parent`. */
  get top(): TreeNode<Data> {
    return this.nodes.top;
  }

  /** The roots are yet to come. */
  get loading(): boolean {
    return !this.nodes.childrenOf(this.top) && !this.top.error;
  }

  /** Why the roots could not be had, or why the data that has been read so far is no tree. */
  get error(): Error | undefined {
    return this.top.error ?? this.nodes.fault;
  }

  /** The visible rows, from top to bottom. It is the same array until something changes. */
  get rows(): readonly TreeNode<Data>[] {
    return this.#rows ?? runWhole(this.arrange());
  }

  /** Whether `rows` is yet to be worked out, and may be all the nodes that there are. */
  get isCostly(): boolean {
    return !this.#rows && !this.#test && this.#expansion.levels === Infinity;
  }

  get expansion(): ExpansionState {
    return this.#expansion.state;
  }

  set expansion(state: Partial<ExpansionState>) {
    this.#expansion.state = state;
    this.#changed();
  }

  /** Reads the data anew. Expansion, filter and order stay; loads under way are dropped. */
  reset(structure: TreeStructure<Data> = this.#structure): void {
    this.nodes.pause();
    this.nodes = new Nodes(this, (this.#structure = structure), this.#settled);
    this.#grown();
  }

  /** Abandons the loads under way, as on disconnection. `demand` starts them again. */
  pause(): void {
    this.nodes.pause();
    this.#changed();
  }

  /** The node with that key, if it is at hand. It may have to read the whole tree, once. */
  find(key: string): TreeNode<Data> | undefined {
    return this.nodes.find(key);
  }

  /** The nodes at hand below a node, or all of them, each before its children. The filter and the order do not count. */
  descendants(node: TreeNode<Data> = this.top): TreeNode<Data>[] {
    const found: TreeNode<Data>[] = [];
    runWhole(this.nodes.walk(node, (each) => found.push(each)));
    return found;
  }

  /** @param same - It is the filter that there was, made anew, so what was toggled under it stays. */
  filter(test: NodeTest<Data> | undefined, same = false): void {
    this.#test = test;
    if (!same) this.#toggled.clear();
    this.#search++;
    this.#arrangement++;
    this.#changed();
  }

  sort(order: SiblingOrder<Data> | undefined): void {
    this.#order = order;
    this.#arrangement++;
    this.#changed();
  }

  isExpanded(node: TreeNode<Data>): boolean {
    if (this.#test && this.#begun !== this.#search) runWhole(this.#find());
    const open = this.#test
      ? ((this.#toggled.size ? this.#toggled.get(node.key) : undefined) ?? node.holds === this.#search)
      : this.#expansion.has(node);
    return open && !node.leaf;
  }

  /** Opens a branch, and loads its children if need be. One that failed is tried again. Returns whether it was closed. */
  expand(node: TreeNode<Data>): boolean {
    if (node.leaf) return false;
    const changed = this.#set(node, true);
    this.retry(node);
    return changed;
  }

  /** Returns whether it was open. */
  collapse(node: TreeNode<Data>): boolean {
    return this.#set(node, false);
  }

  /** Opens a branch, and leaves it to `demand` to load its children. Returns whether it was closed. */
  open(node: TreeNode<Data>): boolean {
    return this.#set(node, true);
  }

  /** Has a node that is not at hand be open, or closed, when it comes. */
  preset(key: string, open: boolean): void {
    this.#expansion.exceptions.set(key, open);
    this.#changed();
  }

  /** Opens every branch, also those that come later. It loads nothing: `demand` does, for the rows on screen. */
  expandAll(): void {
    this.#expansion.reset(Infinity);
    this.#toggled.clear();
    this.#changed();
  }

  collapseAll(): void {
    this.#expansion.reset(0);
    this.#toggled.clear();
    if (this.#test) for (const node of this.allRows()) if (node.children?.length) this.#toggled.set(node.key, false);
    this.#changed();
  }

  /** Starts to load the children that these rows are waiting for. */
  demand(rows: Iterable<TreeNode<Data>>): void {
    for (const row of rows) if (row.loading) this.nodes.load(row);
  }

  /** Asks again for the children of a node that failed, or for the roots. */
  retry(node: TreeNode<Data> = this.top): void {
    if (node.error) {
      this.nodes.forgive(node);
      this.#grown();
    }
    this.nodes.load(node);
  }

  /** The rows that there would be with every branch at hand open. Under a filter, the matches and their ancestors. */
  allRows(): TreeNode<Data>[] {
    const search = this.#test && (runWhole(this.#find()), this.#search);
    return runWhole(this.#flatten((node) => (search ? node.holds === search : this.nodes.atHand(node).length > 0)));
  }

  /** Works out `rows` in steps, for a caller that must not block. After a change in a pause, it starts over. */
  *arrange(): PausableWork<readonly TreeNode<Data>[]> {
    while (!this.#rows) {
      const steps = this.#visible();
      for (const seen = this.version; seen === this.version && !this.#rows;) {
        const step = steps.next();
        if (step.done) this.#rows = step.value;
        else yield;
      }
    }
    return this.#rows;
  }

  /**
   * The first `size` rows, in a pause of `arrange`, if they can be told yet. Until a search has ended, their
   * `setSize` counts only what it has found.
   */
  previewRows(size: number): TreeNode<Data>[] | undefined {
    const searching = this.#test && this.#searched !== this.#search;
    if (searching && (this.#order || this.#begun !== this.#search || this.#kept < size)) return undefined;
    const rows: TreeNode<Data>[] = [];
    const steps = this.#flatten((node) => rows.length < size && node.expanded, rows);
    while (rows.length < size && !steps.next().done);
    return rows.slice(0, size);
  }

  *#visible(): PausableWork<TreeNode<Data>[]> {
    yield* this.#find();
    return yield* this.#flatten((node) => this.isExpanded(node));
  }

  /** Marks the matches and their ancestors. Each ancestor is marked once, so that the depth costs nothing. */
  *#find(): PausableWork {
    const test = this.#test;
    const search = this.#search;
    if (!test || this.#searched === search) return;
    if (this.#begun !== search) this.#kept = 0;
    this.#begun = this.top.holds = search;
    yield* this.nodes.walk(this.top, (node) => {
      if (!test(node)) return;
      for (let each: typeof node.parent = node; each && each.kept !== search; each = each.parent) {
        each.kept = search;
        if (each.parent) each.parent.holds = search;
        this.#kept++;
      }
    });
    this.#searched = search;
  }

  *#flatten(opens: NodeTest<Data>, rows: TreeNode<Data>[] = []): PausableWork<TreeNode<Data>[]> {
    yield* descend(this.#shown(this.top), (node, position) => {
      node.position = position;
      rows.push(node);
      return opens(node) ? this.#shown(node) : undefined;
    });
    return rows;
  }

  #shown(node: TreeNode<Data>): readonly TreeNode<Data>[] {
    if (node.arranged === this.#arrangement) return node.shown!;
    let children = this.nodes.childrenOf(node);
    if (!children) return [];
    const search = this.#search;
    if (this.#test && node.holds === search) children = children.filter(({ kept }) => kept === search);
    node.shown = this.#order && children.length > 1 ? this.#order(children) : children;
    if (!this.#test || this.#searched === search) node.arranged = this.#arrangement;
    return node.shown;
  }

  #set(node: TreeNode<Data>, open: boolean): boolean {
    if (node.leaf || node.expanded === open) return false;
    if (this.#test) this.#toggled.set(node.key, open);
    else this.#expansion.set(node, open);
    this.#changed();
    return true;
  }

  #grown(): void {
    this.dataVersion++;
    if (this.#test) {
      this.#search++;
      this.#arrangement++;
    }
    this.#changed();
  }

  #changed(): void {
    this.version++;
    this.#rows = undefined;
  }
}
