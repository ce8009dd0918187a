// Controls a drag with a mouse, a pen or a finger.
import { flatAncestry } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { startKeyboardDrag } from './keyboard-drag.js';
import { watchPress } from './press.js';
import type { DragSession } from './session.js';

/** Returns the element at a point and its flat tree ancestors, looking inside shadow roots too. */
function pathAt(x: number, y: number): Node[] {
  let element = native(document).elementFromPoint(x, y);
  while (element) {
    const inner = native(element).shadowRoot?.elementFromPoint(x, y);
    if (!inner || inner === element) break;
    // A slotted element belongs to the outer tree, and has been found already.
    if (native(inner).getRootNode() !== element.shadowRoot) break;
    element = inner;
  }
  return flatAncestry(element);
}

/**
 * Starts a session when a press becomes a drag, and moves it with the pointer. If a finger is lifted without having
 * moved, the item stays picked up, and the user taps a target.
 *
 * @param path - The elements from the pressed one up to the source's.
 */
export function dragByPointer(down: PointerEvent, path: HTMLElement[], begin: () => DragSession | undefined): void {
  let session: DragSession;
  let point: [x: number, y: number] = [down.clientX, down.clientY];
  const cancel = watchPress(down, path, {
    // Outside the window there is nothing under the pointer, and the page scrolls.
    pathAt,
    start() {
      const begun = begin();
      if (!begun) return false;
      session = begun;
      session.release = cancel;
      session.announce('drag.dragging', session.label);
      return true;
    },
    move(x, y, moved) {
      point = [x, y];
      const { effect, attachment } = session.dropEffectAt(moved ? pathAt(x, y) : []);
      session.show(effect, attachment?.holder);
      session.dragImage.moveTo(x, y, down.pointerType === 'touch');
    },
    end(dropped, moved) {
      if (dropped && !moved) startKeyboardDrag(session);
      else session.end(dropped ? session.dropEffectAt(pathAt(...point)).attachment : undefined);
    },
  });
}
