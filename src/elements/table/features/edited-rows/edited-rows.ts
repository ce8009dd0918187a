import type { Dataset } from '../../../../data/files/dataset.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';

/** Looks after the rows that the view keeps off screen because the user edited a field in them. */
export class EditedRows implements GridFeature {
  readonly #grid: GridApi;
  #dataset?: Dataset;
  #revealing = false;

  constructor(grid: GridApi) {
    this.#grid = grid;
    grid.view.offscreenRows.addEventListener('invalid', (event) => void this.#revealInvalidField(event), true);
  }

  /** Typed text belongs to one row. If new data lacks that row, or has no key to find it by, the edit is discarded. */
  beforeDraw(): void {
    const grid = this.#grid;
    const { dataset, markup } = grid.source;
    if (!dataset || dataset === this.#dataset || markup) return;
    this.#dataset = dataset;
    let rowsByKey: Map<string, unknown> | undefined;
    grid.view.discardEditedRows(({ key, data }) => {
      rowsByKey ??= new Map(dataset.rows.map((data, index) => [grid.keyOf({ data, index }), data]));
      return grid.keyed ? !rowsByKey.has(key) && !dataset.partial : rowsByKey.get(key) !== data;
    });
  }

  /** The browser cannot show its message at a hidden field, and would refuse to submit the form without saying why. */
  async #revealInvalidField(event: Event): Promise<void> {
    const grid = this.#grid;
    const field = event.target as HTMLInputElement;
    const row = event
      .composedPath()
      .map((node) => grid.view.rowOf(node as Node))
      .find(Boolean);
    if (!row || this.#revealing) return;
    this.#revealing = true;
    if (!(await grid.reveal(row.key))) {
      grid.table.clearFiltering();
      await grid.reveal(row.key);
    }
    field.reportValidity();
    this.#revealing = false;
  }
}
