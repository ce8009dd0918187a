// Apart from `layers.ts`, so that a page with no popup need not load that.
import type { Layer } from './layers.js';
import { flatAncestry, focusedElement } from './tree.js';

/** The layers that show, the topmost last. */
export const stack: Layer[] = [];

/** Where a popup must be to take clicks: inside the topmost modal dialog, which makes all else inert. */
export function layerParent(): Element {
  const candidates = [
    ...flatAncestry(focusedElement()),
    ...[...stack.map(({ element }) => element), ...document.querySelectorAll('dialog')].reverse(),
  ];
  return (candidates as Element[]).find((each) => each.matches?.('dialog:modal')) ?? document.body;
}
