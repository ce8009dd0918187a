// A view is content that an element loads for itself: that of an `x-include`, of a tooltip, or of a tab with `src`.
import { hasFocusWithin } from '../core/dom/focus-within.js';
import { native } from '../core/dom/native.js';
import { FOCUSABLE, focusQuietly } from '../core/input/focus.js';
import type { ReplyHandler, RequestContext } from './context.js';
import { withId } from './markup.js';
import { parseReply, readReply, type Reply } from './reply.js';

/** Describes where an element shows the view that it loads. */
export interface ViewOutlet {
  /** In a whole page, the element that has this element's id holds the view. */
  readonly owner: Element;
  /** A whole page that lacks that id is an error. Otherwise its `<main>` or its body is the view. */
  readonly needsOwnElement?: boolean;
  /** May trim `content`, and returns the element to fill with it. Returning nothing leaves the page as it is. */
  prepare(content: Element | DocumentFragment, request: RequestContext): Element | undefined;
  /** Is called once the view is in the page and the focus has been given back. */
  shown?(response: Response, request: RequestContext): void;
}

function readView(outlet: ViewOutlet, response: Response, body: string, request: RequestContext): Reply {
  const { owner, needsOwnElement } = outlet;
  const parsed = parseReply(response, body);
  const { root, html } = parsed;
  const others = readReply(response, body, request, parsed);
  if (!html.trim()) return others;
  const own = withId(root, native(owner).id);
  if (!own && root instanceof Document) {
    if (needsOwnElement) return { missing: [native(owner).id || native(owner).localName] };
    // A redirect to a page that does not contain this view is a navigation.
    if (response.redirected) return { ...others, location: response.url };
  }
  const content = own ?? (root instanceof Document ? (native(root).querySelector('main') ?? native(root).body) : root);
  return {
    ...others,
    location: undefined,
    apply(patcher) {
      const holder = outlet.prepare(content, request);
      if (!holder) return;
      patcher.fill(holder, content);
      others.apply?.(patcher);
      queueMicrotask(() => outlet.shown?.(response, request));
    },
  };
}

/** Returns a handler that takes a reply for the next view of an outlet. */
export const viewHandler = (outlet: ViewOutlet): ReplyHandler => ({
  read: (response, body, request) => readView(outlet, response, body, request),
});

/** Moves the focus to where the user continues: the first invalid field, or the start of the new view. */
export function enterView(host: Element, invalid: boolean): void {
  const first = (selector: string): HTMLElement | undefined =>
    [...host.querySelectorAll<HTMLElement>(selector)].find((each) => native(each).checkVisibility());
  const start = invalid
    ? first('[aria-invalid=true]')
    : (first('[autofocus]') ?? first('h1,h2,h3,h4,h5,h6,legend') ?? first(FOCUSABLE));
  // The user may have gone on to something else meanwhile.
  if (start && (hasFocusWithin(host) || native(document).activeElement === native(document).body)) focusQuietly(start);
}
