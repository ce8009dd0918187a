import type { PausableWork } from '../slices.js';
import { descend } from './descend.js';
import { MAX_DEPTH, MAX_NODES } from './limits.js';
import type { TreeNode } from './node.js';
import type { Nodes } from './nodes.js';

/** Finds the nodes that match a filter, and their ancestors. While it runs, it answers for the part that it has seen. */
export interface Search<Data> {
  readonly begun: boolean;
  readonly ended: boolean;
  /** The number of nodes that the search has kept so far. */
  readonly keptCount: number;
  /** Whether the node or one below it matches. */
  keeps(node: TreeNode<Data>): boolean;
  /** Whether a node below this one matches. */
  holdsMatch(node: TreeNode<Data>): boolean;
  /** Runs the search from its start. Returns false if this kind of search cannot read the tree. */
  run(): PausableWork<boolean>;
}

let searchCount = 0;

/** A search that makes every node, and so works on any tree. It writes its id on the nodes that it keeps. */
export class NodeSearch<Data> implements Search<Data> {
  begun = false;
  ended = false;
  keptCount = 0;

  readonly #id = ++searchCount;

  constructor(
    private readonly nodes: Nodes<Data>,
    private readonly test: (node: TreeNode<Data>) => boolean,
  ) {}

  keeps(node: TreeNode<Data>): boolean {
    return node.keptBy === this.#id;
  }

  holdsMatch(node: TreeNode<Data>): boolean {
    return node.holdsMatchOf === this.#id;
  }

  *run(): PausableWork<boolean> {
    const id = this.#id;
    this.begun = true;
    yield* this.nodes.walk(this.nodes.top, (node) => {
      if (!this.test(node)) return;
      // The climb stops at the first ancestor that is kept already, so a deep tree costs no more than a shallow one.
      for (let each: typeof node.parent = node; each && each.keptBy !== id; each = each.parent) {
        each.keptBy = id;
        if (each.parent) each.parent.holdsMatchOf = id;
        this.keptCount++;
      }
    });
    this.ended = true;
    return true;
  }
}

/** A search of the data itself. It makes no nodes, which would cost several times as much as testing them. */
export class DataSearch<Data> implements Search<Data> {
  begun = false;
  ended = false;
  keptCount = 0;

  /** The number of kept rows in each kept subtree. A subtree that is still being searched counts as at most 2. */
  readonly #sizes = new Map<Data, number>();

  constructor(
    private readonly nodes: Nodes<Data>,
    private readonly test: (data: Data) => boolean,
  ) {}

  /** Returns the number of rows that the search keeps of a node's subtree, the node included. */
  sizeOf({ data }: TreeNode<Data>): number {
    return this.#sizes.get(data) ?? 0;
  }

  keeps(node: TreeNode<Data>): boolean {
    return this.sizeOf(node) > 0;
  }

  holdsMatch(node: TreeNode<Data>): boolean {
    return this.sizeOf(node) > 1;
  }

  *run(): PausableWork<boolean> {
    const { nodes, test } = this;
    const sizes = this.#sizes;
    const path: Data[] = [];
    /** For each kept node on the path, the number of nodes that were kept before it. */
    const keptBefore: number[] = [];
    let seen = 0;
    let readable = true;
    const leaveDownTo = (level: number): void => {
      while (keptBefore.length > level) sizes.set(path[keptBefore.length - 1]!, this.keptCount - keptBefore.pop()!);
    };
    const visit = (data: Data, _position: number, level: number): readonly Data[] | undefined => {
      leaveDownTo(level);
      path[level] = data;
      if (test(data)) {
        for (let each = keptBefore.length; each <= level; each++) {
          keptBefore.push(this.keptCount++);
          sizes.set(path[each]!, 1);
          if (each) sizes.set(path[each - 1]!, 2);
        }
      }
      const children = nodes.childrenInData(data);
      readable &&= !!children && level < MAX_DEPTH && ++seen <= MAX_NODES;
      return readable ? children : undefined;
    };

    this.begun = true;
    this.keptCount = 0;
    const roots = nodes.loaded(nodes.top).map(({ data }) => data);
    for (const pause of descend(roots, visit)) {
      yield pause;
      // Another run may have ended during the pause, and this one would overwrite its results.
      if (this.ended) return true;
    }
    leaveDownTo(0);
    this.ended = readable;
    return readable;
  }
}
