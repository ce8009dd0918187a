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

/** Returns the document or shadow root that holds `node`. The document may be a frame's. A detached node gives the page's. */
export function rootOf(node: Node): Document | ShadowRoot {
  const root = native(node).getRootNode();
  return root instanceof ShadowRoot || native(root as Document).defaultView
    ? (root as Document | ShadowRoot)
    : document;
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
