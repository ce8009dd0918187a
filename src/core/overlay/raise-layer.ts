import { flatAncestry, focusedElement } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { openLayers } from './layers.js';

/** Brings a layer that is not modal to the top. */
export function raiseLayer(element: HTMLElement): void {
  const at = openLayers.findIndex((layer) => layer.element === element);
  const above = openLayers.slice(at + 1);
  if (at < 0 || openLayers[at]!.modal || above.every((each) => flatAncestry(each.element).includes(element))) return;
  const focused = focusedElement();
  openLayers.push(...openLayers.splice(at, 1));
  element.hidePopover();
  element.showPopover();
  native(focused)?.focus({ preventScroll: true });
}
