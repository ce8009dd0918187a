import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { precedes } from '../../core/dom/page-order.js';
import { tabbablesIn } from '../../core/input/focus.js';
import { openLayer, type Layer } from '../../core/overlay/layers.js';

/** Opens a `<dialog>` as a layer. The browser's own ways of closing it also go through `dismiss`. */
export function openDialog(layer: Layer): () => void {
  const dialog = layer.element as HTMLDialogElement;
  const stops = [
    // A phone's Back button fires `cancel` without a key event.
    listen(dialog, 'cancel', (event) => {
      if (event.target !== dialog) return;
      event.preventDefault();
      layer.dismiss('escape');
    }),
    listen(dialog, 'close', (event) => {
      if (event.target === dialog && layer.modal && !dialog.open) layer.dismiss('parent');
    }),
    openLayer(layer),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

/** Returns the last tab stop before a popup's place in the page, or else the first one after it. */
export function controlBeside(popup: Element): HTMLElement | undefined {
  const controls = tabbablesIn(native(document).body);
  return controls.findLast((control) => precedes(control, popup)) ?? controls[0];
}
