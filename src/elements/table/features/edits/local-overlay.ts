import { applyEdits, rebaseEdits, replaceRow, type EditedDataset } from '../../../../data/editing/edited-dataset.js';
import type { Edits } from '../../../../data/editing/edits.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { changedRows, type Step } from '../../../../data/editing/steps.js';
import type { Dataset } from '../../../../data/files/dataset.js';
import { LocalRows } from '../../../../data/rows/local-rows.js';
import type { RowEntry } from '../../../../data/rows/row-model.js';
import type { RowStore } from '../../../../data/rows/row-store.js';
import type { GridApi } from '../../api/grid-api.js';
import type { Rows } from '../../api/row-overlay.js';
import { schemaOf } from '../../api/schema.js';
import type { Overlay } from './overlay.js';

/** The source of a table that has been given no rows at all. The user can still add some. */
const NO_ROWS: Dataset = { rows: [] };

/** Lays the edits over rows in memory. A changed cell is written in place, and any other change builds the rows anew. */
export class LocalOverlay implements Overlay {
  readonly #grid: GridApi;
  readonly #edits: Edits;
  #built?: { source: Dataset; edited: EditedDataset; rows: Rows };
  #store?: RowStore;

  constructor(grid: GridApi, edits: Edits) {
    this.#grid = grid;
    this.#edits = edits;
  }

  get rows(): Rows | undefined {
    const { source } = this.#grid;
    const dataset = source.declared.dataset ?? (source.loading || source.error ? undefined : NO_ROWS);
    if (!dataset) return undefined;
    if (dataset !== this.#built?.source) this.#build(dataset);
    return this.#built!.rows;
  }

  tracked(row: RowEdit, { data, index }: RowEntry): void {
    // The entry may come from a drawing of older rows.
    row.index = this.#built?.edited.rows[index] === data ? index : -1;
    row.sourceIndex = index;
  }

  changed(step?: Step): void {
    const built = this.#built;
    const rows = step ? changedRows(step) : [];
    const isInPlace =
      step &&
      !(step.added.length || step.removed.length || step.placements.length) &&
      rows.every((row) => row.index >= 0 && row.isShown);
    if (!built || !isInPlace) {
      this.#built = undefined;
      return;
    }
    for (const row of rows) replaceRow(built.edited, row);
    built.rows = { ...built.rows, dataset: { ...built.rows.dataset! } };
  }

  entryOf(key: string): RowEntry | undefined {
    const rows = this.rows?.dataset?.rows ?? [];
    const drawn = this.#grid.view.rows.find((row) => row.key === key && rows[row.index] === row.data);
    const known = this.#edits.rows.get(key) ?? drawn;
    const index = known?.index ?? rows.findIndex((data, at) => this.#grid.keyOf({ data, index: at }) === key);
    return index < 0 ? undefined : { data: rows[index], index };
  }

  #build(source: Dataset): void {
    const grid = this.#grid;
    const edits = this.#edits;
    const { store } = grid;
    const hasChanged = rebaseEdits(edits, source.rows, (keys) => store?.locate(keys) ?? new Map());
    if (store !== this.#store) edits.forgetOrder();
    this.#store = store;
    if (hasChanged) edits.notify();
    const edited = applyEdits(edits, source.rows);
    const model = new LocalRows(edited.rows, schemaOf(grid), grid.paging.preview, edited.state);
    this.#built = { source, edited, rows: { dataset: { ...source, rows: edited.rows }, model } };
  }
}
