import { native } from '../../core/dom/native.js';
import { isBehavior } from '../../core/element/attach-rule.js';

/** Returns true if an element has no content for its default slot. */
export const isEmpty = (holder: Element): boolean =>
  [...holder.childNodes].every((node) =>
    node instanceof Element
      ? native(node).hasAttribute('slot') || isBehavior(node) || native(node).localName === 'x-param'
      : !(node instanceof Text && node.data.trim()),
  );

/** Returns the outermost descendants of a class. The search goes through wrappers, but not into a `boundary`. */
export function nearestOf<Found extends Element>(
  root: Element,
  kind: abstract new () => Found,
  boundary: abstract new () => Element,
): Found[] {
  return [...native(root).children].flatMap((child) =>
    child instanceof kind ? child : child instanceof boundary ? [] : nearestOf(child, kind, boundary),
  );
}
