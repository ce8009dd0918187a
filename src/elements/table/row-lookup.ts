import type { RowEntry } from '../../data/rows/row-model.js';
import type { Grid } from './grid.js';

/** The rows from one place on the page up to another, as far as they are loaded. */
export function pageEntries({ model, paging }: Grid, from = 0, to = paging.length): RowEntry[] {
  const size = Math.min(to, paging.length) - from;
  return (from >= 0 && size > 0 && model?.readNow(paging.query, paging.start + from, size).entries) || [];
}

/** A row's place among the sorted and filtered rows, or -1. It reads ever larger stretches, so that it sorts no further than it must. */
export function positionOf(grid: Grid, key: string): number {
  const { model, paging, body, table } = grid;
  const drawn = body.rows.find((row) => row.key === key);
  if (drawn) return drawn.position;
  const remote = !!grid.source.remote;
  for (
    let start = table.first, size = 100;
    model && start < paging.window.count;
    start += size, size *= remote ? 1 : 2
  ) {
    const at = model.readNow(paging.query, start, size).entries.findIndex((entry) => grid.keyOf(entry) === key);
    if (at >= 0) return start + at;
  }
  return -1;
}
