import { isParsing } from '../../../core/element/lifetime.js';
import type { Dataset } from '../../../data/files/dataset.js';
import { readJson } from '../../../data/files/json.js';
import { RowStore } from '../../../data/rows/row-store.js';
import { fetchDataset } from '../../shared/fetch-rows.js';
import { LatestLoad } from '../../shared/latest-load.js';
import { sameList } from '../../shared/same-list.js';
import { collectionIn, inlineJsonOf } from '../../shared/value.js';
import type { GridApi } from '../api/grid-api.js';
import { SAMPLE_SIZE, type RowSource } from '../api/row-source.js';

/** Returns the rows in a `value`. An array is not copied. */
function toRows(value: unknown): readonly unknown[] {
  const rows = collectionIn(value);
  return Array.isArray(rows) ? rows : [...rows];
}

/** Supplies the rows that a table declares itself: those in `value`, or else in `src`, or else in a JSON `<script>`. */
export class DeclaredSource implements RowSource {
  dataset?: Dataset;
  store?: RowStore;
  sample: readonly unknown[] = [];
  loading = false;

  readonly #grid: GridApi;
  readonly #latest = new LatestLoad();
  /** What the present rows were read from. Other inputs mean other rows. */
  #inputs: unknown[] = [];

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  sync(): void {
    const inputs = this.#findInputs();
    if (sameList(inputs, this.#inputs)) return;
    this.#inputs = inputs;
    this.#accept(undefined);
    this.#load();
  }

  refresh(): void {
    this.sync();
    this.#load();
  }

  pause(): void {
    this.#latest.cancel();
    if (this.loading) this.#inputs = [];
  }

  stop(): void {
    this.#latest.cancel();
    this.#inputs = [];
    this.dataset = undefined;
    this.store = undefined;
    this.sample = [];
    this.loading = false;
  }

  #findInputs(): unknown[] {
    const { table, source } = this.#grid;
    if (source.value != null) return ['value', source.value];
    // The locale settles how the dates and numbers of a CSV file are read.
    if (table.src) return ['src', table.src, table.locale];
    return isParsing() ? ['parsing'] : ['inline', this.#inlineJson];
  }

  get #inlineJson(): string {
    return inlineJsonOf(this.#grid.table);
  }

  #load(): void {
    const { table, source } = this.#grid;
    this.#latest.cancel();
    source.clearError();
    this.loading = true;
    try {
      if (source.value != null) this.#accept({ rows: toRows(source.value) });
      else if (table.src) this.#fetch(table.src);
      else if (!isParsing()) this.#accept(this.#inlineJson ? readJson(this.#inlineJson) : undefined);
    } catch (error) {
      this.#fail(error);
    }
  }

  #fetch(src: string): void {
    this.#latest.run(
      (signal) => fetchDataset(this.#grid.table, src, signal),
      (dataset) => this.#accept(dataset),
      (error) => this.#fail(error),
    );
  }

  #accept(dataset?: Dataset): void {
    this.dataset = dataset;
    this.store = dataset && this.#createStore(dataset);
    this.sample = dataset?.rows.slice(0, SAMPLE_SIZE) ?? [];
    this.loading = false;
    this.#grid.invalidate('columns');
    if (dataset) this.#grid.source.markLoaded();
  }

  #createStore({ rows, fields }: Dataset): RowStore {
    const store = new RowStore(rows);
    store.subscribe(() => {
      if (store !== this.store) return;
      this.dataset = { rows: store.rows, fields };
      // The columns stay as they are, unless there were no rows to infer them from.
      const wasEmpty = !this.sample.length;
      if (wasEmpty) this.sample = store.rows.slice(0, SAMPLE_SIZE);
      this.#grid.invalidate(wasEmpty ? 'columns' : 'view');
    });
    return store;
  }

  #fail(error: unknown): void {
    this.loading = false;
    this.#grid.source.fail(error);
  }
}
