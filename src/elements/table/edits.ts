import type { Grid } from './grid.js';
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
    this.#dataset = dataset;
    let byKey: Map<string, unknown> | undefined;
    const gone = ({ key, data }: DrawnRow): boolean => {
      byKey ??= new Map(dataset.rows.map((data, index) => [grid.keyOf({ data, index }), data]));
      return grid.keyed ? !byKey.has(key) && !dataset.partial : byKey.get(key) !== data;
    };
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
    if (!(await grid.table.scrollToRow(row.key))) {
      grid.table.clearFiltering();
      await grid.table.scrollToRow(row.key);
    }
    field.reportValidity();
    this.#revealing = false;
  }
}
