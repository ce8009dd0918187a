import { native } from '../../src/core/dom/native.js';

const flatChildren = (node) =>
  node.shadowRoot?.childNodes ?? (node.assignedNodes?.().length ? node.assignedNodes() : node.childNodes);

/** The texts that are drawn in a node, and with `states` the roles and states too, in the order of the flat tree. */
export function seenIn(given, states = false) {
  if (given instanceof Text) return given.data;
  if (!(given instanceof Element)) return '';
  const { display, visibility } = getComputedStyle(given);
  const node = native(given);
  if (visibility === 'hidden' || (display !== 'contents' && !node.checkVisibility())) return '';
  const marks = states ? node.getAttributeNames().filter((name) => STATE.test(name)) : [];
  const inner = node.matches('input:not([type=checkbox],[type=radio]),textarea')
    ? [node.value]
    : [...flatChildren(node)].map((child) => seenIn(child, states));
  const all = [...marks.sort().map((name) => `[${name}=${node.getAttribute(name)}]`), ...inner];
  return all.join(' ').replace(/\s+/g, ' ').trim();
}

const STATE = /^(role|aria-(label|expanded|selected|checked|sort|disabled))$/;
