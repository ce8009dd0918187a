import { native } from './native.js';

/** Returns the node and its ancestors, nearest first. The list continues from a shadow root to its host. */
export function ancestry(start: Node | null): Node[] {
  const nodes: Node[] = [];
  for (let node = start; node; node = node instanceof ShadowRoot ? node.host : native(node).parentNode)
    nodes.push(node);
  return nodes;
}

/** Returns the node and its ancestors in the flat tree, nearest first. A slotted node's parent there is its slot. */
export const flatAncestry = (node: Node | null): Node[] =>
  node
    ? [
        node,
        ...flatAncestry(
          native(node as Element).assignedSlot ??
            native(node).parentNode ??
            (node instanceof ShadowRoot ? node.host : null),
        ),
      ]
    : [];

/** Returns the document or shadow root that holds `node`. A detached node gives the document. */
export function rootOf(node: Node): Document | ShadowRoot {
  const root = native(node).getRootNode();
  return root instanceof ShadowRoot ? root : document;
}

/** Returns the focused element, even if it is inside a shadow root. */
export function focusedElement(): HTMLElement | null {
  let element = native(document).activeElement;
  while (native(element)?.shadowRoot?.activeElement) element = element!.shadowRoot!.activeElement;
  return element as HTMLElement | null;
}

/** Creates an element with the given properties. */
export const create = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] => Object.assign(document.createElement(tag), properties);

/** Works like `querySelectorAll`, but includes `root` itself if it matches. */
export function within<T extends Element>(root: Element, selector: string): T[] {
  return [...(native(root).matches(selector) ? [root as T] : []), ...native(root).querySelectorAll<T>(selector)];
}

/**
 * Inserts or moves a node. In browsers that have `moveBefore`, a move keeps the focus, scroll positions and open
 * dialogs.
 */
export function place(parent: Node, node: Node, before: Node | null): void {
  const { moveBefore } = native(parent as { moveBefore?: (node: Node, before: Node | null) => void });
  if (moveBefore && native(node).isConnected && native(parent).isConnected) moveBefore.call(parent, node, before);
  else native(parent).insertBefore(node, before);
}

/**
 * Puts `nodes` into `parent` in the given order. Other children stay, and the caller may remove them. The node that
 * holds the focus is never moved, since moving it could blur it.
 */
export function arrange(parent: Node, nodes: readonly Node[]): void {
  const wanted = new Set(nodes);
  const focused = native(rootOf(parent)).activeElement;
  let cursor: Node | null = native(parent).firstChild;
  for (const node of nodes) {
    while (cursor && !wanted.has(cursor)) cursor = native(cursor).nextSibling;
    if (node === cursor || (native(node).parentNode === parent && native(node).contains(focused)))
      cursor = native(node).nextSibling;
    else place(parent, node, cursor);
  }
}

/** Adds a listener, and returns the function that removes it. */
export function listen<E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
  capture = false,
): () => void {
  native(target).addEventListener(type, listener as EventListener, capture);
  return () => native(target).removeEventListener(type, listener as EventListener, capture);
}

/** Matches the elements that handle clicks and keys themselves. */
export const CONTROLS = 'a[href],button,input,select,textarea,label,summary,[contenteditable],:state(field)';

/** Returns 1 for left-to-right text, and -1 for right-to-left text. */
export const directionOf = (element: Element): 1 | -1 => (native(element).matches(':dir(rtl)') ? -1 : 1);
