// Helps widgets survive other libraries. Those copy the page, with all that Facetry has drawn, to restore it for Back.
// They also morph the page to match the server's markup, which removes the nodes and attributes that Facetry has added,
// or reuses such a node for one of the author's that has the same tag name.
import { create } from './dom.js';
import { native } from './native.js';
import { isGenerated, markGenerated } from './rerender.js';

let holders = 0;

/** Creates a generated element that holds what a widget draws. Its id keeps a morph from reusing it. */
export const createHolder = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] => markGenerated(create(tag, { id: `x-holder-${++holders}`, ...properties }));

/**
 * Removes the matching children that are not marked as generated. A copy of the page, such as Turbo restores for Back,
 * contains clones of generated nodes that no element manages.
 */
export function removeStaleClones(host: Element, selector: string): void {
  for (const child of host.querySelectorAll(`:scope>${selector}`)) if (!isGenerated(child)) child.remove();
}

const restorers = new WeakMap<Node, Map<string, () => void>>();

let observer: MutationObserver | undefined;

function restoreStripped(records: MutationRecord[]): void {
  for (const { target, attributeName } of records) {
    if (!native(target as Element).hasAttribute(attributeName!)) restorers.get(target)?.get(attributeName!)?.();
  }
}

/** Calls `restore` whenever an attribute is removed from an author's element. It replaces an earlier call's function. */
export function whenStripped(element: Element, attribute: string, restore: () => void): void {
  const own = restorers.get(element) ?? new Map<string, () => void>();
  restorers.set(element, own.set(attribute, restore));
  observer ??= new MutationObserver(restoreStripped);
  observer.observe(element, { attributeFilter: [...own.keys()] });
}
