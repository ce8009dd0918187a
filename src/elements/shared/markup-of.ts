import { native } from '../../core/dom/native.js';

/**
 * All that a node says, to tell whether it has changed. `outerHTML` would leave out the children that a framework
 * appends to a template. Making a `Template` marks the fields among those, so take it after that.
 */
export function markupOf(node: Node): string {
  if (!(node instanceof Element)) return `${node.nodeType}${JSON.stringify(node.nodeValue)}`;
  const content = node instanceof HTMLTemplateElement ? node.content.childNodes : [];
  const attributes = [...native(node).attributes].map(({ name, value }) => name + JSON.stringify(value));
  return `<${native(node).localName} ${attributes.join(' ')}>${[...content, ...native(node).childNodes].map(markupOf).join('')}</>`;
}
