import { native } from '../../core/dom/native.js';

/** The width in pixels of the strip along each edge in which a drag scrolls. */
const EDGE = 56;
/** The speed at the outer side of a strip, in pixels per second. */
const SPEED = 1100;

/**
 * Returns the scrollable boxes on a path, innermost first. The page comes last, unless the path passes through a popup.
 */
export function scrollersOn(path: readonly Node[]): Element[] {
  const boxes: Element[] = [];
  const root = document.documentElement;
  for (const node of path) {
    if (!(node instanceof Element) || node === root) continue;
    const overflows =
      native(node).scrollHeight > native(node).clientHeight + 1 ||
      native(node).scrollWidth > native(node).clientWidth + 1;
    // The body's `overflow` applies to the window, unless the root element sets its own.
    const own = node !== native(document).body || getComputedStyle(root).overflow !== 'visible';
    if (overflows && own && /auto|scroll/.test(getComputedStyle(node).overflow)) boxes.push(node);
    if (native(node).matches(':modal,:popover-open')) return boxes;
  }
  return [...boxes, native(document).scrollingElement ?? root];
}

/** Returns how strongly to scroll: -1 at the start of a range, 1 at its end, and 0 away from both. */
function scrollForce(at: number, start: number, end: number): number {
  const strip = Math.min(EDGE, (end - start) / 4);
  const depth = (distance: number): number => Math.min(Math.max(1 - distance / strip, 0), 1) ** 2;
  return depth(end - at) - depth(at - start);
}

/** For each direction, scrolls the innermost box that has the pointer at its edge and can still move. */
export function scrollAtEdges(path: readonly Node[], x: number, y: number, milliseconds: number): void {
  const { clientWidth } = document.documentElement;
  const boxes = scrollersOn(path).map((box) => {
    const page = box === native(document).scrollingElement;
    const { left, right, top, bottom } = page
      ? new DOMRect(0, 0, clientWidth, innerHeight)
      : native(box).getBoundingClientRect();
    const { overflowX, overflowY } = getComputedStyle(box);
    return {
      box,
      left: overflowX === 'hidden' ? 0 : scrollForce(x, Math.max(left, 0), Math.min(right, clientWidth)),
      top: overflowY === 'hidden' ? 0 : scrollForce(y, Math.max(top, 0), Math.min(bottom, innerHeight)),
    };
  });
  for (const [side, position] of [
    ['left', 'scrollLeft'],
    ['top', 'scrollTop'],
  ] as const) {
    boxes.some(({ box, [side]: force }) => {
      if (!force) return false;
      const before = native(box)[position];
      const pixels = Math.sign(force) * Math.ceil((Math.abs(force) * SPEED * milliseconds) / 1000);
      native(box).scrollBy({ [side]: pixels, behavior: 'instant' });
      return native(box)[position] !== before;
    });
  }
}
