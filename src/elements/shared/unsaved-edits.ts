// What `x-unsaved-guard` and an editable table know of each other, so that neither loads the other's code.
import { listen } from '../../core/dom/dom.js';

/** A widget that keeps edits outside the page's fields. */
export interface EditHolder {
  readonly element: Element;
  /** Returns the form that submits the edits, if one does. */
  form(): HTMLFormElement | null;
  hasEdits(): boolean;
  discard(): void;
}

export const editHolders = new Set<EditHolder>();

/** These functions are called when a holder may have gained or lost its edits. */
export const holderListeners = new Set<() => void>();

export function holderChanged(): void {
  for (const listener of holderListeners) listener();
}

/** Each of these is called as the page is about to be left, and returns true if the user must be asked first. */
const unloadChecks = new Set<() => boolean>();
let stopListening: (() => void) | undefined;

function onBeforeUnload(event: Event): void {
  for (const check of [...unloadChecks]) if (check()) event.preventDefault();
}

/**
 * Adds or removes a check for `beforeunload`. Some browsers keep no page for Back that listens to that event, so add a
 * check only while there may be edits.
 */
export function checkBeforeUnload(check: () => boolean, isNeeded: boolean): void {
  unloadChecks[isNeeded ? 'add' : 'delete'](check);
  if (unloadChecks.size) stopListening ??= listen(window, 'beforeunload', onBeforeUnload);
  else {
    stopListening?.();
    stopListening = undefined;
  }
}
