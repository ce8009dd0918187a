/** Whether markup is a whole document, and not fragments. */
const isPage = (html: string): boolean => /<(!doctype|html|body)[\s>]/i.test(html);

/** Parses without running or loading anything. A template keeps the rows and cells that a document would drop. */
export function parseHtml(html: string): Document | DocumentFragment {
  const template = document.createElement('template');
  const whole = isPage(html);
  if (!whole) template.innerHTML = html;
  const root = whole ? new DOMParser().parseFromString(html, 'text/html') : template.content;
  // With scripting off, the parser made real fields and images of these.
  for (const fallback of root.querySelectorAll('noscript')) fallback.textContent = fallback.innerHTML;
  return root;
}

export const withId = (root: ParentNode, id: string): Element | null =>
  id ? root.querySelector(`#${CSS.escape(id)}`) : null;

/**
 * Finds an element in a reply. The parser drops a bare row or cell that follows other markup, so failing `root`,
 * such a tag is read again from where it starts.
 */
export function findInReply(root: ParentNode, html: string, selector: string): Element | null {
  const found = root.querySelector(selector);
  if (found || root instanceof Document) return found;
  for (const { 0: tag, index } of html.matchAll(/<t(?:[rdh]|body|head|foot)[\s>][^<>]*>?/gi)) {
    if (parseHtml(tag).querySelector(selector)) return parseHtml(html.slice(index)).querySelector(selector);
  }
  return null;
}

/** Undoes percent-encoding, where that is what it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
