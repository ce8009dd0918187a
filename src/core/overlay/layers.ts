import { CONTROLS, flatAncestry, focusedElement, listen } from '../dom/dom.js';
import { native } from '../dom/native.js';

/** Something shown in the top layer. */
export interface Layer {
  element: HTMLElement;
  /** The element is a `<dialog>` that makes everything else inert. */
  modal?: boolean;
  /** The element that gets the focus back. By default that is the one which has it when the layer opens. */
  opener?: Element | null;
  /** A press on this element does not count as a press outside the layer. */
  invoker?: Element;
  /**
   * Asks the layer to close: after Escape, after a press outside it, or because the layer that holds it closes. A layer
   * returns false to pass Escape on to the one below.
   */
  dismiss(cause: 'escape' | 'outside' | 'parent'): unknown;
}

/** The layers that are showing, the topmost last. Only this module and `raise-layer.ts` change the list. */
export const openLayers: Layer[] = [];

/** These functions are called when a modal dialog has opened over everything else. */
export const modalListeners = new Set<() => void>();

let stops: (() => void)[] = [];

/** Returns the element in which a popup can take clicks: the topmost modal dialog, or the body if there is none. */
export function layerParent(): Element {
  const candidates = [
    ...flatAncestry(focusedElement()),
    ...[...openLayers.map(({ element }) => element), ...native(document).querySelectorAll('dialog')].reverse(),
  ];
  return (candidates as Element[]).find((each) => native(each).matches?.('dialog:modal')) ?? native(document).body;
}

/** Whether a modal dialog keeps the user from a node. */
export const isBlocked = (node: Node): boolean => !flatAncestry(node).includes(layerParent());

/** The layers that the user can reach, topmost first. One that was shown over a modal dialog counts, wherever it is. */
function reachable(): Layer[] {
  const parent = layerParent();
  const floor = openLayers.findIndex(({ element }) => element === parent);
  return openLayers.filter(({ element }, at) => (floor < 0 ? !isBlocked(element) : at >= floor)).reverse();
}

/** Offers an unused Escape to the layers, from the top. Returns true if one of them has taken it. */
export function dismissOnEscape(event: KeyboardEvent): boolean {
  if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return false;
  // Preventing the default keeps a modal dialog underneath from closing too.
  if (reachable().some((layer) => layer.dismiss('escape') !== false)) event.preventDefault();
  return event.defaultPrevented;
}

function onPointerDown(event: Event): void {
  const path = event.composedPath();
  for (const layer of reachable()) {
    if (path.includes(layer.element) || path.includes(layer.invoker!)) return;
    layer.dismiss('outside');
  }
}

/** Focuses an element, and returns whether it has taken the focus. */
function tryFocus(element: HTMLElement | null): boolean {
  native(element)?.focus?.({ preventScroll: true });
  return !!native(element)?.matches?.(':focus-within');
}

/** Returns a function that focuses an element, or what re-rendering has put in its place, or failing that a control nearby. */
function remember(opener: Element | null): () => void {
  const places = flatAncestry(opener).map((node) => [node as HTMLElement, native(node as Element).id] as const);
  return () =>
    opener === native(document).body ||
    places.some(([node, id]) => {
      const place = native(node).isConnected ? node : native(document).getElementById(id);
      return [place, ...(native(place)?.querySelectorAll?.<HTMLElement>(CONTROLS) ?? [])].some(tryFocus);
    });
}

/** Shows a layer above all others. The returned function hides it, and gives back the focus if it holds it. */
export function openLayer(layer: Layer): () => void {
  const { element, modal } = layer;
  const giveBack = remember(layer.opener ?? focusedElement());
  element.popover = modal ? null : 'manual';
  if (modal) (element as HTMLDialogElement).showModal();
  else if (!element.matches(':popover-open')) element.showPopover();
  if (!openLayers.length)
    stops = [listen(document, 'keydown', dismissOnEscape), listen(document, 'pointerdown', onPointerDown, true)];
  openLayers.push(layer);
  if (modal) for (const listener of modalListeners) listener();

  return () => {
    if (!openLayers.includes(layer)) return;
    openLayers.splice(openLayers.indexOf(layer), 1);
    for (const inner of openLayers.toReversed())
      if (flatAncestry(inner.element).includes(element)) inner.dismiss('parent');
    if (!openLayers.length) for (const stop of stops) stop();
    const focused = focusedElement();
    const holdsFocus = modal || flatAncestry(focused).includes(element);
    if (modal) (element as HTMLDialogElement).close();
    else if (element.matches(':popover-open')) element.hidePopover();
    if (holdsFocus) giveBack();
  };
}
