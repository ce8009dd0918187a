// A browser that translates a page replaces each text node with a `<font>` element. A template would go on writing to
// the old node, and Lit to that element, so the page would keep showing the old text. This module puts the original
// node back as soon as its text changes. The browser then translates it again.
import { native } from './native.js';

/** The elements that stand in for each replaced text node. */
const standIns = new WeakMap<Node, Element[]>();

let observer: MutationObserver | undefined;

function restore(text: Text): void {
  const [first, ...others] = standIns.get(text) ?? [];
  standIns.delete(text);
  if (!text.parentNode) first?.replaceWith(text);
  for (const other of others) other.remove();
}

/** Makes a change to `text`, or to the `data` or `nodeValue` of its stand-in, show on the page. */
function link(text: Text, fonts: Element[]): void {
  standIns.set(text, fonts);
  observer!.observe(text, { characterData: true });
  const forwarded: PropertyDescriptor = {
    configurable: true,
    get: () => text.data,
    set(value: string) {
      if (value === text.data) return;
      text.data = value;
      restore(text);
    },
  };
  Object.defineProperties(fonts[0], { data: forwarded, nodeValue: forwarded });
  for (const other of fonts.slice(1)) Object.defineProperty(other, 'data', { configurable: true, value: '' });
}

/** Pairs the text nodes that each parent has lost with the `<font>` elements that it has gained, in their order. */
function linkSwaps(records: MutationRecord[]): void {
  const swaps = new Map<Node, { texts: Text[]; fonts: Element[] }>();
  for (const { target, addedNodes } of records) {
    if (addedNodes[0] instanceof HTMLFontElement) swaps.set(target, { texts: [], fonts: [] });
  }
  for (const { target, addedNodes, removedNodes } of records) {
    const swap = swaps.get(target);
    swap?.fonts.push(...[...addedNodes].filter((node) => node instanceof HTMLFontElement));
    swap?.texts.push(...[...removedNodes].filter((node) => node instanceof Text));
  }
  for (const { texts, fonts } of swaps.values()) {
    // The browser may cut one text into several elements. The last text takes those that are left over.
    for (const text of texts) if (fonts.length) link(text, fonts.splice(0, text === texts.at(-1) ? Infinity : 1));
  }
}

/** Works like `textContent`, but gives the text as it was before any translation. Use it for a text that is a value. */
export function originalTextOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof HTMLFontElement && 'data' in node) return node.data as string;
  return [...native(node).childNodes].map(originalTextOf).join('');
}

const followed = new WeakSet<Node>();

/** Keeps the texts in a document or shadow root up to date after the browser has translated them. */
export function followTranslation(root: Node): void {
  if (followed.has(root)) return;
  followed.add(root);
  observer ??= new MutationObserver((records) => {
    linkSwaps(records);
    for (const { target } of records) if (target instanceof Text) restore(target);
  });
  observer.observe(root, { childList: true, subtree: true });
}
