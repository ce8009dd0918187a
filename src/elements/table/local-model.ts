import { LocalRows, type Preview } from '../../data/local-rows.js';
import type { Grid } from './grid.js';
import { DRAW_ALL, FIRST_ROWS } from './paging.js';

/** The longest wait for a frame. A tab in the background has none. */
const PAINT_MS = 100;

const painted = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, PAINT_MS);
  });

/** Gives a table whose rows are in memory the model that sorts and filters them. */
export function useLocalRows(grid: Grid): void {
  const { source, paging, filters, locale } = grid;
  if (!source.dataset || grid.local instanceof LocalRows) return;
  const preview: Preview = (start, entries) => {
    // Until the result's height is known, the viewport cannot go to its top.
    if (paging.viewport && start !== paging.window.start) return undefined;
    const drawn = paging.viewport || entries.length < DRAW_ALL ? entries : entries.slice(0, FIRST_ROWS);
    paging.window = { start, entries: drawn, count: Math.max(paging.window.count, start + entries.length) };
    grid.urgent = true;
    grid.invalidate();
    return painted();
  };
  grid.local = new LocalRows(
    source.dataset.rows,
    { locale, filterField: (expression) => filters.field(expression), sortField: (id) => grid.column(id)?.sort },
    preview,
  );
}
