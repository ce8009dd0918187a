import type { Preview } from '../../data/rows/local-rows.js';
import type { Grid } from './grid.js';
import { DRAW_ALL, FIRST_ROWS } from './paging.js';

/** The longest wait for a frame. A tab in the background has none. */
const PAINT_MS = 100;

const painted = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, PAINT_MS);
  });

/** Has a table draw the rows of a read that goes on, for their count. */
export function previewIn(grid: Grid): Preview {
  const { paging } = grid;
  return (start, entries) => {
    // Until the result's height is known, the viewport cannot go to its top.
    if (paging.viewport && start !== paging.window.start) return undefined;
    const drawn = paging.viewport || entries.length < DRAW_ALL ? entries : entries.slice(0, FIRST_ROWS);
    paging.window = { start, entries: drawn, count: Math.max(paging.window.count, start + entries.length) };
    grid.urgent = true;
    grid.invalidate();
    return painted();
  };
}
