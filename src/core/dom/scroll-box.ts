import { flatAncestry, listen } from './dom.js';
import { native } from './native.js';

const scrolls = (node: Node): node is Element =>
  node instanceof Element &&
  node !== document.documentElement &&
  native(node).scrollHeight > native(node).clientHeight + 1 &&
  /auto|scroll/.test(getComputedStyle(node).overflowY) &&
  // The overflow of the body belongs to the window, unless the root has its own.
  (node !== native(document).body || getComputedStyle(document.documentElement).overflowY !== 'visible');

/** What scrolls an element's content up and down: itself or a box around it. Nothing, where the window does. */
export const scrollBoxOf = (element: Element): Element | undefined => flatAncestry(element).find(scrolls);

/** Tells when `host`, its `inner` box or anything around it scrolls, until the returned function is called. */
export function watchScrolling(host: Element, scrolled: () => void, inner?: Element): () => void {
  const hear = ({ target }: Event): unknown =>
    (target === inner || flatAncestry(host).includes(target as Node)) && scrolled();
  const roots = flatAncestry(host).filter((node) => node instanceof ShadowRoot || node === document);
  const stops = roots.map((root) => listen(root, 'scroll', hear, true));
  return () => stops.forEach((stop) => stop());
}
