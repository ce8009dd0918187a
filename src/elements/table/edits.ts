import type { Grid } from './grid.js';
import { scrollToRow } from './scroll-to-row.js';
import type { DrawnRow, Plugin } from './types.js';

/** Looks after the rows that the body keeps because the user edited a field in them. */
export class Edits implements Plugin {
  readonly #grid: Grid;
  #dataset: unknown;
  #revealing = false;

  constructor(grid: Grid) {
    this.#grid = grid;
    grid.body.parking.addEventListener('invalid', (event) => void this.#reveal(event), true);
  }

  /** What was typed belongs to a row. When new data lacks that row, or cannot identify it, the edit goes with it. */
  beforeDraw(): void {
    const grid = this.#grid;
    const { dataset, childTable } = grid.source;
    if (!dataset || dataset === this.#dataset || childTable) return;
    const { rows } = (this.#dataset = dataset);
    let keys: Set<string> | undefined;
    const gone = (row: DrawnRow): boolean =>
      grid.keyed
        ? !(keys ??= new Set(rows.map((data, index) => grid.keyOf({ data, index })))).has(row.key)
        : rows[row.index] !== row.data;
    const { body } = grid;
    for (const [identity, row] of body.known)
      if (row.edited && gone(row) && body.known.delete(identity)) body.remove(row);
  }

  /** The browser cannot show its message at a field that is off screen, and would refuse to submit without a word. */
  async #reveal(event: Event): Promise<void> {
    const grid = this.#grid;
    const field = event.target as HTMLInputElement;
    const row = event
      .composedPath()
      .map((node) => grid.body.rowOf(node as Node))
      .find(Boolean);
    if (!row || this.#revealing) return;
    this.#revealing = true;
    if (!(await scrollToRow(grid, row.key))) {
      grid.table.clearFiltering();
      await scrollToRow(grid, row.key);
    }
    field.reportValidity();
    this.#revealing = false;
  }
}
