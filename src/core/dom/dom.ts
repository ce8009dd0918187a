import { native } from './native.js';

/** The node itself and all around it, nearest first, across shadow roots. */
export function ancestry(start: Node | null): Node[] {
  const nodes: Node[] = [];
  for (let node = start; node; node = node instanceof ShadowRoot ? node.host : native(node).parentNode)
    nodes.push(node);
  return nodes;
}

/** The node itself and all that is drawn around it, nearest first: through slots as well. */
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

/** The document or shadow root that holds `node`. For a detached node, the document. */
export function rootOf(node: Node): Document | ShadowRoot {
  const root = native(node).getRootNode();
  return root instanceof ShadowRoot ? root : document;
}

/** The element with the focus, inside shadow roots too. */
export function focusedElement(): HTMLElement | null {
  let element = native(document).activeElement;
  while (native(element)?.shadowRoot?.activeElement) element = element!.shadowRoot!.activeElement;
  return element as HTMLElement | null;
}

/** `root` and what it contains, as far as they match `selector`. */
export function within<T extends Element>(root: Element, selector: string): T[] {
  return [...(native(root).matches(selector) ? [root as T] : []), ...native(root).querySelectorAll<T>(selector)];
}

/** Inserts or moves a node. Where the browser can, a move keeps focus, scrolling and open dialogs. */
export function place(parent: Node, node: Node, before: Node | null): void {
  const { moveBefore } = native(parent as { moveBefore?: (node: Node, before: Node | null) => void });
  if (moveBefore && native(node).isConnected && native(parent).isConnected) moveBefore.call(parent, node, before);
  else native(parent).insertBefore(node, before);
}

/**
 * Puts `nodes` into `parent` in that order. Other children stay, for the caller to remove or keep.
 * The node that holds the focus is never the one to move.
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

/** What has a meaning of its own for a click or a key. */
export const CONTROLS = 'a[href],button,input,select,textarea,label,summary,[contenteditable],:state(field)';

/** 1 where text runs from left to right, and -1 where it runs the other way. */
export const directionOf = (element: Element): 1 | -1 => (native(element).matches(':dir(rtl)') ? -1 : 1);
