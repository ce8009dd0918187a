// A view is content that an element loads for itself: that of an `x-include`, or of a tab with `src`.
import { FOCUSABLE, focusQuietly } from '../core/focus.js';
import type { Exchange } from './exchange.js';
import { withId } from './markup.js';
import { morphContent } from './morph.js';
import { parseReply, readReply, type Reply } from './reply.js';

/** Reads a reply as the next content of `host`, and calls `shown` once that is in. */
export function readView(
  host: Element,
  response: Response,
  body: string,
  exchange: Exchange,
  shown: () => void,
  id = host.id,
): Reply {
  const parsed = parseReply(response, body);
  const { root, html } = parsed;
  const others = readReply(response, body, exchange, parsed);
  if (!html.trim()) return others;
  const own = withId(root, id);
  // A page that knows nothing of this view, such as a login, is no step of it.
  if (!own && root instanceof Document && response.redirected) return { ...others, location: response.url };
  const view = own ?? (root instanceof Document ? (root.querySelector('main') ?? root.body) : root);
  return {
    ...others,
    location: undefined,
    apply(patcher) {
      patcher.change(host, () => (morphContent(host, view, patcher.rules), [host]));
      others.apply?.(patcher);
      // After the patcher has given the focus back.
      queueMicrotask(shown);
    },
  };
}

/** Takes the focus to where the user goes on: the field to mend, or the start of the new view. */
export function enterView(host: Element, invalid: boolean): void {
  const first = (selector: string): HTMLElement | undefined =>
    [...host.querySelectorAll<HTMLElement>(selector)].find((each) => each.checkVisibility());
  const start = invalid
    ? first('[aria-invalid=true]')
    : (first('[autofocus]') ?? first('h1,h2,h3,h4,h5,h6,legend') ?? first(FOCUSABLE));
  // The user may have gone on to something else meanwhile.
  if (start && (host.matches(':focus-within') || document.activeElement === document.body)) focusQuietly(start);
}
