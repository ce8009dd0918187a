import { native } from './native.js';

const generated = new WeakSet<Node>();

/** Marks a node as created by Facetry. Re-rendering leaves such a node alone, although the server's markup lacks it. */
export function markGenerated<T extends Node>(node: T): T {
  generated.add(node);
  return node;
}

/** Says that a generated node is the author's now, because another library's morph has reused it. */
export const unmarkGenerated = (node: Node): unknown => generated.delete(node);

export const isGenerated = (node: Node): boolean => generated.has(node);

/** Holds the elements that load their own content. When a reply re-renders one, only its attributes change. */
export const selfFilling = new WeakSet<Node>();

export interface RerenderHooks {
  /** Runs before the patch, so that the element can restore the author's nodes to how the server wrote them. */
  before?(target: Element): void;
  /** Runs after the patch. `target` is the element that was re-rendered. */
  after(target: Element): void;
}

const hosts = new Map<RerenderHooks, Element>();

/** Calls `hooks` when `host`, a descendant or an ancestor is re-rendered. Returns a function that stops watching. */
export function watchRerender(host: Element, hooks: RerenderHooks): () => void {
  hosts.set(hooks, host);
  return () => hosts.delete(hooks);
}

/** Runs `patch`, which changes `target`, between the `before` and `after` hooks of the affected elements. */
export function rerendering(target: Element, patch: () => void): void {
  const concerned = [...hosts].filter(([, host]) => host.contains(target) || native(target).contains(host));
  for (const [hooks] of concerned) hooks.before?.(target);
  try {
    patch();
  } finally {
    for (const [hooks] of concerned) hooks.after(target);
  }
}
