// A request follows a redirect before the browser goes there, and so uses up a message that the server shows only once.
// The message is therefore handed on to the page that loads next.
import { fetchModule } from '../core/element/fetch-module.js';
import { whenParsed } from '../core/element/lifetime.js';
import { leaveForNextPage, readSaved, takeFromLastPage } from '../core/element/storage.js';

/** The one-time messages of a page. */
export interface Flash {
  /** The address of that page. */
  url: string;
  /** The markup of the elements that are marked `ajax-rendered`. */
  fragments: string[];
  /** The text of the other elements that look like messages. */
  messages: string[];
}

/** Stores messages for the next page. `warning` is Facetry's own, and shows on whichever page comes next. */
export const leaveFlash = (flash?: Flash, warning?: string): void => leaveForNextPage('flash', { ...flash, warning });

export const hasFlash = (): boolean => !!readSaved('flash', 'sessionStorage');

const textsIn = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((each) => typeof each === 'string') : [];

/** Shows the messages that the last page has left for this one, if any. */
export function resumeFlash(): void {
  const { url, fragments, messages, warning } = takeFromLastPage('flash') ?? {};
  const isHere = typeof url === 'string' && url === location.href.split('#')[0];
  if (!isHere && !warning) return;
  whenParsed(async () => {
    const { showFlash, showWarning } = await fetchModule(() => import('./flash.js'));
    if (isHere) showFlash({ url, fragments: textsIn(fragments), messages: textsIn(messages) });
    if (typeof warning === 'string') showWarning(warning);
  });
}
