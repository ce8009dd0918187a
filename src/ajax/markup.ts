import { native } from '../core/dom/native.js';
import { toBoolean } from '../core/element/coerce.js';

/** Returns true if markup is a whole document, and not fragments. */
const isPage = (html: string): boolean => /<(!doctype|html|body)[\s>]/i.test(html);

/** Parses without running or loading anything. A template keeps the rows and cells that a document would drop. */
export function parseHtml(html: string): Document | DocumentFragment {
  const template = document.createElement('template');
  const whole = isPage(html);
  if (!whole) template.innerHTML = html;
  const root = whole ? new DOMParser().parseFromString(html, 'text/html') : template.content;
  // The parser ran with scripting off, so it made real fields and images of `<noscript>` content. They become text
  // again.
  for (const fallback of native(root).querySelectorAll('noscript')) fallback.textContent = fallback.innerHTML;
  return root;
}

export const withId = (root: ParentNode, id: string): Element | null =>
  id ? native(root).querySelector(`#${CSS.escape(id)}`) : null;

/** Returns the title of a page, or of fragments that have a `<title>` beside them. */
export const titleIn = (root?: ParentNode): string | undefined =>
  native(root)?.querySelector('title:not(svg *)')?.textContent.replace(/\s+/g, ' ').trim() || undefined;

/** Returns the elements that are marked to be re-rendered by every reply. */
export const ajaxRenderedIn = (root: ParentNode): Element[] =>
  [...native(root).querySelectorAll('[ajax-rendered],[ajaxrendered]')].filter((each) =>
    toBoolean(each.getAttribute('ajax-rendered') ?? each.getAttribute('ajaxrendered')),
  );

/** Parses `html` again, after `opening`, from the one of `tags` that matches `selector`. */
function parseFrom(html: string, tags: RegExp, selector: string, opening = ''): Element | null {
  for (const { 0: tag, index } of html.matchAll(tags)) {
    if (!native(parseHtml(opening + tag)).querySelector(selector)) continue;
    return native(parseHtml(opening + html.slice(index))).querySelector(selector);
  }
  return null;
}

/**
 * Finds an element in a reply, as it would be parsed in its place in the page. Outside its place, the parser drops a
 * bare row or cell that follows other markup, and takes a piece of SVG or MathML for HTML.
 *
 * @param target - The element in the page that it is for.
 */
export function findInReply(root: ParentNode, html: string, selector: string, target?: Element | null): Element | null {
  const found = native(root).querySelector(selector);
  if (root instanceof Document) return found;
  const parent: Element | null | undefined = native(target)?.parentElement;
  const foreign = parent && !(parent instanceof HTMLElement || target instanceof HTMLElement);
  if (foreign && native(found)?.namespaceURI !== native(target)?.namespaceURI) {
    const opening = parent instanceof SVGElement ? '<svg>' : '<math>';
    return parseFrom(html, /<[a-z][^<>]*\bid\s*=[^<>]*>?/gi, selector, opening) ?? found;
  }
  return found ?? parseFrom(html, /<(?:t[rdh]|tbody|thead|tfoot|caption|col|colgroup)[\s>][^<>]*>?/gi, selector);
}
