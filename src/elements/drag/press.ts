// Turns a press of a mouse, a pen or a finger into a drag. Drag sources and the day table use this.
import { listen } from '../../core/dom/dom.js';
import { consume, followDrag } from '../../core/input/drag.js';
import { watchLongPress } from '../../core/input/long-press.js';
import { scrollAtEdges } from './edge-scroll.js';

/** The callbacks of a drag. `moved` is false while a finger is still where the long press happened. */
export interface Gesture {
  /** Is called when the press becomes a drag. Return false to cancel it. */
  start(): boolean;
  /** Returns the nodes that may scroll when the point is near their edge, innermost first. */
  pathAt(x: number, y: number): readonly Node[];
  move(x: number, y: number, moved: boolean): void;
  end(dropped: boolean, moved: boolean): void;
}

/** The pixels that a press may move and still be a click or a long press. */
const TOLERANCE = { mouse: 5, touch: 10 };

/** True while a finger is dragging, and so must not scroll the page. */
let holding = false;

/**
 * Keeps a dragging finger from scrolling the page. Browsers decide at the start of a touch whether scrolling can be
 * prevented, so every draggable element must already have this as a non-passive `touchmove` listener.
 */
export function preventTouchScroll(event: Event): void {
  if (holding && event.cancelable) event.preventDefault();
}

function follow(down: PointerEvent, pressed: EventTarget, gesture: Gesture, held: boolean): () => void {
  let stops: (() => void)[] | undefined;
  let time = 0;
  let moved = !held;

  const start = (): boolean => {
    if (!gesture.start()) return false;
    holding = down.pointerType === 'touch';
    time = performance.now();
    // Touch events keep going to the pressed node, even after its row has been removed from the page.
    stops = [
      listen(pressed, 'touchmove', (event) => preventTouchScroll(event)),
      listen(window, 'contextmenu', consume, true),
    ];
    return true;
  };
  if (held && !start()) return () => {};

  const cancel = followDrag(down, {
    threshold: TOLERANCE.mouse,
    begun: held,
    start: () => start() || cancel(),
    move({ x, y, dx, dy }) {
      const now = performance.now();
      moved ||= Math.hypot(dx, dy) > TOLERANCE.touch;
      if (moved) scrollAtEdges(gesture.pathAt(x, y), x, y, Math.min(now - time, 50));
      time = now;
      gesture.move(x, y, moved);
    },
    end(dropped) {
      // `start` refused the drag, so there is nothing to end.
      if (!stops) return;
      holding = false;
      for (const stop of stops) stop();
      gesture.end(dropped, moved);
    },
  });
  return cancel;
}

/**
 * Starts a drag once a press has moved. A finger must long-press first, so that it can still scroll, unless it is on a
 * handle with `touch-action: none`. Returns a function that stops watching, or cancels the drag.
 *
 * @param path - The elements from the pressed one up to the dragged one.
 */
export function watchPress(down: PointerEvent, path: readonly HTMLElement[], gesture: Gesture): () => void {
  if (down.button !== 0 || !down.isPrimary) return () => {};
  const atOnce = down.pointerType !== 'touch' || path.some((each) => getComputedStyle(each).touchAction === 'none');
  if (atOnce) return follow(down, path[0]!, gesture, false);
  let cancel: (() => void) | undefined;
  const release = (): void => stops.forEach((stop) => stop());
  const stops = [
    // During a long press, Android would open its menu for a link or an image, or start a native drag.
    ...['contextmenu', 'dragstart'].map((type) =>
      listen(window, type, (event) => event instanceof MouseEvent && event.preventDefault(), true),
    ),
    ...['pointerup', 'pointercancel'].map((type) => listen(window, type, release, true)),
    watchLongPress(down, path.at(-1)!, () => (cancel = follow(down, path[0]!, gesture, true))),
  ];
  return () => {
    release();
    cancel?.();
  };
}
