import type { EditLayer, PatchedResult } from '../../../../data/remote/patched-result.js';
import { PatchedRows, type PatchedRowsContext } from '../../../../data/remote/patched-rows.js';
import type { RemoteModel } from '../../../../data/remote/remote-model.js';
import type { RowChanges } from '../../../../data/rows/row-store.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { SERVER_CHANGES, type RowOverlay, type Rows } from '../../api/row-overlay.js';
import { VIEWPORT } from '../../api/viewport.js';
import { visiblePart } from '../scrolling/visible-part.js';

/** The least time in milliseconds between the end of one renewal and the start of the next. */
const MIN_PAUSE = 500;
/** The most, which a server that keeps failing reaches. */
const MAX_PAUSE = 30_000;

/** The part that a table's edits take in a renewal. */
export interface RenewedLayer extends EditLayer {
  /** The server may already list a new row under a key that the table does not know yet, so a renewal must wait. */
  readonly isAddingRows: boolean;
  /** `fresh` is about to take the place of `old`, for the same query. */
  beforeRenewal(old: PatchedResult, fresh: PatchedResult): void;
  /** Newer answers are shown now. */
  renewed(result: PatchedResult): void;
}

/**
 * Shows outside changes in a server's rows at once, and then renews those rows: it asks the server again in the
 * background, and shows the answers only when they are complete.
 */
export class ServerChanges implements GridFeature, RowOverlay, PatchedRowsContext {
  layer?: RenewedLayer;

  readonly #grid: GridApi;
  /** The source's own model. It is another one after `refresh()` and after a change of `src`. */
  #origin?: RemoteModel;
  #shown?: PatchedRows;
  /** The model that is being loaded to replace the one that is shown. */
  #fresh?: PatchedRows;
  #timer?: ReturnType<typeof setTimeout>;
  #notBefore = 0;
  #pause = MIN_PAUSE;
  /** The keys of the rows that have changed since the last read. It is absent if no row can have moved. */
  #changedKeys?: Set<string>;

  constructor(grid: GridApi) {
    this.#grid = grid;
    SERVER_CHANGES.register(this);
  }

  /** The rows with all changes. It is absent unless they come from a server as JSON. */
  get model(): PatchedRows | undefined {
    const { source } = this.#grid;
    const origin = source.remote ? (source.unedited.model as Partial<RemoteModel>) : undefined;
    if (!origin?.fork) return undefined;
    if (origin !== this.#origin) {
      this.#origin = origin as RemoteModel;
      this.#shown = new PatchedRows(this.#origin, source.address, this, this.#shown);
      this.#fresh = undefined;
    }
    return this.#shown;
  }

  get rows(): Rows | undefined {
    const { model } = this;
    return model && { model };
  }

  keyOf(data: unknown): string {
    return this.#grid.keyOf({ data, index: -1 });
  }

  background(load: Promise<unknown>): void {
    this.#grid.waitFor(load);
  }

  write({ add = [], update = [], remove = [] }: RowChanges): void {
    const { model } = this;
    if (!model) return;
    // The model must know the rows on screen as they were before the change.
    if (!model.result) this.#grid.paging.readRange();
    const byKey = (list: readonly unknown[]): [string, unknown][] => list.map((data) => [this.keyOf(data), data]);
    // Only an addition brings back a row that was removed.
    const rows = new Map([...byKey(add), ...byKey(update).filter(([key]) => !model.patches.removed.has(key))]);
    const keys = [...remove, ...rows.keys()];
    for (const each of [model, this.#fresh]) each?.patches.write(remove, rows);
    if (model.result) this.layer?.arrived(model.result, keys);
    if (remove.length) this.#changedKeys ??= new Set();
    this.#grid.invalidate();
  }

  /** Keeps the rows in view where they are, when others have come or gone above them. */
  beforeRead(): void {
    const grid = this.#grid;
    const changed = this.#changedKeys;
    const viewport = grid.get(VIEWPORT);
    this.#changedKeys = undefined;
    // At the very top the view does not move, so that the user sees new rows arrive there.
    if (!changed || !viewport || grid.paging.busy || visiblePart(grid).top <= 0) return;
    for (const { key, position } of grid.view.rows) {
      const now = changed.has(key) ? -1 : (this.model?.positionOf(key) ?? -1);
      if (now >= 0) return now === position ? undefined : viewport.displace(now - position);
    }
  }

  afterRead(): void {
    if (this.#timer || this.#fresh || !this.model?.patches.version) return;
    this.#timer = setTimeout(
      () => {
        this.#timer = undefined;
        void this.#renew();
      },
      Math.max(this.#notBefore - performance.now(), 0),
    );
  }

  async #renew(): Promise<void> {
    const { table, source } = this.#grid;
    const old = this.model;
    if (!old?.patches.version || !old.lastRead || !table.isConnected || source.error) return;
    const started = performance.now();
    const fresh = new PatchedRows(old.base.fork(), old.address, this, old);
    this.#fresh = this.layer?.isAddingRows ? undefined : fresh;
    try {
      if (this.#fresh) await this.#replace(old, fresh);
      this.#pause = MIN_PAUSE;
    } catch {
      // The rows on screen have every change, so they stay, and the next attempt comes later.
      this.#pause = Math.min(this.#pause * 2, MAX_PAUSE);
    }
    if (this.#fresh === fresh) this.#fresh = undefined;
    // A slow server gets at least as much rest as it had work.
    const now = performance.now();
    this.#notBefore = now + Math.min(Math.max(this.#pause, now - started), MAX_PAUSE);
    this.afterRead();
  }

  /** Loads what is on screen, for as long as the user keeps moving on, and then shows it. */
  async #replace(old: PatchedRows, fresh: PatchedRows): Promise<void> {
    const grid = this.#grid;
    while (this.model === old && grid.table.isConnected) {
      const { query, start, size } = old.lastRead!;
      // The rows in view may have moved, and must be found to keep the scroll position.
      const margin = grid.get(VIEWPORT) && !grid.table.pageSize ? size : 0;
      const range = { query, start: Math.max(start - margin, 0), size: size + 2 * margin };
      let loading = fresh.load(range);
      if (!(loading instanceof Promise)) {
        this.layer?.beforeRenewal(old.result!, fresh.result!);
        loading = fresh.load(range);
      }
      if (loading instanceof Promise) {
        await loading;
        continue;
      }
      fresh.lastRead = old.lastRead!;
      this.#shown = fresh;
      this.#changedKeys = new Set(old.patches.rows.keys());
      this.layer?.renewed(fresh.result!);
      return grid.invalidate();
    }
  }
}

/** Returns what lays changes over a server's rows, and adds that feature if the table has none yet. */
export function useServerChanges(grid: GridApi): ServerChanges {
  if (!grid.get(SERVER_CHANGES)) grid.addFeature(new ServerChanges(grid));
  return grid.get(SERVER_CHANGES) as ServerChanges;
}
