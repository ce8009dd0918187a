import type { Grid } from './grid.js';
import { positionOf } from './row-lookup.js';

/** Turns to a row's page and scrolls it into view. Resolves to whether there is such a row. */
export async function scrollToRow(grid: Grid, row: string | number): Promise<boolean> {
  const { body, paging, table } = grid;
  await table.updateComplete;
  const position = typeof row === 'number' ? row : positionOf(grid, row);
  if (!(position >= table.first && position < paging.window.count)) return false;
  paging.go(Math.floor((position - table.first) / (table.pageSize || Infinity)));
  await table.updateComplete;
  await paging.viewport?.reveal(position - paging.start);
  body.rows.find((each) => each.position === position)?.tr.scrollIntoView({ block: 'nearest' });
  return true;
}
