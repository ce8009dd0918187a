import { flatAncestry, focusedElement } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { stack } from './layers.js';

/** Brings a layer that is not modal to the top. */
export function raiseLayer(element: HTMLElement): void {
  const at = stack.findIndex((layer) => layer.element === element);
  const above = stack.slice(at + 1);
  if (at < 0 || stack[at]!.modal || above.every((each) => flatAncestry(each.element).includes(element))) return;
  const focused = focusedElement();
  stack.push(...stack.splice(at, 1));
  element.hidePopover();
  element.showPopover();
  native(focused)?.focus({ preventScroll: true });
}
