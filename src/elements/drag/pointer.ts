// A drag by mouse, pen or finger.
import { flatAncestry } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { carry } from './carry.js';
import { watchPress } from './press.js';
import type { Session } from './session.js';

/** What is drawn at a point and all around it, in shadow roots too. */
function pathAt(x: number, y: number): Node[] {
  let element = native(document).elementFromPoint(x, y);
  for (let inner; (inner = native(element)?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) {
    // What is slotted belongs to the outer tree, and has been found already.
    if (native(inner).getRootNode() !== element!.shadowRoot) break;
    element = inner;
  }
  return flatAncestry(element);
}

/**
 * Moves a session by a press that becomes a drag. If a finger is lifted where it has rested, the item stays picked up for a
 * tap on a target.
 *
 * @param path - From what was pressed up to the source's element.
 */
export function dragByPointer(down: PointerEvent, path: HTMLElement[], begin: () => Session | undefined): void {
  let session: Session;
  let point: [x: number, y: number] = [down.clientX, down.clientY];
  const cancel = watchPress(down, path, {
    // Outside the window there is nothing under the pointer, and the page scrolls.
    pathAt,
    start() {
      const begun = begin();
      if (!begun) return false;
      session = begun;
      session.release = cancel;
      session.say('drag.dragging', session.label);
      return true;
    },
    move(x, y, moved) {
      point = [x, y];
      const [verdict, spot] = moved ? session.judge(pathAt(x, y)) : (['none'] as const);
      session.show(verdict, spot?.holder);
      session.ghost.moveTo(x, y, down.pointerType === 'touch');
    },
    end(dropped, moved) {
      if (dropped && !moved) carry(session);
      else session.end(dropped ? session.judge(pathAt(...point))[1] : undefined);
    },
  });
}
