import { runWhole, type PausableWork } from '../slices.js';
import { descend } from './descend.js';
import { MAX_DEPTH, MAX_NODES } from './limits.js';
import type { TreeModel } from './model.js';
import { TreeNode, type Children, type TreeStructure } from './node.js';

const NONE: readonly never[] = Object.freeze([]);

/** The data is not a tree, or is past a limit. */
export class TreeError extends Error {}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

const toError = (cause: unknown): Error => (cause instanceof Error ? cause : new Error(String(cause)));

/** 7 and "7" are one key. Whole numbers are kept as numbers, which are much cheaper to look up. */
function toId(key: unknown): string | number {
  if (Number.isSafeInteger(key)) return key as number;
  const text = String(key);
  return text.charCodeAt(0) < 58 && Number.isSafeInteger(+text) && String(+text) === text ? +text : text;
}

function toList<Data>(children: NonNullable<Children<Data>>): readonly Data[] {
  if (Array.isArray(children)) return children as Data[];
  if (typeof children === 'object' && Symbol.iterator in children) return [...children];
  throw new TypeError(
    `The children of a node must be a list, not ${typeof children === 'object' ? 'an' : 'a'} ${typeof children}.`,
  );
}

/** Makes the nodes for one set of data as they are needed, and loads the children that the data lacks. */
export class Nodes<Data> {
  /** A node that stands above the roots. */
  readonly top: TreeNode<Data>;
  /** The nodes that have been made, in that order. */
  readonly all: TreeNode<Data>[] = [];
  /** The reason why the data is not a tree. Once this is set, no more of the data is read. */
  fault?: TreeError;

  readonly #tree: TreeModel<Data>;
  readonly #structure: TreeStructure<Data>;
  readonly #settled: (node: TreeNode<Data>) => void;
  readonly #byId = new Map<string | number, TreeNode<Data>>();
  readonly #loads = new Map<TreeNode<Data>, AbortController>();
  readonly #errors = new Map<TreeNode<Data>, Error>();
  /** `children` has returned a promise, so each call of it may send a request. */
  #costly = false;
  /** A node has been made for all of the loaded data. */
  #complete = false;
  /** Some children have been waited for, so the data alone no longer describes the tree. */
  #awaited = false;

  /** @param settled - Is called when a load has succeeded or failed. */
  constructor(tree: TreeModel<Data>, structure: TreeStructure<Data>, settled: (node: TreeNode<Data>) => void) {
    this.#tree = tree;
    this.#structure = structure;
    this.#settled = settled;
    this.top = new TreeNode(tree, undefined as Data, undefined, -1, 0);
    this.top.id = '';
  }

  /** Whether `childrenInData` describes the whole tree. */
  get isReadableFromData(): boolean {
    return !!this.#structure.childrenInData && !this.#awaited && !this.#errors.size;
  }

  /** Returns the children in a node's data without making nodes for them, or nothing if they cannot be read that way. */
  childrenInData(data: Data): readonly Data[] | undefined {
    return this.#structure.childrenInData?.(data);
  }

  /** Whether the node with a key has been made. Unlike `find`, this reads no data. */
  isMade(key: string): boolean {
    if (this.#structure.key) return this.#byId.has(toId(key));
    let node: TreeNode<Data> | undefined = this.top;
    for (const step of key.split('/')) node = node?.children?.[Number(step)];
    return !!node;
  }

  /** Whether a node belongs to this data. A row of the previous data may still be on screen. */
  owns(node: TreeNode<Data>): boolean {
    return node === this.top || this.all[node.serial] === node;
  }

  errorOf(node: TreeNode<Data>): Error | undefined {
    return this.#errors.get(node);
  }

  isLeaf(node: TreeNode<Data>): boolean {
    if (node.children) return !node.children.length;
    if (node.found === undefined) {
      const declared = this.#declared(node);
      if (declared) return false;
      this.#ask(node, declared);
    }
    return (node.children ?? node.found)?.length === 0;
  }

  /** Returns a node's children in the order of the data, if they are loaded. It never calls `load`. */
  childrenOf(node: TreeNode<Data>): readonly TreeNode<Data>[] | undefined {
    if (node.found === undefined && !node.children) this.#ask(node, this.#declared(node));
    if (node.children || !node.found || !this.owns(node)) return node.children;
    try {
      if (this.fault) throw this.fault;
      this.#adopt(node, node.found);
    } catch (error) {
      if (error instanceof TreeError) this.fault = error;
      this.#fail(node, error);
    }
    return node.children;
  }

  /** Starts to load a node's children, unless they are here, on their way or have failed. */
  load(node: TreeNode<Data>): void {
    if (!this.owns(node) || this.childrenOf(node) || this.#loads.has(node) || this.#errors.has(node)) return;
    const abort = new AbortController();
    this.#await(node, new Promise((resolve) => resolve(this.#structure.load?.(node, abort.signal))), abort);
  }

  /** Forgets a node's error, so that its children are requested again. */
  clearError(node: TreeNode<Data>): void {
    if (!this.#errors.delete(node)) return;
    node.found = undefined;
    this.fault = undefined;
    this.#complete = false;
  }

  /** Abandons the loads that are under way. They start again when they are next needed. */
  pause(): void {
    for (const [node, abort] of this.#loads) {
      abort.abort();
      node.found = undefined;
    }
    this.#loads.clear();
  }

  /** Visits the loaded nodes below `from`, each before its children, in the order of the data. */
  walk(from: TreeNode<Data>, visit: (node: TreeNode<Data>) => void): PausableWork {
    return descend(this.loaded(from), (node) => {
      visit(node);
      return this.loaded(node);
    });
  }

  /** Returns the node with a key, if it is loaded. */
  find(key: string): TreeNode<Data> | undefined {
    if (!this.#structure.key) {
      let node: TreeNode<Data> | undefined = this.top;
      for (const step of key.split('/')) node = node && this.loaded(node)[Number(step)];
      return node?.key === key ? node : undefined;
    }
    const id = toId(key);
    this.loaded(this.top);
    if (!this.#byId.has(id)) this.makeAll();
    return this.#byId.get(id);
  }

  /** Makes a node for all of the loaded data, and returns `all`. */
  makeAll(): readonly TreeNode<Data>[] {
    if (!this.#complete) runWhole(this.walk(this.top, () => {}));
    this.#complete = true;
    return this.all;
  }

  /** Returns true if the children of some branch are not loaded. It may read the whole tree, but sends no request. */
  hasUnloadedBranch(): boolean {
    if (!this.isReadableFromData)
      return this.makeAll().some((node) => !node.children && this.#declared(node) !== false);
    if (!this.#structure.load) return false;
    const stack = this.loaded(this.top).map(({ data }) => data);
    // The limit ends the walk through data that has a cycle.
    for (let count = 0; stack.length && count < MAX_NODES; count++) {
      const data = stack.pop()!;
      const children = this.childrenInData(data) ?? NONE;
      if (!children.length && this.#declared(new TreeNode(this.#tree, data, undefined, 0, 0))) return true;
      for (const child of children) stack.push(child);
    }
    return false;
  }

  /** Returns a node's children as `childrenOf` does, but never calls anything that may send a request. */
  loaded(node: TreeNode<Data>): readonly TreeNode<Data>[] {
    return node.children ?? (this.#costly && node.found === undefined ? NONE : (this.childrenOf(node) ?? NONE));
  }

  #declared(node: TreeNode<Data>): boolean | undefined {
    try {
      return node === this.top ? undefined : this.#structure.hasChildren?.(node);
    } catch (error) {
      this.#fail(node, error);
      return true;
    }
  }

  #ask(node: TreeNode<Data>, declared: boolean | undefined): void {
    if (node.found === null) return;
    const structure = this.#structure;
    const abort = node === this.top ? new AbortController() : undefined;
    node.found = null;
    try {
      const answer = abort ? structure.roots(abort.signal) : declared === false ? NONE : structure.children(node);
      if (isPromise(answer)) {
        this.#costly ||= !abort;
        return this.#await(node, answer, abort ?? new AbortController());
      }
      const list = answer == null ? NONE : toList(answer);
      if (list.length) node.found = list;
      else if (!declared || !structure.load) node.children = NONE;
    } catch (error) {
      this.#fail(node, error);
    }
  }

  #await(node: TreeNode<Data>, answer: PromiseLike<Children<Data>>, abort: AbortController): void {
    const { signal } = abort;
    this.#awaited = true;
    this.#loads.set(node, abort);
    void Promise.resolve(answer)
      .then((children) => signal.aborted || this.#adopt(node, toList(children ?? NONE)))
      .catch((error) => signal.aborted || this.#fail(node, error))
      .then(() => {
        if (signal.aborted) return;
        this.#loads.delete(node);
        this.#complete = false;
        this.#settled(node);
      });
  }

  #fail(node: TreeNode<Data>, cause: unknown): void {
    node.found = null;
    this.#errors.set(node, toError(cause));
  }

  /** Makes all of a node's children, or none. */
  #adopt(node: TreeNode<Data>, list: readonly Data[]): void {
    const parent = node === this.top ? undefined : node;
    const level = node.level + 1;
    if (list.length) this.#check(node, list.length);
    const children = new Array<TreeNode<Data>>(list.length);
    for (let at = 0; at < list.length; at++) children[at] = new TreeNode(this.#tree, list[at]!, parent, level, at);
    if (this.#structure.key) this.#register(children);
    for (const child of children) child.serial = this.all.push(child) - 1;
    node.children = children;
    node.found = null;
  }

  #check(node: TreeNode<Data>, more: number): void {
    refuseCycle(node);
    if (node.level + 1 >= MAX_DEPTH)
      throw new TreeError('The tree is more than 1,000 levels deep, which is the limit.');
    if (this.all.length + more > MAX_NODES)
      throw new TreeError('The tree has more than 5,000,000 nodes, which is the limit.');
  }

  #register(children: readonly TreeNode<Data>[]): void {
    const byId = this.#byId;
    let at = 0;
    try {
      for (; at < children.length; at++) {
        const child = children[at]!;
        const id = toId(this.#structure.key!(child) ?? child.key);
        child.id = id;
        if (byId.has(id)) {
          refuseCycle(child);
          throw new TreeError(`Two nodes have the key "${id}". A key must be unique in the whole tree.`);
        }
        byId.set(id, child);
      }
    } catch (error) {
      while (at--) byId.delete(children[at]!.id!);
      throw error;
    }
  }
}

function refuseCycle<Data>(node: TreeNode<Data>): void {
  if (typeof node.data !== 'object' || !node.data) return;
  for (let above = node.parent; above; above = above.parent)
    if (above.data === node.data)
      throw new TreeError(`The tree has a cycle: the node "${above.key}" is inside itself.`);
}
