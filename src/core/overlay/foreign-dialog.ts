// A dialog of another library, such as Bootstrap's modal, closes on any Escape that reaches it, even one whose default
// is prevented. So an Escape that closes one of our popups, or cancels an edit, has to stop short of that dialog.
import { listen } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { dismissOnEscape } from './layers.js';

const isForeignDialog = (node: EventTarget): boolean =>
  node instanceof Element && native(node).matches(':is([role=dialog],[role=alertdialog]):not(dialog,[popover])');

const isOurs = (node: EventTarget): boolean => node instanceof Element && native(node).localName.startsWith('x-');

const shielded = new WeakSet<Event>();

/** Listen with this in the capture phase, on a widget, or on the window while a popup is open. */
export function shieldForeignDialog(event: KeyboardEvent): void {
  const path = event.key === 'Escape' ? event.composedPath() : [];
  const at = path.findIndex(isForeignDialog);
  if (at < 0 || shielded.has(event)) return;
  shielded.add(event);
  const settle = (current: Event): void => {
    if (current !== event) return;
    const usedByWidget = event.defaultPrevented && path.slice(0, at).some(isOurs);
    if (usedByWidget || dismissOnEscape(event)) event.stopPropagation();
  };
  // The widgets inside the dialog have their turn first.
  if (at) setTimeout(listen(path[at - 1]!, 'keydown', settle));
  else settle(event);
}
