import { flatAncestry, rootOf } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { FOCUSABLE } from './focus.js';

function afterRelease(field: Element, action: () => void): void {
  // `:active` goes up no further than a dialog or a popover, so the root alone does not tell.
  const pressed = flatAncestry(field).some((node) => node instanceof Element && native(node).matches(':active'));
  if (pressed) requestAnimationFrame(() => afterRelease(field, action));
  else action();
}

/**
 * Runs `action` now or, while a pointer is down, once it is up. A field loses the focus as a press begins, and a message
 * that came then would move the button from under the pointer, so that no click followed.
 */
export function afterPress(field: Element, action: () => void): void {
  // Firefox sets `:active` only after it has moved the focus, so with the pointer on another control it is too soon to tell.
  const hovered = native(rootOf(field)).querySelector(`${FOCUSABLE}:hover`);
  if (hovered && !native(hovered).contains(field)) setTimeout(() => afterRelease(field, action));
  else afterRelease(field, action);
}
