// Knows which entry the page shows. After Back that differs from the browser's present entry, until the reply has come.
import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { announce } from '../../core/overlay/announce.js';
import { newEntry, readEntry, withoutHash, writeEntry, type Entry } from './entries.js';
import { tellTurbo, watchTurbo } from './turbo.js';

/** The part of the Navigation API that is used here. Older browsers lack it. */
interface Navigation extends EventTarget {
  currentEntry: { key: string } | null;
  traverseTo(key: string): { committed: Promise<unknown>; finished: Promise<unknown> };
}

interface Shown {
  entry: Entry;
  /** The address, the state and the key of the browser's entry. Other scripts may have changed these since `entry` was written. */
  address: string;
  state: unknown;
  key?: string;
}

const navigationApi = (): Navigation | undefined => (window as { navigation?: Navigation }).navigation;

/** This is absent while the page shows something that no request with `history` has led to. */
export let shown: Shown | undefined;

/** Notes that the page shows the browser's present entry. */
export function setShown(entry: Entry | undefined): void {
  const key = navigationApi()?.currentEntry?.key;
  shown = entry && { entry, address: location.href, state: history.state, key };
}

/** Writes an entry for what the page shows, or is about to show. */
export function record(mode: 'push' | 'replace', entry: Entry, others?: unknown): void {
  writeEntry(mode, entry, others);
  setShown(entry);
}

/** Returns the entry of what the page shows. The first call for a page makes one. */
export const shownEntry = (): Entry => shown?.entry ?? readEntry() ?? newEntry();

/** Notes that fragments have changed although the address has not. */
export function markChanged(changes: Entry['changes']): void {
  if (shown) shown.entry = { ...shown.entry, changes: { ...shown.entry.changes, ...changes } };
}

/** Sets the title for an address that the page now shows, and tells those who follow the address. */
export function arrive(title: string, isQuiet = false): void {
  if (title !== native(document).title) {
    native(document).title = title;
    if (!isQuiet) announce(title);
  }
  tellTurbo();
  tellTables();
}

/** A table with `url-state` listens for this event. */
export const tellTables = (): unknown => window.dispatchEvent(new Event('facetry:address'));

/** Takes the browser back to the entry that the page still shows. */
export function returnToShown(): void {
  if (!shown) return;
  const { entry, address, state, key } = shown;
  const addAgain = (): void => {
    record('push', { ...entry, address }, state);
    tellTables();
  };
  const traversal = key ? navigationApi()?.traverseTo(key) : undefined;
  if (!traversal) return addAgain();
  traversal.finished.catch(() => {});
  // An `AbortError` means that the user has gone elsewhere meanwhile.
  traversal.committed.catch((error: Error) => error.name === 'InvalidStateError' && addAgain());
}

/**
 * Follows the entries that other scripts write.
 *
 * @param isBehind - Returns true while the page has yet to follow Back or Forward.
 */
export function watchOtherScripts(isBehind: () => boolean): void {
  const look = (): void => {
    if (!shown || isBehind()) return;
    if (readEntry()?.id === shown.entry.id) setShown(shown.entry);
    // A router has put another page in place.
    else if (withoutHash(location.href) !== withoutHash(shown.address)) setShown(undefined);
  };
  const navigation = navigationApi();
  if (navigation)
    listen<Event & { navigationType: string }>(navigation, 'currententrychange', ({ navigationType }) => {
      if (navigationType !== 'traverse') queueMicrotask(look);
    });
  else listen(window, 'click', look, true);
  watchTurbo(() => setShown(readEntry()));
}
