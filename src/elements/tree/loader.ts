import type { Item } from './rows.js';

type Rows = readonly unknown[];

/**
 * Loads the children of a node or, without a node, the roots. Resolves to undefined if they reached the tree in another
 * way.
 */
export type Load = (node: Item | undefined, signal: AbortSignal) => Promise<Rows | undefined>;

/** Caches loaded children by key, so that the tree can read its markup again without repeating its requests. */
export class Loader {
  readonly #load: Load;
  /** The roots are stored under the key `undefined`. */
  #loaded = new Map<string | undefined, Rows>();
  readonly #pending = new Map<string | undefined, Promise<Rows | undefined>>();
  #abort = new AbortController();

  constructor(load: Load) {
    this.#load = load;
  }

  known(node?: Item): Rows | undefined {
    return this.#loaded.size ? this.#loaded.get(node?.key) : undefined;
  }

  get(node?: Item): Rows | Promise<Rows | undefined> {
    const key = node?.key;
    const present = this.known(node) ?? this.#pending.get(key);
    if (present) return present;
    const { signal } = this.#abort;
    const answer = this.#load(node, signal)
      .then((rows) => {
        if (rows && !signal.aborted) this.#loaded.set(key, rows);
        return rows;
      })
      .finally(() => {
        if (!signal.aborted) this.#pending.delete(key);
      });
    this.#pending.set(key, answer);
    return answer;
  }

  /**
   * Reloads the roots and the given branches, and forgets everything else. The cache is replaced only when all loads
   * have ended, so no row disappears meanwhile. Resolves to false if it was cancelled. If the roots fail, it rejects
   * and changes nothing.
   */
  async reload(open: readonly Item[]): Promise<boolean> {
    this.stop();
    const { signal } = this.#abort;
    const fresh = new Map<string | undefined, Rows>();
    const wanted = [undefined, ...open].filter((node) => this.known(node));
    const [roots] = await Promise.allSettled(
      wanted.map(async (node) => {
        const rows = await this.#load(node, signal);
        if (rows) fresh.set(node?.key, rows);
      }),
    );
    if (signal.aborted) return false;
    if (!wanted[0] && roots?.status === 'rejected') throw roots.reason;
    this.#loaded = fresh;
    return true;
  }

  /** Cancels the loads in progress. */
  stop(): void {
    this.#abort.abort();
    this.#abort = new AbortController();
    this.#pending.clear();
  }
}
