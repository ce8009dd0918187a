// Adds what the page as a whole needs: a doctype, its encoding, Facetry's script, and a queue like that of RichFaces.
import {
  descendants,
  element,
  escape,
  isContent,
  text,
  valueOf,
  type Element,
  type Node,
  type SourceLocation,
} from './nodes.js';
import type { Page } from './tag.js';

const isDoctype = (node: Node): boolean => node.type === 'markup' && node.text === '<!doctype html>';

const declaresEncoding = (node: Node): boolean =>
  node.type === 'element' &&
  node.name.toLowerCase() === 'meta' &&
  (valueOf(node, 'charset') !== undefined || /^content-type$/i.test(valueOf(node, 'http-equiv') ?? ''));

/** Puts nodes first in a parent, each on a line of its own if the author's first child is. */
function prepend(parent: Pick<Element, 'children'>, nodes: Node[], place: SourceLocation): void {
  const [first] = parent.children;
  const space = (first?.type === 'text' && /^\s*?(\n[ \t]*)(\S|$)/.exec(first.text)?.[1]) || '';
  parent.children = [...nodes.flatMap((node) => [text(space, place), node]), ...parent.children];
}

export function complete(converted: Node[], page: Page, script: string, place: SourceLocation): Node[] {
  const start = converted.findIndex((node) => !isDoctype(node) && (node.type !== 'text' || isContent(node)));
  const nodes = start < 0 ? [] : converted.slice(start).filter((node) => !isDoctype(node));
  const all = descendants(nodes);
  const named = (name: string): Element | undefined => all.find((each) => each.name.toLowerCase() === name);
  const onLines = (list: Node[]): Node[] => list.flatMap((node) => [node, text('\n', place)]);

  const scripts = [script, ...(page.compat ? [script.replace(/[^/]*$/, 'facetry.compat.js')] : [])].map((src) =>
    element('script', { type: 'module', src: escape(src) }, [], place),
  );
  const queue = page.merges && !page.hasQueue ? [element('x-queue', {}, [], place)] : [];
  const [html, body] = [named('html'), named('body')];
  let head = named('head');
  if (!html && !head && !body) return [...onLines([...scripts, ...queue]), ...nodes];

  if (!head) {
    head = element('head', {}, [], place);
    if (html) prepend(html, [head], place);
    else nodes.unshift(head);
  }
  const stale = head.children.findIndex(declaresEncoding);
  head.children = head.children.filter(
    (node, index) => !declaresEncoding(node) && (index !== stale - 1 || isContent(node) || node.type !== 'text'),
  );
  prepend(head, [element('meta', { charset: 'utf-8' }, [], place), ...scripts], place);
  if (body) prepend(body, queue, place);
  else (html?.children ?? nodes).push(...queue);
  return [...onLines([{ type: 'markup', text: '<!doctype html>' }]), ...nodes];
}
