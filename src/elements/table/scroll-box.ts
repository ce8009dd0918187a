import type { Grid } from './grid.js';

/** The part of a table's body that can be seen. */
export interface Visible {
  /** How far below the top of the body it starts. Negative while the top is in view. */
  top: number;
  height: number;
  /** The height of the whole body. */
  total: number;
  /** Where the top of the body is in the window. */
  origin: number;
  /** The height of the header, which sticks to the top of the view. */
  covered: number;
  scrollBy(pixels: number): void;
}

/** What a node is drawn inside of, nearest first: through slots, and out of shadow roots. */
export function flatAncestry(start: Node): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | null = start; node;) {
    nodes.push(node);
    node = node instanceof ShadowRoot ? node.host : ((node as Element).assignedSlot ?? node.parentNode);
  }
  return nodes;
}

const scrolls = (node: Node): node is Element =>
  node instanceof Element &&
  node !== document.documentElement &&
  node.scrollHeight > node.clientHeight + 1 &&
  /auto|scroll/.test(getComputedStyle(node).overflowY) &&
  // The overflow of the body belongs to the window, unless the root has its own.
  (node !== document.body || getComputedStyle(document.documentElement).overflowY !== 'visible');

/** Measures against whatever scrolls the rows: the table's own box, one around it, or the window. */
export function visiblePart({ view, body }: Grid): Visible {
  const box = scrolls(view.scroller) ? view.scroller : flatAncestry(view.scroller).find(scrolls);
  const { top: origin, height: total } = body.element.getBoundingClientRect();
  return {
    top: (box ? box.getBoundingClientRect().top + box.clientTop : 0) - origin,
    height: total && (box?.clientHeight ?? innerHeight),
    total,
    origin,
    covered: (body.element.parentNode as HTMLTableElement | null)?.tHead?.offsetHeight ?? 0,
    scrollBy: (top) => (box ?? window).scrollBy({ top, behavior: 'instant' }),
  };
}
