/** What a result is about: a field, or a stand-in for a value that has none. Its result is dropped once it is disconnected. */
export interface CacheOwner {
  readonly isConnected: boolean;
}

interface Entry<Value> {
  key: string;
  abort: AbortController;
  pending?: Promise<unknown>;
  settled?: { value: Value } | { error: unknown };
  /** The attempt in which the check failed to give a result. */
  failedAt?: number;
}

/** Counts the times that validation has been requested. */
let attempt = 0;

/** Starts a new attempt, so that checks which failed to give a result are run again. */
export function nextAttempt(): void {
  attempt++;
}

/** Keeps the latest result of an asynchronous check for each owner. A check with a new key cancels the previous one. */
export class AsyncResultCache<Value> {
  readonly #entries = new Map<CacheOwner, Entry<Value>>();
  readonly #failed: (value: Value) => boolean;

  /**
   * @param failed - Returns true for a result that only reports a failure to check. It is kept until the next attempt.
   */
  constructor(failed: (value: Value) => boolean = () => false) {
    this.#failed = failed;
  }

  /**
   * Returns the result for `key`, or a promise that settles when the result has arrived. Throws what `ask` threw.
   *
   * @param ask - Starts the check. Without this function, a key that has not been checked yet returns `undefined`.
   */
  get(
    owner: CacheOwner,
    key: string,
    ask?: (signal: AbortSignal) => Value | Promise<Value>,
  ): Value | Promise<unknown> | undefined {
    const old = this.#entries.get(owner);
    if (old?.key === key && !(ask && (old.failedAt ?? attempt) < attempt)) {
      if (old.settled && 'error' in old.settled) throw old.settled.error;
      return old.settled ? (old.settled as { value: Value }).value : old.pending;
    }
    old?.abort.abort();
    this.#entries.delete(owner);
    const abort = new AbortController();
    const result = ask?.(abort.signal);
    if (!(result instanceof Promise)) return result;
    const entry: Entry<Value> = { key, abort };
    entry.pending = result.then(
      (value) => Object.assign(entry, { settled: { value } }, this.#failed(value) && { failedAt: attempt }),
      (error) => Object.assign(entry, { settled: { error }, failedAt: attempt }),
    );
    for (const other of this.#entries.keys()) if (!other.isConnected) this.#entries.delete(other);
    this.#entries.set(owner, entry);
    return entry.pending;
  }

  /** Removes every result, and aborts the checks that are under way. */
  clear(): void {
    for (const { abort } of this.#entries.values()) abort.abort();
    this.#entries.clear();
  }
}

/** Turns a field's value into a key that differs for any two different values. */
export const cacheKey = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, each) => (each instanceof File ? [each.name, each.size, each.lastModified] : each));
