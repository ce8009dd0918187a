import { runWhole, type PausableWork } from '../slices.js';
import { CountedRows, countInData, type RowList } from './counted-rows.js';
import { descend } from './descend.js';
import { Expansion, type ExpansionState } from './expansion.js';
import { MAX_NODES } from './limits.js';
import type { TreeNode, TreeStructure } from './node.js';
import { Nodes } from './nodes.js';
import { DataSearch, NodeSearch, type Search } from './search.js';

/** Counting cannot pause, and visits each visible node that has been made. Beyond this many, rows are listed instead. */
const MAX_COUNTED_NODES = 20_000;

export type NodeTest<Data> = (node: TreeNode<Data>) => boolean;
/** Returns siblings in the order to show them in. It must not change the list that it is given. */
export type SiblingOrder<Data> = (siblings: readonly TreeNode<Data>[]) => readonly TreeNode<Data>[];

/**
 * Presents a tree as the flat list of its visible rows.
 *
 * Bad data throws no exception. The branch gets an `error`, and the tree's own `error` reports a cycle, a duplicate key
 * or a limit. To draw the tree, read its rows, pass those that go on screen to `demand`, and check `error`.
 *
 * Under a filter, the rows are the matches and their ancestors, which are open. A match with no match below it is
 * closed, and opens to show all its children. Whatever is toggled meanwhile is forgotten with the filter. Only loaded
 * nodes are searched.
 */
export class TreeModel<Data = unknown> {
  /** The nodes of the present data. */
  nodes: Nodes<Data>;
  /** Goes up whenever `rows`, or the state of a row, may have changed. */
  version = 0;
  /** Goes up when there are other nodes: new data, or children that have arrived. */
  dataVersion = 0;

  readonly #expansion = new Expansion();
  /** The branches that were opened or closed under the present filter, by key. */
  readonly #toggled = new Map<string, boolean>();
  readonly #settled: (node: TreeNode<Data>) => void;
  #structure: TreeStructure<Data>;
  #test?: NodeTest<Data>;
  #dataTest?: (data: Data) => boolean;
  #search?: Search<Data>;
  #order?: SiblingOrder<Data>;
  /** Goes up when the siblings that are shown, or their order, may have changed. */
  #arrangement = 1;
  #rows?: readonly TreeNode<Data>[];
  #rowList?: RowList<Data>;
  #hasUnloadedBranch?: boolean;

  /** @param loaded - Is called when the children of a node, or the roots, have arrived or failed to. Draw again then. */
  constructor(structure: TreeStructure<Data>, loaded?: (node: TreeNode<Data>) => void) {
    this.#structure = structure;
    this.#settled = (node) => {
      this.#grown();
      loaded?.(node);
    };
    this.nodes = new Nodes(this, structure, this.#settled);
  }

  /** A node that stands above the roots. It is not a row, and it is not any node's `parent`. */
  get top(): TreeNode<Data> {
    return this.nodes.top;
  }

  /** Whether the roots are still loading. */
  get loading(): boolean {
    return !this.nodes.childrenOf(this.top) && !this.top.error;
  }

  /** The reason why the roots could not be loaded, or why the data that has been read so far is not a tree. */
  get error(): Error | undefined {
    return this.top.error ?? this.nodes.fault;
  }

  /** The visible rows, from top to bottom. It is the same array until something changes. */
  get rows(): readonly TreeNode<Data>[] {
    return this.#rows ?? runWhole(this.arrange());
  }

  /** Whether working out the rows would have to make every node of the tree. */
  get isCostly(): boolean {
    return !this.#rows && !this.#test && this.#expansion.levels === Infinity && !this.#canCount;
  }

  /** Whether a filter is set, and could not search some branches because they are not loaded. */
  get isSearchedInPart(): boolean {
    if (!this.#search?.ended) return false;
    this.#hasUnloadedBranch ??= this.nodes.hasUnloadedBranch();
    return this.#hasUnloadedBranch;
  }

  get expansion(): ExpansionState {
    return this.#expansion.state;
  }

  set expansion(state: Partial<ExpansionState>) {
    this.#expansion.state = state;
    this.#changed();
  }

  /** Reads the data again. The expansion, the filter and the order stay, and loads that are under way are dropped. */
  reset(structure: TreeStructure<Data> = this.#structure): void {
    this.nodes.pause();
    this.#structure = structure;
    this.nodes = new Nodes(this, structure, this.#settled);
    this.#grown();
  }

  /** Abandons the loads under way, as on disconnection. `demand` starts them again. */
  pause(): void {
    this.nodes.pause();
    this.#changed();
  }

  /** Returns the node with a key, if it is loaded. The first call may have to read the whole tree. */
  find(key: string): TreeNode<Data> | undefined {
    return this.nodes.find(key);
  }

  /**
   * Returns the loaded nodes below a node, or all of them, each before its children. The filter and the order do not
   * apply.
   */
  descendants(node: TreeNode<Data> = this.top): TreeNode<Data>[] {
    const found: TreeNode<Data>[] = [];
    runWhole(this.nodes.walk(node, (each) => found.push(each)));
    return found;
  }

  /**
   * @param same - The filter is the same one, compiled again. What was toggled under it then stays.
   * @param dataTest - The same test for a node's data. With it, the search may not have to make the nodes.
   */
  filter(test: NodeTest<Data> | undefined, same = false, dataTest?: (data: Data) => boolean): void {
    this.#test = test;
    this.#dataTest = dataTest;
    if (!same) this.#toggled.clear();
    this.#restartSearch();
    this.#changed();
  }

  sort(order: SiblingOrder<Data> | undefined): void {
    this.#order = order;
    this.#arrangement++;
    this.#changed();
  }

  isExpanded(node: TreeNode<Data>): boolean {
    if (this.#search && !this.#search.begun) runWhole(this.#find());
    const open = this.#search
      ? ((this.#toggled.size ? this.#toggled.get(node.key) : undefined) ?? this.#search.holdsMatch(node))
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

  /** Closes a branch. Returns whether it was open. */
  collapse(node: TreeNode<Data>): boolean {
    return this.#set(node, false);
  }

  /** Opens a branch, and leaves it to `demand` to load its children. Returns whether it was closed. */
  open(node: TreeNode<Data>): boolean {
    return this.#set(node, true);
  }

  /** Sets whether a node that is not loaded yet will be open when it arrives. */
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
      this.nodes.clearError(node);
      this.#grown();
    }
    this.nodes.load(node);
  }

  /**
   * Returns the rows as they would be with every loaded branch open. Under a filter, they are the matches and their
   * ancestors.
   */
  allRows(): TreeNode<Data>[] {
    runWhole(this.#find());
    const search = this.#search;
    return runWhole(this.#flatten((node) => search?.holdsMatch(node) ?? this.nodes.loaded(node).length > 0));
  }

  /** Works out `rows` in steps, for a caller that must not block. After a change in a pause, it starts over. */
  *arrange(): PausableWork<readonly TreeNode<Data>[]> {
    while (!this.#rows) {
      const rows = yield* this.#untilChanged(this.#visible());
      this.#rows ??= rows;
    }
    return this.#rows;
  }

  /** Works out the visible rows as `arrange` does, but only counts them where the data allows that. */
  *rowList(): PausableWork<RowList<Data>> {
    while (!this.#rowList) {
      const rows = yield* this.#untilChanged(this.#countedOrListed());
      this.#rowList ??= rows;
    }
    return this.#rowList;
  }

  /**
   * Returns the first `size` rows during a pause of `arrange` or `rowList`, if they are known yet. Until a search has
   * ended, their `setSize` counts only what it has found.
   */
  previewRows(size: number): TreeNode<Data>[] | undefined {
    const search = this.#search;
    if (search && !search.ended && (this.#order || search.keptCount < size)) return undefined;
    const rows: TreeNode<Data>[] = [];
    const steps = this.#flatten((node) => rows.length < size && node.expanded, rows);
    while (rows.length < size && !steps.next().done);
    return rows.slice(0, size);
  }

  /** Runs work, and abandons it if the tree changes or another caller lists the rows during a pause. */
  *#untilChanged<Result>(steps: PausableWork<Result>): PausableWork<Result | undefined> {
    const [version, rows] = [this.version, this.#rows];
    while (version === this.version && rows === this.#rows) {
      const step = steps.next();
      if (step.done) return step.value;
      yield;
    }
    return undefined;
  }

  *#countedOrListed(): PausableWork<RowList<Data>> {
    yield* this.#find();
    return this.#rows ?? this.#count() ?? (yield* this.arrange());
  }

  /** Whether the data alone tells how many rows are visible below each node whose children have not been made. */
  get #canCount(): boolean {
    const { nodes } = this;
    if (!nodes.isReadableFromData || nodes.all.length > MAX_COUNTED_NODES) return false;
    if (this.#search && !(this.#search instanceof DataSearch)) return false;
    const toggled = this.#search ? this.#toggled : this.#expansion.exceptions;
    return [...toggled.keys()].every((key) => nodes.isMade(key));
  }

  #count(): RowList<Data> | undefined {
    const { nodes, top } = this;
    const roots = this.#kept(top, nodes.loaded(top));
    if (!this.#canCount) return undefined;
    const search = this.#search as DataSearch<Data> | undefined;
    const { levels } = this.#expansion;
    // A node that has not been made cannot have been toggled, so its subtree has the size that the data gives it.
    const sizeInData = (node: TreeNode<Data>): number =>
      search ? Math.max(search.sizeOf(node), 1) : 1 + countInData(nodes, node, levels);
    const sizes = new Map<TreeNode<Data>, number>();
    const measure = (node: TreeNode<Data>): number => {
      let size = 1;
      if (node.expanded) {
        const openByDefault = search ? search.holdsMatch(node) : node.level < levels;
        size = openByDefault && !node.children ? sizeInData(node) : 1 + total(this.#kept(node, nodes.loaded(node)));
      }
      sizes.set(node, size);
      return size;
    };
    const total = (siblings: readonly TreeNode<Data>[]): number =>
      siblings.reduce((sum, each) => (sum <= MAX_NODES ? sum + measure(each) : NaN), 0);
    const length = total(roots);
    // The length is NaN if the data could not be read. Listing the rows then finds the fault, and reports it.
    if (!(length <= MAX_NODES)) return undefined;
    const sizeOf = (node: TreeNode<Data>): number => sizes.get(node) ?? sizeInData(node);
    return new CountedRows(top, length, sizeOf, (node) => this.#shown(node));
  }

  *#visible(): PausableWork<TreeNode<Data>[]> {
    yield* this.#find();
    return yield* this.#flatten((node) => this.isExpanded(node));
  }

  #restartSearch(): void {
    const { nodes } = this;
    if (!this.#test) this.#search = undefined;
    else if (this.#dataTest && nodes.isReadableFromData) this.#search = new DataSearch(nodes, this.#dataTest);
    else this.#search = new NodeSearch(nodes, this.#test);
    this.#arrangement++;
  }

  /** Runs the search, unless it has ended. If the data cannot be searched directly, the nodes are searched instead. */
  *#find(): PausableWork {
    while (this.#search && !this.#search.ended) {
      if (!(yield* this.#search.run())) this.#search = new NodeSearch(this.nodes, this.#test!);
    }
  }

  /** Returns the children that the filter keeps. A match with no match below it keeps all of them. */
  #kept(node: TreeNode<Data>, children: readonly TreeNode<Data>[]): readonly TreeNode<Data>[] {
    const search = this.#search;
    if (!search || (node !== this.top && !search.holdsMatch(node))) return children;
    return children.filter((child) => search.keeps(child));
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
    const loaded = this.nodes.childrenOf(node);
    if (!loaded) return [];
    const children = this.#kept(node, loaded);
    node.shown = this.#order && children.length > 1 ? this.#order(children) : children;
    if (this.#search?.ended ?? true) node.arranged = this.#arrangement;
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
    this.#hasUnloadedBranch = undefined;
    if (this.#test) this.#restartSearch();
    this.#changed();
  }

  #changed(): void {
    this.version++;
    this.#rows = undefined;
    this.#rowList = undefined;
  }
}
