import { descend } from '../../../../data/tree/descend.js';
import { runWhole } from '../../../../data/slices.js';
import type { TreeNode } from '../../../../data/tree/node.js';
import { levelsIn } from './coercions.js';
import type { TreeFeature } from './tree-feature.js';

/** The most loads at a time. This leaves some of a browser's six connections for the branches that the user opens. */
const AT_ONCE = 3;

/** Loads the children of the branches that `preloaded-nodes` names, before anyone opens them. */
export class Preloader {
  readonly #feature: TreeFeature;
  readonly #active = new Set<TreeNode>();
  #waiting: TreeNode[] = [];

  constructor(feature: TreeFeature) {
    this.#feature = feature;
  }

  /** Starts again from the roots. */
  start(): void {
    this.#active.clear();
    this.#waiting = [];
    this.loadEnded(this.#feature.tree.top);
  }

  /** Queues the branches below a node whose load has ended, whoever started that load, and starts the next loads. */
  loadEnded(node: TreeNode): void {
    const { nodes } = node.tree;
    const levels = levelsIn(this.#feature.table.preloadedNodes);
    this.#active.delete(node);
    const below: TreeNode[] = [];
    const visit = (each: TreeNode): readonly TreeNode[] | undefined => {
      if (each.level >= levels) return undefined;
      const children = nodes.loaded(each);
      if (!each.children) below.push(each);
      return children;
    };
    if (levels) runWhole(descend(node.children ?? [], visit));
    for (const each of below.reverse()) this.#waiting.push(each);
    for (let next; this.#active.size < AT_ONCE && (next = this.#waiting.pop());) {
      nodes.load(next);
      if (!next.children && !next.error) this.#active.add(next);
    }
  }
}
