import { pageOfRow } from '../../../data/pages.js';
import type { GridApi } from '../api/grid-api.js';
import { positionOf } from '../api/row-lookup.js';
import { VIEWPORT } from '../api/viewport.js';

/** Turns to a row's page and scrolls the row into view. Resolves to false if there is no such row. */
export async function revealRow(grid: GridApi, row: string | number): Promise<boolean> {
  const { view, paging, table } = grid;
  await table.updateComplete;
  if (typeof row === 'string') {
    for (const feature of grid.features) feature.beforeReveal?.(row);
    await table.updateComplete;
  }
  const position = typeof row === 'number' ? row : positionOf(grid, row);
  if (!(position >= table.first && position < paging.window.count)) return false;
  paging.go(pageOfRow(table, position));
  await table.updateComplete;
  await grid.get(VIEWPORT)?.reveal(position - paging.start);
  view.rowAt(position - paging.start)?.tr.scrollIntoView({ block: 'nearest' });
  return true;
}
