import { nextTask } from '../../../../data/slices.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { Service } from '../../api/service.js';
import { Flash } from './flash.js';
import { joinChanges, readChanges, refusal, type KeyedChanges } from './read-changes.js';
import { writeRows } from './write-rows.js';

/** A call of `applyChanges()` that is waiting for its turn. */
interface Call {
  changes: unknown;
  /** The table's `value` or `src` at the time of the call. */
  origin: unknown;
  resolve(): void;
  reject(error: unknown): void;
}

/** The longest wait for a frame, in milliseconds. A tab in the background has none. */
const FRAME_TIMEOUT = 100;

const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, FRAME_TIMEOUT);
  });

const LIVE_CHANGES = new Service<LiveChanges>();

/**
 * Applies changes from outside, in the order of the calls. The calls that come while the table loads, or before it has
 * painted the last changes, are applied together. A stream of changes therefore costs at most one drawing a frame, and
 * cannot keep the table from finishing one.
 */
class LiveChanges implements GridFeature {
  readonly #grid: GridApi;
  readonly #calls: Call[] = [];
  readonly #flash: Flash;
  #isRunning = false;
  #onDraw?: () => void;

  constructor(grid: GridApi) {
    this.#grid = grid;
    this.#flash = new Flash(grid);
    grid.addFeature(this.#flash);
    LIVE_CHANGES.register(this);
  }

  add(call: Call): void {
    this.#calls.push(call);
    if (!this.#isRunning) void this.#run();
  }

  beforeDraw(): void {
    this.#onDraw?.();
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.#calls.length) {
      let calls: Call[] | undefined;
      try {
        await nextTask();
        while (!this.#isReady) await this.#nextUpdate();
        calls = this.#calls.splice(0);
        await this.#apply(calls);
        for (const call of calls) call.resolve();
      } catch (error) {
        for (const call of calls ?? this.#calls.splice(0)) call.reject(error);
      }
      await nextFrame();
    }
    this.#isRunning = false;
  }

  /** A load may have been answered before the changes happened, so they wait for its rows. */
  get #isReady(): boolean {
    const { table, source, paging, columnsVersion } = this.#grid;
    return table.isConnected && columnsVersion > 0 && !table.isUpdatePending && !source.loading && !paging.busy;
  }

  #nextUpdate(): Promise<unknown> {
    const { table, paging } = this.#grid;
    if (table.isUpdatePending || paging.busy) return table.updateComplete;
    return new Promise<void>((resolve) => (this.#onDraw = resolve));
  }

  async #apply(calls: readonly Call[]): Promise<void> {
    const grid = this.#grid;
    const accepted = calls.flatMap((call) => {
      try {
        return this.#read(call) ?? [];
      } catch (error) {
        call.reject(error);
        return [];
      }
    });
    if (!accepted.length) return;
    const { add, update, remove } = joinChanges(accepted);
    const noted = this.#flash.note((key) => add.has(key) || update.has(key));
    const oldRows = writeRows(grid, { add: [...add.values()], update: [...update.values()], remove: [...remove] });
    await grid.table.updateComplete;
    this.#flash.show(noted, oldRows ?? new Map());
  }

  /** Returns nothing for changes to rows that the page has replaced since. */
  #read({ changes, origin }: Call): KeyedChanges | undefined {
    const grid = this.#grid;
    const { table, source } = grid;
    const keyed = readChanges(grid, changes);
    if (origin && origin !== (table.value ?? table.src)) return undefined;
    if (source.error && !source.dataset && !source.remote)
      throw refusal(grid, `Its rows could not be loaded: ${source.error}`);
    return keyed;
  }
}

/** Resolves once the changes are drawn. `origin` is the table's `value` or `src` at the time of the call. */
export function applyChanges(grid: GridApi, changes: unknown, origin: unknown): Promise<void> {
  if (!grid.get(LIVE_CHANGES)) grid.addFeature(new LiveChanges(grid));
  return new Promise((resolve, reject) => grid.get(LIVE_CHANGES)!.add({ changes, origin, resolve, reject }));
}
