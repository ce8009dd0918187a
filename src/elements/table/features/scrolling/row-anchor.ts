import type { RowStore } from '../../../../data/rows/row-store.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { positionInModel } from '../../api/row-lookup.js';
import { VIEWPORT } from '../../api/viewport.js';
import { visiblePart } from './visible-part.js';

/** Keeps the rows in view where they are when the store adds or removes rows above them. */
export class RowAnchor implements GridFeature {
  #seen: { store?: RowStore; version?: number } = {};

  constructor(private readonly grid: GridApi) {}

  beforeRead(): void {
    const { grid } = this;
    const { store } = grid;
    const changed = store === this.#seen.store && store?.version !== this.#seen.version;
    this.#seen = { store, version: store?.version };
    const viewport = grid.get(VIEWPORT);
    // At the very top the view does not move, so that the user sees new rows arrive there.
    if (!store || !changed || !viewport || visiblePart(grid).top <= 0) return;
    // A row that was itself updated may have been sorted far away, so the anchor is the first row that was not.
    for (const row of grid.view.rows) {
      const position = store.versionOf(row.key) === row.version ? positionInModel(grid, row.key) : -1;
      if (position >= 0) return viewport.displace(position - row.position);
    }
  }
}
