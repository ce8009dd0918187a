// Finds the one-time messages in a page, and shows them in the next copy of that page. See `flash-store.ts`.
import { native } from '../core/dom/native.js';
import { rerendering } from '../core/dom/rerender.js';
import { leaveForNextPage, type Saved } from '../core/element/storage.js';
import { showNotice } from '../core/overlay/notice.js';
import { ajaxRenderedIn, parseHtml } from './markup.js';
import { morph } from './morph.js';
import { isNotification, showNotifications, type SentNotification } from './notify-header.js';

/** The one-time messages of a page. */
export interface Flash {
  /** The address of that page. */
  url: string;
  /** The markup of the elements that are marked `ajax-rendered`. */
  fragments: string[];
  /** The text of the other elements that look like messages. */
  messages: string[];
}

/** How the guides of Django, Rails and Laravel, and Bootstrap, mark a message. */
const MESSAGE = '[role=alert],[role=status],.messages,.flash,.alert,.notice,#notice,#alert,#flash,#messages';

const MAX_FRAGMENT = 50_000;
const MAX_MESSAGE = 500;

const textOf = (node: Element): string => node.textContent.replace(/\s+/g, ' ').trim();

/** The texts of the elements that look like messages, without the labels of their buttons. */
function messagesIn(root: ParentNode): string[] {
  const innermost = [...native(root).querySelectorAll(MESSAGE)].filter(
    (element) => !native(element).querySelector(MESSAGE),
  );
  return innermost.flatMap((element) => {
    const copy = native(element).cloneNode(true) as Element;
    for (const other of native(copy).querySelectorAll('button,script,style')) other.remove();
    const items = native(copy).querySelectorAll('li');
    return (items.length ? [...items] : [copy]).map(textOf).filter((text) => text && text.length <= MAX_MESSAGE);
  });
}

/** Returns what may be one-time messages in the page at `url`. */
export function flashIn(url: string, html: string): Flash | undefined {
  const root = parseHtml(html);
  const marked = ajaxRenderedIn(root).filter(
    (element) => textOf(element) && native(element).outerHTML.length <= MAX_FRAGMENT,
  );
  const fragments = marked.map(({ outerHTML }) => outerHTML);
  for (const element of marked) native(element).remove();
  const messages = messagesIn(root);
  return fragments.length || messages.length ? { url, fragments, messages } : undefined;
}

/** Shows those messages that the page now lacks: a fragment in its place, and any other in a notice. */
function showFlash(fragments: string[], messages: string[]): void {
  const present = messagesIn(document);
  const lost = messages.filter((message) => !present.includes(message));
  for (const html of fragments) {
    const fragment = native(parseHtml(html)).firstElementChild;
    const target = native(document).getElementById(native(fragment)?.getAttribute('id') ?? '');
    if (!fragment || (target && textOf(target).includes(textOf(fragment)))) continue;
    // A layout may leave the element out when it has no message.
    if (!target) lost.push(textOf(fragment).slice(0, MAX_MESSAGE));
    else rerendering(target, () => void morph(target, fragment, { field: () => 'keep', skips: () => false }));
  }
  if (lost.length) showNotice(native(document).body, [...new Set(lost)].join(' '), { info: true });
}

/** Stores messages for the next page. Facetry's own `warning` and the `notifications` show on whichever page comes next. */
export const leaveFlash = (flash?: Flash, warning?: string, notifications?: SentNotification[]): void =>
  leaveForNextPage('flash', { ...flash, warning, notifications });

const textsIn = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((each) => typeof each === 'string') : [];

/** Shows what `leaveFlash` stored on the previous page. */
export function showSavedFlash({ url, fragments, messages, warning, notifications }: Saved): void {
  if (Array.isArray(notifications)) showNotifications(native(document).body, notifications.filter(isNotification));
  if (url === location.href.split('#')[0]) showFlash(textsIn(fragments), textsIn(messages));
  if (typeof warning === 'string') showNotice(native(document).body, warning, { key: 'last page' });
}
