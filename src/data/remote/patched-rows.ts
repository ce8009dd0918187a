import { RemoteRows } from '../rows/remote-rows.js';
import type { Query, ReadWatcher, RowModel, RowWindow } from '../rows/row-model.js';
import { PatchedResult, type PatchContext } from './patched-result.js';
import { Patches } from './patches.js';
import type { RemoteModel, RowList } from './remote-model.js';
import { PLAIN_LIST } from './sightings.js';
import { serverRange } from './splices.js';

export interface PatchedRowsContext extends PatchContext {
  /** Is given a load that goes on after its read has returned. The model has another version once that has settled. */
  background(load: Promise<unknown>): void;
}

export interface Read {
  readonly query: Query;
  readonly start: number;
  readonly size: number;
}

/** The model for a server's rows with the changes that its answers lack: those from outside, and the user's edits. */
export class PatchedRows implements RowModel {
  readonly patches = new Patches();
  /** The result of the query that was last read. */
  result?: PatchedResult;
  lastRead?: Read;

  readonly #context: PatchedRowsContext;
  #queryKey?: string;
  /** The result of the model that this one replaces, until the first read. */
  #earlier?: PatchedResult | undefined;
  /** Identifies the range that is on screen. */
  #shownKey?: string;
  #backgroundLoads = 0;

  /** @param earlier - Edited rows are presumed to be where that model has seen them, until the server says otherwise. */
  constructor(
    readonly base: RemoteModel,
    readonly address: string | undefined,
    context: PatchedRowsContext,
    earlier?: PatchedRows,
  ) {
    this.#context = context;
    this.#earlier = earlier && earlier.address === address ? (earlier.result ?? earlier.#earlier) : undefined;
  }

  get version(): string {
    return `${this.base.version} ${this.result?.version} ${this.#backgroundLoads}`;
  }

  /** A change may pull rows into view that are not loaded. The others then show at once, with no loading state. */
  read(query: Query, start: number, size: number, signal?: AbortSignal): RowWindow | Promise<RowWindow> {
    const key = JSON.stringify([query, start, size, this.base.version]);
    const isOnScreen = key === this.#shownKey;
    const shown = (window: RowWindow): RowWindow => {
      if (!signal?.aborted) this.#shownKey = key;
      return window;
    };
    this.#shownKey = undefined;
    this.lastRead = { query, start, size };
    const loading = this.load(this.lastRead, signal);
    if (!(loading instanceof Promise)) return shown(loading);
    const partial = isOnScreen ? this.readNow(query, start, size) : undefined;
    if (!partial?.entries.length) return loading.then(shown);
    // A failure shows when the range is read again.
    this.#context.background(Promise.allSettled([loading]).then(() => this.#backgroundLoads++));
    return shown(partial);
  }

  /** Returns a range once all of its rows are there. Each answer may move the range, so this reads in rounds. */
  load(read: Read, signal?: AbortSignal): RowWindow | Promise<RowWindow> {
    const { query, start, size } = read;
    const result = this.#resultFor(query);
    for (;;) {
      signal?.throwIfAborted();
      const { version } = result;
      const loading = this.#listed(result).read(query, start, size, signal);
      // A newer read has taken over if the query has changed, and this one must not bring its own query back.
      if (loading instanceof Promise)
        return loading.then((old) => (result === this.result ? this.load(read, signal) : old));
      result.scan();
      if (version === result.version) return this.#complete(result, loading, size);
    }
  }

  readNow(query: Query, start: number, size: number): RowWindow {
    const { result } = this;
    if (!result) return this.base.readNow(query, start, size);
    return this.#complete(result, this.#listed(result).readNow(query, start, size), size);
  }

  async readAll(query: Query, start: number, size: number, watcher?: ReadWatcher): Promise<RowWindow> {
    const isCurrent = JSON.stringify({ ...query, allOpen: undefined }) === this.#queryKey;
    const result = isCurrent ? this.result! : this.#createResult(query);
    if (query.groupPath) return this.#readGroup(query, start, size, watcher);
    if (!result.isPlain) {
      const window = await this.base.readAll(query, start, size, watcher);
      return isCurrent ? this.#complete(result, window, size) : window;
    }
    for (;;) {
      const [from, length] = serverRange(result.splicesOf(PLAIN_LIST), start, size);
      const loaded = await this.base.readAll(query, from, length, watcher);
      const rows = loaded.entries.map(({ data }) => data);
      result.note(PLAIN_LIST, from, rows, loaded.count, false);
      const [needed, neededLength] = serverRange(result.splicesOf(PLAIN_LIST), start, size);
      if (needed < from || needed + neededLength > from + length) continue;
      return this.#complete(result, result.splice(PLAIN_LIST, loaded, start, size), size);
    }
  }

  positionOf(key: string): number {
    const { result } = this;
    if (!result) return -1;
    const inTail = result.tail.findIndex((row) => row.key === key);
    if (inTail >= 0) return this.#listed(result).readNow(result.query, 0, 0).count + inTail;
    const place = result.placeOf(key);
    const start = place && (result.isPlain ? 0 : this.base.startOf!(JSON.parse(place.list)));
    return place && start! >= 0 ? start! + place.index : -1;
  }

  /** Reads the records of one group, as for selecting them. Those that have been removed are left out. */
  async #readGroup(query: Query, start: number, size: number, watcher?: ReadWatcher): Promise<RowWindow> {
    const window = await this.base.readAll(query, start, size, watcher);
    const result = this.#createResult(query);
    const rows = window.entries.map(({ data }) => data);
    result.note(PLAIN_LIST, 0, rows, rows.length, false);
    return result.splice(PLAIN_LIST, { ...window, start: 0, count: rows.length }, 0, Infinity);
  }

  #listed(result: PatchedResult): RowList {
    const { base } = this;
    if (base instanceof RemoteRows) return result.listOf([], base);
    base.lens = result;
    return base;
  }

  /** Adds the rows that follow the server's, and corrects the counts and the totals. */
  #complete(result: PatchedResult, window: RowWindow, size: number): RowWindow {
    const { start, count, dataCount = count } = window;
    const { tail } = result;
    const grown = dataCount + result.growthOf([]);
    const reachesEnd = start + window.entries.length >= count;
    const first = Math.max(start - count, 0);
    const added = reachesEnd ? tail.slice(first, Math.max(start + size - count, 0)) : [];
    const entries = window.entries.concat(
      added.map(({ data }, at) => {
        const index = grown + first + at;
        return result.isPlain ? { data, index } : { data, index, dataPosition: index };
      }),
    );
    const whole = { ...window, entries, count: count + tail.length, dataCount };
    return this.#context.layer?.withTotals(result, whole) ?? { ...whole, dataCount: grown };
  }

  #createResult(query: Query): PatchedResult {
    return new PatchedResult(query, JSON.stringify([this.address, query.filter]), this.patches, this.#context);
  }

  #resultFor(query: Query): PatchedResult {
    const key = JSON.stringify(query);
    if (key === this.#queryKey) return this.result!;
    const result = this.#createResult(query);
    const earlier = this.#earlier;
    if (earlier?.isPlain && JSON.stringify(earlier.query) === key) {
      for (const [rowKey, { list, index }] of earlier.sightings.entries()) {
        if (this.#context.layer?.rowOf(rowKey) && !earlier.patches.removed.has(rowKey))
          result.sightings.set(rowKey, { list, index });
      }
    }
    this.#earlier = undefined;
    this.#queryKey = key;
    this.result = result;
    return result;
  }
}
