import { isParsing } from '../../../core/element/lifetime.js';
import type { Dataset, FileContent } from '../../../data/files/dataset.js';
import { readJson } from '../../../data/files/json.js';
import { RowStore } from '../../../data/rows/row-store.js';
import { inferType, type ValueType } from '../../../data/values.js';
import { fetchValue } from '../../shared/fetch-rows.js';
import { fileInputsOf } from '../../shared/file-attributes.js';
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
  /** The types that the columns had when the file was read. */
  #types = new Map<string, ValueType>();

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  sync(): void {
    const inputs = this.#findInputs();
    if (sameList(inputs, this.#inputs)) {
      if (!this.loading && this.#hasNewType()) this.#load();
      return;
    }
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
    if (table.src) return ['src', ...fileInputsOf(table)];
    return isParsing() ? ['parsing'] : ['inline', this.#inlineJson, table.rowsPath];
  }

  #declaredTypes(): Map<string, ValueType> {
    return new Map(this.#grid.features.map((feature) => feature.declaredType?.()).filter((entry) => !!entry));
  }

  /** Returns true if a column has come or changed since a CSV file was read, and wants its field read in another way. */
  #hasNewType(): boolean {
    const fields = this.dataset?.fields;
    if (!fields || this.#grid.source.error) return false;
    return [...this.#declaredTypes()].some(
      ([field, type]) =>
        fields.includes(field) &&
        this.#types.get(field) !== type &&
        inferType(this.sample.map((row) => (row as Record<string, unknown>)[field])) !== type,
    );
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
      else if (!isParsing()) this.#accept(this.#inlineJson ? readJson(this.#inlineJson, table.rowsPath) : undefined);
    } catch (error) {
      this.#fail(error);
    }
  }

  #fetch(src: string): void {
    const types = (): Map<string, ValueType> => {
      this.#types = this.#declaredTypes();
      return this.#types;
    };
    const convert = ({ value, ...rest }: FileContent): Dataset => ({ ...rest, rows: value as unknown[] });
    this.#latest.run(
      (signal) => fetchValue(this.#grid.table, src, 'rows', signal, { types, convert }),
      (dataset) => this.#accept(dataset),
      (error) => this.#fail(error),
    );
  }

  #accept(dataset?: Dataset): void {
    this.dataset = dataset;
    // A table that has been given no rows can still be sent some.
    this.store = this.#createStore(dataset ?? { rows: [] });
    this.sample = dataset?.rows.slice(0, SAMPLE_SIZE).filter((row) => !dataset.remarks?.has(row)) ?? [];
    this.loading = false;
    this.#grid.invalidate('columns');
    if (dataset) this.#grid.source.markLoaded();
  }

  #createStore(dataset: Dataset): RowStore {
    const store = new RowStore(dataset.rows);
    store.subscribe(() => {
      if (store !== this.store) return;
      this.dataset = { ...dataset, rows: store.rows };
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
