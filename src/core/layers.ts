import { ancestry, focusedElement, listen } from './tree.js';

/** Something shown in the top layer. */
export interface Layer {
  element: HTMLElement;
  /** Asks it to close, after Escape. */
  dismiss(): void;
}

const stack: Layer[] = [];
let stopListening: (() => void) | undefined;

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
  // This also keeps a modal dialog underneath from closing with it.
  event.preventDefault();
  stack.at(-1)?.dismiss();
}

/** Where a popup must be to take clicks: inside the topmost modal dialog, which makes all else inert. */
export function layerParent(): Element {
  const around = ancestry(focusedElement()).find((node) => node instanceof Element && node.matches('dialog:modal'));
  return (around as Element | undefined) ?? [...document.querySelectorAll('dialog:modal')].at(-1) ?? document.body;
}

/** Shows a popover above all others. The returned function hides it, and gives back the focus if it holds it. */
export function openLayer(layer: Layer): () => void {
  const { element } = layer;
  const opener = focusedElement();
  element.popover = 'manual';
  element.showPopover();
  stack.push(layer);
  stopListening ??= listen(document, 'keydown', onKeyDown);

  return () => {
    if (!stack.includes(layer)) return;
    stack.splice(stack.indexOf(layer), 1);
    if (!stack.length) stopListening = void stopListening?.();
    // Re-rendering may have put another element in the opener's place.
    if (element.matches(':focus-within'))
      (opener?.isConnected ? opener : document.getElementById(opener?.id ?? ''))?.focus();
    if (element.matches(':popover-open')) element.hidePopover();
  };
}
