import { flatAncestry, focusedElement } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { focusQuietly } from '../../core/input/focus.js';
import { hasValueOf, locate, type Item, type WithValue } from './item.js';
import type { Registry } from './registry.js';

/**
 * Returns a function to call after a drop has taken effect. If the focused element is gone by then, it focuses the item
 * in its new place, or else the target, or else an ancestor of the old place.
 */
export function keepFocus<Source extends WithValue, Target extends WithValue>(
  item: Item<Source>,
  sources: Registry<Source>,
  place: Item<Target> | undefined,
  targets: Registry<Target>,
): () => void {
  const focused = focusedElement();
  // With a finger or a mouse, nothing may have had the focus.
  if (focused === native(document).body && native(item.holder).isConnected) return () => {};
  const around = flatAncestry(focused).filter(
    (node) => node instanceof HTMLElement && !native(node).contains(native(document).body),
  );
  return () => {
    if (focusedElement() !== native(document).body) return;
    const target = place && locate(place, targets.tags)?.holder;
    const matches = [...sources.tags]
      .flatMap((tag) => tag.holders.filter((holder) => hasValueOf(item, { tag, holder })))
      .sort((a, b) => Number(!!native(target)?.contains(b)) - Number(!!native(target)?.contains(a)));
    for (const element of [...matches, target, ...(around as HTMLElement[])]) {
      if (!element || !native(element).isConnected) continue;
      focusQuietly(element);
      if (focusedElement() !== native(document).body) return;
    }
  };
}
