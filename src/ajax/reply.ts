import { toBoolean } from '../core/coerce.js';
import { splitList } from '../core/names.js';
import { messageOf } from '../core/report.js';
import { findById } from '../core/scope.js';
import { rootOf } from '../core/tree.js';
import { Failure } from './failure.js';
import type { Region } from './regions.js';

/** What a reply holds for the page. */
export interface Reply {
  /** Elements of the page, each with what the server now has for it. */
  fragments: Map<Element, Element>;
  /** What was asked for, and is not both in the page and in the reply. */
  missing: string[];
  result?: unknown;
  isJson: boolean;
}

/** Parses without running or loading anything. A template keeps the rows and cells that a document would drop. */
function parseHtml(html: string): ParentNode {
  const template = document.createElement('template');
  const isPage = /<(!doctype|html|body)[\s>]/i.test(html);
  if (!isPage) template.innerHTML = html;
  const root = isPage ? new DOMParser().parseFromString(html, 'text/html') : template.content;
  // With scripting off, the parser made real fields and images of these.
  for (const fallback of root.querySelectorAll('noscript')) fallback.textContent = fallback.innerHTML;
  return root;
}

function parseJson(json: string): unknown {
  try {
    return json.trim() ? JSON.parse(json) : undefined;
  } catch (error) {
    throw new Failure('bad-reply', messageOf(error));
  }
}

const withId = (root: ParentNode, id: string): Element | null => root.querySelector(`#${CSS.escape(id)}`);

/** The counterpart of an element that has no id: the only one of its tag, or the one in the same place among them. */
function byPlace(element: Element, root: ParentNode): Element | undefined {
  const ours = [...rootOf(element).querySelectorAll(element.localName)];
  const theirs = [...root.querySelectorAll(element.localName)];
  if (ours.length === theirs.length) return theirs[ours.indexOf(element)];
  return root instanceof Document || theirs.length > 1 ? undefined : theirs[0];
}

/** The parser drops a bare row or cell that follows other markup, so it is read again from its own tag on. */
function strayTablePart(html: string, id: string): Element | null {
  for (const { 0: tag, index } of html.matchAll(/<t(?:[rdh]|body|head|foot)\s[^<>]*>/gi)) {
    if (tag.includes(id) && withId(parseHtml(tag), id)) return withId(parseHtml(html.slice(index)), id);
  }
  return null;
}

function decode(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Picks out of a reply what `render`, its `X-Ajax-Render` header and, unless `limited`, `ajax-rendered` name. */
export function readReply(response: Response, body: string, render: Region[], sender: Element, limited = false): Reply {
  const isJson = /[/+]json\b/i.test(response.headers.get('Content-Type') ?? '');
  const html = isJson ? '' : body;
  const root = parseHtml(html);
  const json = isJson ? body : root.querySelector('script[data-ajax-result]')?.textContent;
  const reply: Reply = { fragments: new Map(), missing: [], result: parseJson(json ?? ''), isJson };
  if (response.status === 204 || response.status === 205) return reply;

  const added = splitList(response.headers.get('X-Ajax-Render') ?? '').map(decode);
  for (const { name, element } of [...render, ...added.map((name) => ({ name, element: null }))]) {
    const keyword = name.startsWith('@');
    // An earlier reply may have replaced the element since the user acted.
    const target =
      element?.isConnected && (keyword || element.getAttribute('id') === name) ? element : findById(sender, name);
    const fragment = keyword ? target && byPlace(target, root) : (withId(root, name) ?? strayTablePart(html, name));
    if (target && fragment) reply.fragments.set(target, fragment);
    else reply.missing.push(name);
  }

  const marked = limited
    ? []
    : [root, rootOf(sender)].flatMap((each) => [...each.querySelectorAll('[ajax-rendered],[ajaxrendered]')]);
  for (const each of marked) {
    const id =
      toBoolean(each.getAttribute('ajax-rendered') ?? each.getAttribute('ajaxrendered')) && each.getAttribute('id');
    const [target, fragment] = id ? [findById(sender, id), withId(root, id)] : [];
    if (target && fragment) reply.fragments.set(target, fragment);
  }
  return reply;
}
