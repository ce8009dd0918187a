// Apart from `layers.ts`, so that a page with no popup need not load that.
import { flatAncestry, focusedElement } from '../dom/dom.js';
import { native } from '../dom/native.js';
import type { Layer } from './layers.js';

/** The layers that show, the topmost last. */
export const stack: Layer[] = [];

export const layers: {
  /** This is `openLayer`, once that is loaded. */
  open?(layer: Layer): () => void;
  /** Is called when a modal dialog has opened over everything else. */
  onModal?(): void;
} = {};

/** Where a popup must be to take clicks: inside the topmost modal dialog, which makes all else inert. */
export function layerParent(): Element {
  const candidates = [
    ...flatAncestry(focusedElement()),
    ...[...stack.map(({ element }) => element), ...native(document).querySelectorAll('dialog')].reverse(),
  ];
  return (candidates as Element[]).find((each) => native(each).matches?.('dialog:modal')) ?? native(document).body;
}
