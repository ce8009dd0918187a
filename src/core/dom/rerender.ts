import { native } from './native.js';

const generated = new WeakSet<Node>();

/** Marks a node as drawn by us. The server's markup lacks it, and re-rendering leaves it alone. */
export function markGenerated<T extends Node>(node: T): T {
  generated.add(node);
  return node;
}

export const isGenerated = (node: Node): boolean => generated.has(node);

/** Removes the children that match and that we did not draw: a copy of the page, as Turbo keeps for Back, holds dead ones. */
export function dropDead(host: Element, selector: string): void {
  for (const child of host.querySelectorAll(`:scope>${selector}`)) if (!generated.has(child)) child.remove();
}

/** Elements that load their own content. Re-rendering from outside changes only their attributes. */
export const selfFilling = new WeakSet<Node>();

export interface RerenderHooks {
  /** Puts the author's nodes back as the server wrote them. */
  before?(): void;
  /** @param target - What was re-rendered. */
  after(target: Element): void;
}

const hosts = new Map<RerenderHooks, Element>();

/** Tells when an element, something inside it or something around it is re-rendered, until the returned function is called. */
export function watchRerender(host: Element, hooks: RerenderHooks): () => void {
  hosts.set(hooks, host);
  return () => hosts.delete(hooks);
}

/** Runs `patch`, which changes `target`, between the hooks of the elements concerned. */
export function rerendering(target: Element, patch: () => void): void {
  const concerned = [...hosts].filter(([, host]) => host.contains(target) || native(target).contains(host));
  for (const [hooks] of concerned) hooks.before?.();
  try {
    patch();
  } finally {
    for (const [hooks] of concerned) hooks.after(target);
  }
}
