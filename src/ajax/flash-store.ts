// A request follows a redirect before the browser goes there, and so uses up a message that the server shows only once.
// The message is therefore handed on to the page that loads next.
import { fetchModule } from '../core/element/fetch-module.js';
import { whenParsed } from '../core/element/lifetime.js';
import { readSaved, takeFromLastPage } from '../core/element/storage.js';

export const hasFlash = (): boolean => !!readSaved('flash', 'sessionStorage');

/** Shows the messages that the last page has left for this one, if any. */
export function resumeFlash(): void {
  const saved = takeFromLastPage('flash');
  if (saved) whenParsed(async () => (await fetchModule(() => import('./flash.js'))).showSavedFlash(saved));
}
