import { native } from '../../core/dom/native.js';

/** The width of the strips in which a drag scrolls, and the speed at their outer edge in pixels a second. */
const [EDGE, SPEED] = [56, 1100];

/** The boxes on a path that the user can scroll, innermost first. The page is the last, unless a popup is in between. */
export function scrollersOn(path: readonly Node[]): Element[] {
  const boxes: Element[] = [];
  const root = document.documentElement;
  for (const node of path) {
    if (!(node instanceof Element) || node === root) continue;
    const overflows =
      native(node).scrollHeight > native(node).clientHeight + 1 ||
      native(node).scrollWidth > native(node).clientWidth + 1;
    // The overflow of the body belongs to the window, unless the root has its own.
    const own = node !== native(document).body || getComputedStyle(root).overflow !== 'visible';
    if (overflows && own && /auto|scroll/.test(getComputedStyle(node).overflow)) boxes.push(node);
    if (native(node).matches(':modal,:popover-open')) return boxes;
  }
  return [...boxes, native(document).scrollingElement ?? root];
}

/** From -1 at the start of a range to 1 at its end, and 0 away from both. */
function pull(at: number, start: number, end: number): number {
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
      left: overflowX === 'hidden' ? 0 : pull(x, Math.max(left, 0), Math.min(right, clientWidth)),
      top: overflowY === 'hidden' ? 0 : pull(y, Math.max(top, 0), Math.min(bottom, innerHeight)),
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
