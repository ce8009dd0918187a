import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { FIRST_ROWS, VIEWPORT } from '../../api/viewport.js';
import { useViewport } from './viewport.js';

/** Gives a table a viewport as soon as its page has more rows than one read returns. */
export class LongPages implements GridFeature {
  constructor(private readonly grid: GridApi) {}

  afterRead(): void {
    const { paging } = this.grid;
    if (this.grid.get(VIEWPORT) || paging.busy || paging.window.entries.length >= paging.length) return;
    paging.window = { ...paging.window, entries: paging.window.entries.slice(0, FIRST_ROWS) };
    useViewport(this.grid);
  }
}
