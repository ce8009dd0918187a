import { autoUpdate, type ReferenceElement } from '@floating-ui/dom';
import { flatAncestry } from '../dom/dom.js';
import { isShadowed } from '../dom/native.js';

/**
 * The members that Floating UI reads from an element and its ancestors, while it looks for boxes that scroll or clip.
 */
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

/**
 * Returns false if a named field hides one of those members. Floating UI would then take a wrong path, or loop forever.
 */
export const isWalkable = (element?: Element): boolean =>
  !flatAncestry(element ?? null).some((node) =>
    WALKED.some((name) => name in Object.getPrototypeOf(node) && isShadowed(node, name)),
  );

/**
 * Calls `update` now, and whenever the popup needs to be positioned again. If Floating UI cannot find the scrolling
 * ancestors, the anchor's position is checked at every frame instead. Returns a function that stops this.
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
