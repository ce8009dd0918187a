import { CONTROLS, flatAncestry, focusedElement, listen } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { layerParent, layers, stack } from './layer-stack.js';

export { layerParent };

/** Something shown in the top layer. */
export interface Layer {
  element: HTMLElement;
  /** It is a `<dialog>` that makes all else inert. */
  modal?: boolean;
  /** Where the focus goes back to. By default, to where it is now. */
  opener?: Element | null;
  /** What else a press may be on without being outside it. */
  invoker?: Element;
  /** Asks it to close: after Escape, after a press outside it, or since the layer that holds it closes. */
  dismiss(cause: 'escape' | 'outside' | 'parent'): unknown;
}

let stops: (() => void)[] = [];

/** Whether a modal dialog keeps the user from a node. */
export const isBlocked = (node: Node): boolean => !flatAncestry(node).includes(layerParent());

/** The layers that the user can reach, topmost first. One that was shown over a modal dialog counts, wherever it is. */
function reachable(): Layer[] {
  const parent = layerParent();
  const floor = stack.findIndex(({ element }) => element === parent);
  return stack.filter(({ element }, at) => (floor < 0 ? !isBlocked(element) : at >= floor)).reverse();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
  // A layer that has no use for it gives false. Preventing it keeps a modal dialog underneath from closing too.
  if (reachable().some((layer) => layer.dismiss('escape') !== false)) event.preventDefault();
}

function onPointerDown(event: Event): void {
  const path = event.composedPath();
  for (const layer of reachable()) {
    if (path.includes(layer.element) || path.includes(layer.invoker!)) return;
    layer.dismiss('outside');
  }
}

/** Returns a function that focuses an element, or what re-rendering has put in its place, or failing that a control nearby. */
function remember(opener: Element | null): () => void {
  const places = flatAncestry(opener).map((node) => [node as HTMLElement, native(node as Element).id] as const);
  return () =>
    opener === native(document).body ||
    places.some(([node, id]) => {
      const place = native(node).isConnected ? node : native(document).getElementById(id);
      return [place, ...(native(place)?.querySelectorAll?.<HTMLElement>(CONTROLS) ?? [])].some(
        (each) => (native(each)?.focus?.({ preventScroll: true }), native(each)?.matches?.(':focus-within')),
      );
    });
}

/** Shows a layer above all others. The returned function hides it, and gives back the focus if it holds it. */
export function openLayer(layer: Layer): () => void {
  const { element, modal } = layer;
  const giveBack = remember(layer.opener ?? focusedElement());
  element.popover = modal ? null : 'manual';
  if (modal) (element as HTMLDialogElement).showModal();
  else if (!element.matches(':popover-open')) element.showPopover();
  if (!stack.length)
    stops = [listen(document, 'keydown', onKeyDown), listen(document, 'pointerdown', onPointerDown, true)];
  stack.push(layer);
  if (modal) layers.onModal?.();

  return () => {
    if (!stack.includes(layer)) return;
    stack.splice(stack.indexOf(layer), 1);
    for (const inner of stack.toReversed()) if (flatAncestry(inner.element).includes(element)) inner.dismiss('parent');
    if (!stack.length) for (const stop of stops) stop();
    const focused = focusedElement();
    const holdsFocus = modal || flatAncestry(focused).includes(element);
    if (modal) (element as HTMLDialogElement).close();
    else if (element.matches(':popover-open')) element.hidePopover();
    if (holdsFocus) giveBack();
  };
}

layers.open = openLayer;

/** Brings a layer that is not modal to the top. */
export function raiseLayer(element: HTMLElement): void {
  const at = stack.findIndex((layer) => layer.element === element);
  const above = stack.slice(at + 1);
  if (at < 0 || stack[at]!.modal || above.every((each) => flatAncestry(each.element).includes(element))) return;
  const focused = focusedElement();
  stack.push(...stack.splice(at, 1));
  element.hidePopover();
  element.showPopover();
  native(focused)?.focus({ preventScroll: true });
}
