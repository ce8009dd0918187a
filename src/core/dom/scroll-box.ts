import { flatAncestry, listen } from './dom.js';
import { native } from './native.js';

const scrolls = (node: Node): node is Element =>
  node instanceof Element &&
  node !== document.documentElement &&
  native(node).scrollHeight > native(node).clientHeight + 1 &&
  /auto|scroll/.test(getComputedStyle(node).overflowY) &&
  // The body's `overflow` applies to the window, unless the root element sets its own.
  (node !== native(document).body || getComputedStyle(document.documentElement).overflowY !== 'visible');

/**
 * Returns the nearest box that scrolls vertically, starting at the element itself. Returns undefined if that is the
 * window.
 */
export const scrollBoxOf = (element: Element): Element | undefined => flatAncestry(element).find(scrolls);

/** Calls `scrolled` when `host`, its `inner` box or an ancestor scrolls. Returns a function that stops watching. */
export function watchScrolling(host: Element, scrolled: () => void, inner?: Element): () => void {
  const handleScroll = ({ target }: Event): void => {
    if (target === inner || flatAncestry(host).includes(target as Node)) scrolled();
  };
  const roots = flatAncestry(host).filter((node) => node instanceof ShadowRoot || node === document);
  const stops = roots.map((root) => listen(root, 'scroll', handleScroll, true));
  return () => stops.forEach((stop) => stop());
}
