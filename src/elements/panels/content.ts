import { native } from '../../core/dom/native.js';
import { isBehavior } from '../../core/element/attach-rule.js';

/** Whether an element has nothing for its default slot. */
export const isEmpty = (holder: Element): boolean =>
  [...holder.childNodes].every((node) =>
    node instanceof Element
      ? native(node).hasAttribute('slot') || isBehavior(node) || native(node).localName === 'x-param'
      : !(node instanceof Text && node.data.trim()),
  );

/** The elements of a class inside `root`, also within wrappers, but not inside one another or inside a `boundary`. */
export function nearestOf<Found extends Element>(
  root: Element,
  kind: abstract new () => Found,
  boundary: abstract new () => Element,
): Found[] {
  return [...native(root).children].flatMap((child) =>
    child instanceof kind ? child : child instanceof boundary ? [] : nearestOf(child, kind, boundary),
  );
}
