import { native } from '../../core/dom/native.js';

/**
 * Serialises a node, so that a caller can tell whether it has changed. `outerHTML` would omit the children that a
 * framework appends to a template. Creating a `Template` adds an attribute to the fields among those children, so call
 * this afterwards.
 */
export function markupOf(node: Node): string {
  if (!(node instanceof Element)) return `${node.nodeType}${JSON.stringify(node.nodeValue)}`;
  const content = node instanceof HTMLTemplateElement ? node.content.childNodes : [];
  const attributes = [...native(node).attributes].map(({ name, value }) => name + JSON.stringify(value));
  return `<${native(node).localName} ${attributes.join(' ')}>${[...content, ...native(node).childNodes].map(markupOf).join('')}</>`;
}
