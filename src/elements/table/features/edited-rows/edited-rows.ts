import type { Dataset } from '../../../../data/files/dataset.js';
import type { DrawnRow } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { EditedCells } from './edited-cells.js';
import { applyEdits } from './edited-cells.js';

/** An edit must not make the table fill its cells again, which would replace a field that a renderer has made. */
/** Looks after the rows in which the user has edited a field. The view keeps them while they are off screen. */
export class EditedRows implements GridFeature {
  readonly #grid: GridApi;
  readonly #cellsByColumn = new Map<string, EditedCells>();
  #dataset?: Dataset;
  #revealing = false;

  constructor(grid: GridApi) {
    this.#grid = grid;
    grid.view.offscreenRows.addEventListener('invalid', (event) => void this.#revealInvalidField(event), true);
    for (const type of ['input', 'change'])
      grid.view.element.addEventListener(type, (event) => this.#record(event), true);
  }

  beforeRead(): void {
    const grid = this.#grid;
    for (const column of grid.allColumns) {
      const cells = this.#cellsByColumn.get(column.id);
      if (cells) applyEdits(grid, column, cells);
    }
  }

  /** Typed text belongs to one row. If new data lacks that row, or has no key to find it by, the edit is discarded. */
  beforeDraw(): void {
    const grid = this.#grid;
    const { dataset, markup } = grid.source;
    if (!dataset || dataset === this.#dataset || markup) return;
    this.#dataset = dataset;
    // A tree's dataset loads its branches when `rows` or `partial` is read, so that waits until a row needs it.
    const store = grid.keyed ? grid.store : undefined;
    const moved = new Set<string>();
    let rowsByKey: Map<string, unknown> | undefined;
    grid.view.discardEditedRows(({ key, data, index }) => {
      // A store's rows may change many times a second, so it is asked only for those that have moved.
      if (store) {
        if (!(index in dataset.rows) || store.keyOf?.(dataset.rows[index]) !== key) moved.add(key);
        return false;
      }
      rowsByKey ??= new Map(dataset.rows.map((data, index) => [grid.keyOf({ data, index }), data]));
      return grid.keyed ? !rowsByKey.has(key) && !dataset.partial : rowsByKey.get(key) !== data;
    });
    if (!store || !moved.size) return;
    const present = store.locate([...moved], dataset.rows);
    grid.view.discardEditedRows(({ key }) => moved.has(key) && !present.has(key));
  }

  #record(event: Event): void {
    const grid = this.#grid;
    const path = event.composedPath();
    const row = this.#rowOf(event);
    for (const [id, { td, column }] of row?.cells ?? []) {
      if (!column.edits || !path.includes(td)) continue;
      if (!this.#cellsByColumn.has(id)) {
        this.#cellsByColumn.set(id, new Map());
        grid.invalidate();
      }
      this.#cellsByColumn.get(id)!.set(grid.keyed ? row!.key : row!.data, td);
    }
  }

  #rowOf(event: Event): DrawnRow | undefined {
    return event
      .composedPath()
      .map((node) => this.#grid.view.rowOf(node as Node))
      .find(Boolean);
  }

  /** The browser cannot show its message at a hidden field, and would refuse to submit the form without saying why. */
  async #revealInvalidField(event: Event): Promise<void> {
    const grid = this.#grid;
    const field = event.target as HTMLInputElement;
    const row = this.#rowOf(event);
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
