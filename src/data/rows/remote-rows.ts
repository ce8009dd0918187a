import { MAX_PAGE_SIZE } from './query-codec.js';
import type { Query, ReadWatcher, RowEntry, RowModel, RowWindow, Summaries } from './row-model.js';

export interface RemotePage {
  rows: readonly unknown[];
  totalRowCount: number;
  summaries?: Summaries | undefined;
}

export interface RemoteOptions {
  fetch(query: Query, start: number, size: number, signal: AbortSignal): Promise<RemotePage>;
  /** Returns the number of rows to fetch at a time. */
  blockSize(): number;
  /** Returns how many blocks to keep besides those in use. */
  spare(): number;
}

interface Block {
  rows?: readonly unknown[];
  /** What the request for the block failed with. */
  failure?: { error: unknown };
  arrival: Promise<unknown>;
  abort: AbortController;
}

/**
 * The model for rows on a server, which it fetches in blocks. A block that is on its way serves every read that needs
 * it. A block that has failed is not asked for again while reads keep needing it, so scrolling cannot flood a server
 * that is down.
 */
export class RemoteRows implements RowModel {
  /** The blocks by the position of their first row. The least recently used comes first. */
  readonly blocks = new Map<number, Block>();

  readonly #options: RemoteOptions;
  #key = '';
  #size = 1;
  #count?: number;
  #summaries?: Summaries;

  constructor(options: RemoteOptions) {
    this.#options = options;
  }

  read(query: Query, start: number, size: number): RowWindow | Promise<RowWindow> {
    const key = JSON.stringify([query, this.#options.blockSize()]);
    if (key !== this.#key) {
      this.cancel(true);
      [this.#key, this.#size, this.#count] = [key, this.#options.blockSize(), undefined];
    }
    const wanted = new Map<number, Block>();
    const end = Math.min(start + size, this.#count ?? Infinity);
    for (let at = start - (start % this.#size); !wanted.size || at < end; at += this.#size) {
      wanted.set(at, this.blocks.get(at) ?? this.#request(query, at));
      this.blocks.delete(at);
    }
    this.cancel();
    for (const at of this.blocks.keys()) if (this.blocks.size > this.#options.spare()) this.blocks.delete(at);
    for (const [at, block] of wanted) this.blocks.set(at, block);

    for (const { failure } of wanted.values()) if (failure) throw failure.error;
    const pending = [...wanted.values()].filter(({ rows }) => !rows).map(({ arrival }) => arrival);
    const window = (): RowWindow => this.readNow(query, start, size);
    return pending.length ? Promise.all(pending).then(window) : window();
  }

  readNow(_query: Query, start: number, size: number): RowWindow {
    const entries: RowEntry[] = [];
    for (let index = start; index < start + size; index++) {
      const offset = index % this.#size;
      const rows = this.blocks.get(index - offset)?.rows;
      if (!rows || offset >= rows.length) break;
      entries.push({ data: rows[offset], index });
    }
    return { start, entries, count: this.#count ?? 0, summaries: this.#summaries };
  }

  async readAll(query: Query, start: number, size: number, watcher: ReadWatcher = {}): Promise<RowWindow> {
    const entries: RowEntry[] = [];
    const { signal = new AbortController().signal, progress } = watcher;
    let count = Infinity;
    for (let at = start; at < Math.min(start + size, count); at = start + entries.length) {
      const { rows, totalRowCount } = await this.#options.fetch(
        query,
        at,
        Math.min(MAX_PAGE_SIZE, start + size - at),
        signal,
      );
      count = rows.length ? totalRowCount : at;
      for (const data of rows) entries.push({ data, index: start + entries.length });
      progress?.(entries.length / (count - start || 1));
    }
    return { start, entries: entries.slice(0, size), count };
  }

  /** Returns a model of the same rows that has loaded nothing yet. */
  fork(): RemoteRows {
    return new RemoteRows(this.#options);
  }

  /** Aborts the blocks that are on their way, and forgets those that have failed. With `all`, it also drops those that have arrived. */
  cancel(all = false): void {
    for (const [at, { rows, abort }] of this.blocks) {
      if (!rows) abort.abort();
      if (all || !rows) this.blocks.delete(at);
    }
  }

  #request(query: Query, at: number): Block {
    const abort = new AbortController();
    const arrival = this.#options.fetch(query, at, this.#size, abort.signal).then(
      ({ rows, totalRowCount, summaries }) => {
        abort.signal.throwIfAborted();
        block.rows = rows;
        this.#count = totalRowCount;
        this.#summaries = summaries;
      },
      (error) => {
        block.failure = { error };
        throw error;
      },
    );
    // A read that meets a failed block does not wait for the others, so nothing else may handle this one's failure.
    arrival.catch(() => {});
    const block: Block = { arrival, abort };
    return block;
  }
}
