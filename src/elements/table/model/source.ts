import { emit } from '../../../core/element/events.js';
import { messageOf } from '../../../core/element/report.js';
import { dataOf } from '../../../core/template/expression/interpolate.js';
import type { Dataset } from '../../../data/files/dataset.js';
import { LocalRows } from '../../../data/rows/local-rows.js';
import type { Query, RowModel } from '../../../data/rows/row-model.js';
import type { RowStore } from '../../../data/rows/row-store.js';
import type { GridApi, SourceApi } from '../api/grid-api.js';
import { REPORTS } from '../api/reports.js';
import { OVERLAY, SERVER_CHANGES, type Rows } from '../api/row-overlay.js';
import type { RowKeys, RowMarkup, RowSource } from '../api/row-source.js';
import { schemaOf } from '../api/schema.js';
import { DeclaredSource } from './declared-source.js';

/** Chooses the source of a table's rows, and reports its progress through the `load` and `error` events. */
export class SourceController implements SourceApi {
  readonly declared: RowSource;
  value: unknown;
  error?: string;

  readonly #grid: GridApi;
  #current: RowSource;
  #local?: { dataset: Dataset; model: RowModel };
  #loadEventDue = false;

  constructor(grid: GridApi) {
    this.#grid = grid;
    this.declared = new DeclaredSource(grid);
    this.#current = this.declared;
  }

  get dataset(): Dataset | undefined {
    return (this.#grid.get(OVERLAY)?.rows ?? this.#current).dataset;
  }

  get store(): RowStore | undefined {
    return this.#current.store;
  }

  get model(): RowModel | undefined {
    return (this.#grid.get(OVERLAY)?.rows ?? this.#grid.get(SERVER_CHANGES)?.rows ?? this.unedited).model;
  }

  get unedited(): Rows {
    const { dataset, model } = this.#current;
    return { dataset, model: model ? (this.#grid.get(REPORTS)?.extend(model) ?? model) : this.#localModel() };
  }

  get remote(): boolean {
    return !!this.#current.remote;
  }

  get address(): string | undefined {
    return this.#current.address;
  }

  get sample(): readonly unknown[] {
    return this.#current.sample;
  }

  get markup(): RowMarkup | undefined {
    return this.#current.markup;
  }

  get keys(): RowKeys | undefined {
    return this.#current.keys;
  }

  get loading(): boolean {
    return !!this.#current.loading && !this.error;
  }

  /** @param reevaluate - The table's `value`, or the variables that expressions see, may have changed. */
  sync(reevaluate: boolean): void {
    this.#chooseSource(reevaluate);
    this.#current.sync?.(reevaluate);
  }

  applyQuery(query: Query): void {
    this.#current.applyQuery?.(query);
  }

  /** Gets the rows again. The present rows stay until the new ones arrive. */
  refresh(): void {
    this.clearError();
    if (this.#chooseSource(true)) this.#current.sync?.(true);
    else this.#current.refresh();
    this.#grid.invalidate('columns');
  }

  pause(): void {
    this.#current.pause?.();
  }

  fail(error: unknown): void {
    const message = messageOf(error);
    if (message === this.error) return;
    this.error = message;
    this.#grid.invalidate();
    queueMicrotask(() => emit(this.#grid.table, 'error', { detail: { message } }));
  }

  clearError(): void {
    this.error = undefined;
  }

  markLoaded(): void {
    this.#loadEventDue = true;
  }

  /** Fires `load` if the drawing that has just ended showed new rows. */
  afterDraw(): void {
    const { table, paging } = this.#grid;
    if (!this.#loadEventDue || paging.busy) return;
    this.#loadEventDue = false;
    queueMicrotask(() => emit(table, 'load', { detail: { rowCount: paging.dataCount } }));
  }

  /** Returns true if another source has taken over. */
  #chooseSource(reevaluate: boolean): boolean {
    const { table, features } = this.#grid;
    if (reevaluate) this.value = dataOf(table, 'value', table.value);
    const offered = features.reduceRight<RowSource | undefined>(
      (found, each) => found ?? each.rowSource?.(),
      undefined,
    );
    const source = offered ?? this.declared;
    if (source === this.#current) return false;
    this.#current.stop?.();
    this.#current = source;
    this.clearError();
    this.#grid.invalidate('columns');
    return true;
  }

  #localModel(): RowModel | undefined {
    const { dataset } = this.#current;
    if (dataset !== this.#local?.dataset) {
      const grid = this.#grid;
      this.#local = dataset && { dataset, model: new LocalRows(dataset.rows, schemaOf(grid), grid.paging.preview) };
    }
    return this.#local?.model;
  }
}
