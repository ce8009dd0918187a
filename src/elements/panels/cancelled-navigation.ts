import { listen } from '../../core/dom/dom.js';

/** If the browser has not begun to leave this many milliseconds after a click, the link stays within the page. */
const LEAVING_TIME = 1000;

/**
 * Call this as the user follows a link. It calls `undo` if the page may be seen again: when it asks the user whether to
 * leave, and when it goes into the browser's cache for Back.
 */
export function undoIfPageStays(undo: () => void): void {
  const stop = listen(window, 'beforeunload', (event: BeforeUnloadEvent) => {
    stop();
    if (event.defaultPrevented || event.returnValue) undo();
    else addEventListener('pagehide', undo, { once: true });
  });
  setTimeout(stop, LEAVING_TIME);
}
