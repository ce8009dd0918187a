// A drag by mouse, pen or finger.
import { consume, followDrag } from '../../core/drag.js';
import { watchLongPress } from '../../core/long-press.js';
import { flatAncestry, listen } from '../../core/tree.js';
import { carry } from './carry.js';
import { scrollAtEdges } from './edge-scroll.js';
import type { Session } from './session.js';

/** How far a press may stray, in pixels, and still be a click or a long press. */
const SLACK = { mouse: 5, touch: 10 };

/** Whether a finger is dragging, and so must not scroll. */
let holding = false;

/**
 * Keeps the page still under a finger that drags. Browsers decide as a touch begins whether it can be kept from scrolling,
 * so each source must have this as its `touchmove` listener beforehand.
 */
export function holdPage(event: Event): void {
  if (holding && event.cancelable) event.preventDefault();
}

/** What is drawn at a point and all around it, in shadow roots too. */
function pathAt(x: number, y: number): Node[] {
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) {
    // What is slotted belongs to the outer tree, and has been found already.
    if (inner.getRootNode() !== element!.shadowRoot) break;
    element = inner;
  }
  return flatAncestry(element);
}

function follow(down: PointerEvent, pressed: EventTarget, begin: () => Session | undefined, held: boolean): void {
  const touch = down.pointerType === 'touch';
  let session: Session | undefined;
  let stops: (() => void)[] = [];
  let [x, y, time, moved] = [down.clientX, down.clientY, 0, !held];

  const start = (): boolean => {
    if (!(session = begin())) return false;
    holding = touch;
    time = performance.now();
    // Touch events stay with the node that was pressed, also once its row has left the page.
    stops = [listen(pressed, 'touchmove', (event) => holdPage(event)), listen(window, 'contextmenu', consume, true)];
    session.release = () => cancel();
    session.say('drag.dragging', session.label);
    return true;
  };
  if (held && !start()) return;

  const cancel = followDrag(down, {
    threshold: SLACK.mouse,
    begun: held,
    start: () => start() || cancel(),
    move(pointer) {
      if (!session) return;
      ({ x, y } = pointer);
      moved ||= Math.hypot(pointer.dx, pointer.dy) > SLACK.touch;
      const path = pathAt(x, y);
      const now = performance.now();
      // Outside the window there is nothing under the pointer, and the page scrolls.
      if (moved) scrollAtEdges(path, x, y, Math.min(now - time, 50));
      time = now;
      const [verdict, spot] = moved ? session.judge(path) : (['none'] as const);
      session.show(verdict, spot?.holder);
      session.ghost.moveTo(x, y, touch);
    },
    end(dropped) {
      holding = false;
      for (const stop of stops) stop();
      if (dropped && !moved) carry(session);
      else session?.end(dropped ? session.judge(pathAt(x, y))[1] : undefined);
    },
  });
}

/**
 * Starts a drag once a press has moved. A finger has to rest first, so that it can still scroll, unless it is on a handle:
 * something with `touch-action: none`. If it is then lifted where it was, the item stays picked up for a tap on a target.
 *
 * @param path - From what was pressed up to the source's element.
 */
export function watchPress(down: PointerEvent, path: HTMLElement[], begin: () => Session | undefined): void {
  if (down.button !== 0 || !down.isPrimary) return;
  const atOnce = down.pointerType !== 'touch' || path.some((each) => getComputedStyle(each).touchAction === 'none');
  if (atOnce) return follow(down, path[0]!, begin, false);
  // At about the same moment, Android would open its menu for a link or an image, or start a drag of its own.
  const stops = [
    ...['contextmenu', 'dragstart'].map((type) =>
      listen(window, type, (event) => event instanceof MouseEvent && event.preventDefault(), true),
    ),
    ...['pointerup', 'pointercancel'].map((type) => listen(window, type, () => stops.forEach((stop) => stop()), true)),
  ];
  watchLongPress(down, path.at(-1)!, () => follow(down, path[0]!, begin, true));
}
