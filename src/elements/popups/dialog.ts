import { listen } from '../../core/dom/dom.js';
import { openLayer, type Layer } from '../../core/overlay/layers.js';

/** Opens a `<dialog>` as a layer, and has the browser's own ways of closing it go through `dismiss` as well. */
export function openDialog(layer: Layer): () => void {
  const dialog = layer.element as HTMLDialogElement;
  const stops = [
    // A phone's Back button asks to close with no key.
    listen(dialog, 'cancel', (event) => event.target === dialog && (event.preventDefault(), layer.dismiss('escape'))),
    listen(
      dialog,
      'close',
      (event) => event.target === dialog && layer.modal && !dialog.open && layer.dismiss('parent'),
    ),
    openLayer(layer),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
