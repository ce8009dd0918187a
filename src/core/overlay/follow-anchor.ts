import { autoUpdate, type ReferenceElement } from '@floating-ui/dom';
import { flatAncestry } from '../dom/dom.js';
import { isShadowed } from '../dom/native.js';

/** What Floating UI reads from an element and from its ancestors as it looks for the boxes that scroll or clip it. */
const WALKED = [
  'addEventListener',
  'assignedSlot',
  'body',
  'getBoundingClientRect',
  'nodeName',
  'ownerDocument',
  'parentNode',
  'removeEventListener',
];

/** Returns false if a field's name would mislead Floating UI on its way up from an element, or keep it there for ever. */
export const isWalkable = (element?: Element): boolean =>
  !flatAncestry(element ?? null).some((node) =>
    WALKED.some((name) => name in Object.getPrototypeOf(node) && isShadowed(node, name)),
  );

/**
 * Calls `update` now and whenever a popup needs placing again, until the returned function is called. Where Floating UI
 * cannot find the boxes that scroll, it compares the anchor's place at every frame instead.
 */
export function followAnchor(anchor: ReferenceElement, popup: HTMLElement, update: () => void): () => void {
  const element = anchor instanceof Element ? anchor : anchor.contextElement;
  if (isWalkable(element) && isWalkable(popup)) return autoUpdate(anchor, popup, update);
  const options = { ancestorScroll: false, ancestorResize: false, layoutShift: false, animationFrame: true };
  const stop = autoUpdate(anchor, popup, update, options);
  window.addEventListener('resize', update);
  return () => {
    stop();
    window.removeEventListener('resize', update);
  };
}
