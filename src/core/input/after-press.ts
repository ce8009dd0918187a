import { flatAncestry, rootOf } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { FOCUSABLE } from './focus.js';

function afterRelease(field: Element, action: () => void): void {
  // Every ancestor is checked, because `:active` does not propagate out of a dialog or a popover.
  const pressed = flatAncestry(field).some((node) => node instanceof Element && native(node).matches(':active'));
  if (pressed) requestAnimationFrame(() => afterRelease(field, action));
  else action();
}

/**
 * Runs `action` now or, if a pointer is down, when it is released. A field loses the focus as soon as a press begins. A
 * message that appeared then could move the pressed button from under the pointer, and the click would be lost.
 */
export function afterPress(field: Element, action: () => void): void {
  // Firefox sets `:active` only after it has moved the focus. If the pointer is over another control, the check must
  // wait.
  const hovered = native(rootOf(field)).querySelector(`${FOCUSABLE}:hover`);
  if (hovered && !native(hovered).contains(field)) setTimeout(() => afterRelease(field, action));
  else afterRelease(field, action);
}
