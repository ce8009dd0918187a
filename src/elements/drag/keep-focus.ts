import { flatAncestry, focusedElement } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { focusQuietly } from '../../core/input/focus.js';
import { hasValueOf, locate, type Item, type Valued } from './item.js';
import type { Roster } from './roster.js';

/**
 * Returns a function for when a drop has had its effect. If that took away what had the focus, it focuses the item in its
 * new place; else the target; else what is left around the old place.
 */
export function keepFocus<Source extends Valued, Target extends Valued>(
  item: Item<Source>,
  sources: Roster<Source>,
  place: Item<Target> | undefined,
  targets: Roster<Target>,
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
    const twins = [...sources.tags]
      .flatMap((tag) => tag.holders.filter((holder) => hasValueOf(item, { tag, holder })))
      .sort((a, b) => Number(!!native(target)?.contains(b)) - Number(!!native(target)?.contains(a)));
    for (const element of [...twins, target, ...(around as HTMLElement[])]) {
      if (!element || !native(element).isConnected) continue;
      focusQuietly(element);
      if (focusedElement() !== native(document).body) return;
    }
  };
}
