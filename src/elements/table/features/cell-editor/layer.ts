import { createHolder } from '../../../../core/dom/host-page.js';
import { styleParts } from '../../../../core/styles/parts.js';
import type { Editing } from '../editing/editing.js';

/**
 * Creates a box that lies over the cells. It is no part of a row, so it keeps its text and the focus when rows are drawn
 * again. The table ignores the events of anything that has the slot of a view, so no feature takes them for a cell's.
 */
export function createLayer({ host }: Editing, part: 'cell-editor' | 'cell-note'): HTMLElement {
  const layer = createHolder('div', { slot: 'x-view' });
  styleParts(layer, [[host, part]]);
  return layer;
}
