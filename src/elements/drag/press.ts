// Makes a drag of a press by mouse, pen or finger, for sources and for the day table.
import { listen } from '../../core/dom/dom.js';
import { consume, followDrag } from '../../core/input/drag.js';
import { watchLongPress } from '../../core/input/long-press.js';
import { scrollAtEdges } from './edge-scroll.js';

/** What a drag does. `moved` is false as long as a finger is still where it has rested. */
export interface Gesture {
  /** The press has become a drag. Returns whether that may go on. */
  start(): boolean;
  /** The nodes whose boxes scroll when a point is at their edge, innermost first. */
  pathAt(x: number, y: number): readonly Node[];
  move(x: number, y: number, moved: boolean): void;
  end(dropped: boolean, moved: boolean): void;
}

/** How far a press may stray, in pixels, and still be a click or a long press. */
const SLACK = { mouse: 5, touch: 10 };

/** Whether a finger is dragging, and so must not scroll. */
let holding = false;

/**
 * Keeps the page still under a finger that drags. Browsers decide as a touch begins whether it can be kept from scrolling,
 * so whatever can be pressed must have this as a `touchmove` listener beforehand, and not a passive one.
 */
export function holdPage(event: Event): void {
  if (holding && event.cancelable) event.preventDefault();
}

function follow(down: PointerEvent, pressed: EventTarget, gesture: Gesture, held: boolean): () => void {
  let stops: (() => void)[] | undefined;
  let [time, moved] = [0, !held];

  const start = (): boolean => {
    if (!gesture.start()) return false;
    holding = down.pointerType === 'touch';
    time = performance.now();
    // Touch events stay with the node that was pressed, also once its row has left the page.
    stops = [listen(pressed, 'touchmove', (event) => holdPage(event)), listen(window, 'contextmenu', consume, true)];
    return true;
  };
  if (held && !start()) return () => {};

  const cancel = followDrag(down, {
    threshold: SLACK.mouse,
    begun: held,
    start: () => start() || cancel(),
    move({ x, y, dx, dy }) {
      const now = performance.now();
      moved ||= Math.hypot(dx, dy) > SLACK.touch;
      if (moved) scrollAtEdges(gesture.pathAt(x, y), x, y, Math.min(now - time, 50));
      time = now;
      gesture.move(x, y, moved);
    },
    end(dropped) {
      // It was not allowed to start.
      if (!stops) return;
      holding = false;
      for (const stop of stops) stop();
      gesture.end(dropped, moved);
    },
  });
  return cancel;
}

/**
 * Starts a drag once a press has moved. A finger has to rest first, so that it can still scroll, unless it is on a handle:
 * something with `touch-action: none`. The returned function gives up, or cancels the drag.
 *
 * @param path - From what was pressed up to what is dragged.
 */
export function watchPress(down: PointerEvent, path: readonly HTMLElement[], gesture: Gesture): () => void {
  if (down.button !== 0 || !down.isPrimary) return () => {};
  const atOnce = down.pointerType !== 'touch' || path.some((each) => getComputedStyle(each).touchAction === 'none');
  if (atOnce) return follow(down, path[0]!, gesture, false);
  let cancel: (() => void) | undefined;
  const release = (): void => stops.forEach((stop) => stop());
  const stops = [
    // At about the same moment, Android would open its menu for a link or an image, or start a drag of its own.
    ...['contextmenu', 'dragstart'].map((type) =>
      listen(window, type, (event) => event instanceof MouseEvent && event.preventDefault(), true),
    ),
    ...['pointerup', 'pointercancel'].map((type) => listen(window, type, release, true)),
    watchLongPress(down, path.at(-1)!, () => (cancel = follow(down, path[0]!, gesture, true))),
  ];
  return () => (release(), cancel?.());
}
