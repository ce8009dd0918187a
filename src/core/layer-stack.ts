// Apart from `layers.ts`, so that a page with no popup need not load that.
import type { Layer } from './layers.js';
import { native } from './native.js';
import { flatAncestry, focusedElement } from './tree.js';

/** The layers that show, the topmost last. */
export const stack: Layer[] = [];

/** Has `openLayer`, once that is loaded. */
export const layers: { open?(layer: Layer): () => void } = {};

/** Where a popup must be to take clicks: inside the topmost modal dialog, which makes all else inert. */
export function layerParent(): Element {
  const candidates = [
    ...flatAncestry(focusedElement()),
    ...[...stack.map(({ element }) => element), ...native(document).querySelectorAll('dialog')].reverse(),
  ];
  return (candidates as Element[]).find((each) => native(each).matches?.('dialog:modal')) ?? native(document).body;
}
