import type { Item } from './rows.js';

type Rows = readonly unknown[];

/** Gets the children of a node, or with none the roots. It gives nothing if they have reached the tree another way. */
export type Load = (node: Item | undefined, signal: AbortSignal) => Promise<Rows | undefined>;

/** Keeps what has been loaded, by key, so that the tree can read its markup again without asking again. */
export class Loader {
  readonly #load: Load;
  /** The roots are under `undefined`. */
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
      .then((rows) => (rows && !signal.aborted && this.#loaded.set(key, rows), rows))
      .finally(() => signal.aborted || this.#pending.delete(key));
    this.#pending.set(key, answer);
    return answer;
  }

  /**
   * Loads the roots and these branches again, and forgets all else. What it knows changes all at once, when they are
   * in, so that no row goes meanwhile. Tells whether it did; if the roots fail, it rejects and nothing changes.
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

  /** Abandons what is on its way. */
  stop(): void {
    this.#abort.abort();
    this.#abort = new AbortController();
    this.#pending.clear();
  }
}
