import { ancestry, rootOf } from '../core/dom/dom.js';
import { splitList } from '../core/dom/names.js';
import { native } from '../core/dom/native.js';
import { findById } from '../core/template/scope.js';
import type { RequestContext } from './context.js';
import { ajaxRenderedIn, findInReply, parseHtml, withId } from './markup.js';
import { decode } from './percent-encoding.js';
import type { Patcher } from './patcher.js';
import { isPreserved } from './preserve.js';
import { resolveRegions, type Region } from './regions.js';

/** What a reply holds for the page. */
export interface Reply {
  /** The requested names that are missing from the page or from the reply. `apply` may add more. */
  missing: string[];
  apply?(patcher: Patcher): void;
  result?: unknown;
  /** The reply's markup, if that is HTML. */
  root?: ParentNode;
  /** The address to navigate to instead of patching. */
  location?: string;
  expired?: boolean;
}

/** A reply of HTML or JSON, parsed. */
export interface Parsed {
  root: Document | DocumentFragment;
  html: string;
  isJson: boolean;
  result: unknown;
}

export function parseReply(response: Response, body: string): Parsed {
  const isJson = /[/+]json\b/i.test(response.headers.get('Content-Type') ?? '');
  const html = isJson ? '' : body;
  // After a bare row, the parser would empty any form. A leading `<br>` makes it drop the row instead, which
  // `findInReply` recovers.
  const root = parseHtml(/^\s*<t([rdh]|body|head|foot)[\s>][^]*<form/i.test(html) ? `<br>${html}` : html);
  const json = isJson ? body : native(root).querySelector('script[data-ajax-result]')?.textContent;
  return { root, html, isJson, result: json?.trim() ? JSON.parse(json) : undefined };
}

/**
 * Finds the counterpart of an element without an id: the only element with its tag, or the one at the same index among
 * them.
 */
function byPlace(element: Element, root: ParentNode): Element | undefined {
  const ours = [...native(rootOf(element)).querySelectorAll(native(element).localName)];
  const theirs = [...native(root).querySelectorAll(native(element).localName)];
  if (ours.length === theirs.length) return theirs[ours.indexOf(element)];
  return root instanceof Document || theirs.length > 1 ? undefined : theirs[0];
}

/** Returns the ids of the elements that any reply re-renders if it contains them. */
function alwaysRendered(root: ParentNode, { sender, alsoRender }: RequestContext): string[] {
  const marked = [root, rootOf(sender)].flatMap(ajaxRenderedIn);
  return [...marked, ...alsoRender].flatMap((each) => native(each).getAttribute('id') || []);
}

/**
 * Finds the fragments in a reply: those that `render` or the `X-Ajax-Render` header names and, without `limit-render`,
 * those marked `ajax-rendered`.
 */
export function readReply(
  response: Response,
  body: string,
  request: RequestContext,
  parsed = parseReply(response, body),
): Reply {
  const { sender, plan, options, bounds } = request;
  const { root, html, isJson, result } = parsed;
  const empty = response.status === 204 || response.status === 205;
  const added = splitList(response.headers.get('X-Ajax-Render') ?? '').map((name) =>
    name.includes('@rows(') ? name : decode(name),
  );
  const fragments = new Map<Element, Element>();
  const parts: [Region, Element, Element | null][] = [];
  const missing: string[] = [];

  for (const region of empty ? [] : [...plan.render, ...resolveRegions(added, sender, request.target)]) {
    const { name, id, element, part } = region;
    // An earlier reply may have replaced the element since the user acted.
    const target =
      element && native(element).isConnected && (!id || native(element).getAttribute('id') === id)
        ? element
        : findById(sender, id);
    if (target && native(bounds)?.contains(target) === false) continue;
    const fragment = id ? findInReply(root, html, `#${CSS.escape(id)}`, target) : target && byPlace(target, root);
    if (target && part && (fragment || !response.redirected || isJson)) parts.push([region, target, fragment ?? null]);
    else if (target && fragment) fragments.set(target, fragment);
    else missing.push(name);
  }
  for (const id of empty || options.limitRender ? [] : alwaysRendered(root, request)) {
    const [target, fragment] = [findById(sender, id), withId(root, id)];
    if (target && fragment) fragments.set(target, fragment);
  }

  // A refusal in plain text or JSON is not expected to contain fragments.
  if (response.status === 422 && !/html|xml/i.test(response.headers.get('Content-Type') ?? '')) missing.length = 0;

  const lacking = missing.length || (body && !plan.render.length);
  // A fragment that is named is re-rendered even inside a preserved element, where the one around it does not reach.
  const covered = (nodes: Node[]): boolean => {
    const nearest = nodes.find((node) => isPreserved(node) || fragments.has(node as Element));
    return !!nearest && !isPreserved(nearest);
  };
  return {
    missing,
    result,
    root,
    location: response.redirected && !isJson && lacking ? response.url : undefined,
    apply(patcher) {
      const wanted = parts.filter(([, target]) => !covered(ancestry(target)));
      const outermost = [...fragments].filter(([target]) => !covered(ancestry(target).slice(1)));
      // The fragments are applied in the reply's order, in which its scripts expect to run.
      outermost.sort(([, a], [, b]) =>
        native(a).compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
      );
      for (const [target, fragment] of outermost) patcher.update(target, fragment);
      for (const [{ name, part }, target, fragment] of wanted) {
        if (!patcher.parts?.patchPart(patcher, part!, target, fragment, parsed, request.target)) missing.push(name);
      }
    },
  };
}
