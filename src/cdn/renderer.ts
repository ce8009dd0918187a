// Stands in for `core/element/renderer.ts` in `core.js`. When `common.js` loads, it completes this object.
import type { Renderer } from '../core/element/lit-renderer.js';

/** This much serves `x-ajax`, which has no box to style, and whose view is one node that never changes. */
export const renderer: Renderer = {
  drawView({ renderRoot }, view) {
    if (!renderRoot.firstChild) renderRoot.append(view as Node);
  },
  styleHost() {},
};
