// What a reply needs. It is fetched beside a page's first request, and so costs that no time.
import { rerendering } from '../core/rerender.js';
import { ancestry, focusedElement } from '../core/tree.js';
import { morph, type MorphRules } from './morph.js';
import type { Patch } from './patch.js';

export { readReply } from './reply.js';

/** The number of the request whose reply each element shows. */
const shownBy = new WeakMap<Node, number>();

/** Patches the page with the fragments of a reply, but for what shows a newer one. */
export function applyFragments(fragments: Map<Element, Element>, patch: Patch, invalid: boolean): void {
  const isNewer = (node: Node): boolean => (shownBy.get(node) ?? 0) > patch.number;
  const rules: MorphRules = { field: (field) => patch.ruleFor(field, invalid), skips: isNewer };
  const focused = focusedElement();
  for (const [target, fragment] of fragments) {
    const [, ...around] = ancestry(target);
    if (isNewer(target) || around.some((node) => isNewer(node) || fragments.has(node as Element))) continue;
    rerendering(target, () => shownBy.set(morph(target, fragment, rules), patch.number));
  }
  if (!focused || document.activeElement !== document.body) return;
  // It lost the focus by being moved, or the server changed its tag and it is another element now.
  (focused.isConnected ? focused : document.getElementById(focused.id))?.focus({ preventScroll: true });
}
