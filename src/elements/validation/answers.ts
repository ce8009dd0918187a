interface Entry<Value> {
  key: string;
  abort: AbortController;
  pending?: Promise<unknown>;
  settled?: { value: Value } | { error: unknown };
  /** The attempt at which it gave no real answer. */
  failedAt?: number;
}

/** Counts the times that a verdict was asked for. */
let attempt = 0;

/** Has whatever failed to answer asked again. */
export function nextAttempt(): void {
  attempt++;
}

/** The latest answer to a question that takes time. An answer to an earlier question is dropped. */
export class Answers<Value> {
  readonly #entries = new Map<Node, Entry<Value>>();
  readonly #failed: (value: Value) => boolean;

  /** @param failed - Whether an answer only says that there was none. It then holds until the next attempt. */
  constructor(failed: (value: Value) => boolean = () => false) {
    this.#failed = failed;
  }

  /**
   * The answer for `key`, or a promise that settles when that is in. It throws what `ask` threw.
   *
   * @param ask - Without it, a question that has not been asked gives nothing.
   */
  get(
    about: Node,
    key: string,
    ask?: (signal: AbortSignal) => Value | Promise<Value>,
  ): Value | Promise<unknown> | undefined {
    const old = this.#entries.get(about);
    if (old?.key === key && !(ask && (old.failedAt ?? attempt) < attempt)) {
      if (old.settled && 'error' in old.settled) throw old.settled.error;
      return old.settled ? (old.settled as { value: Value }).value : old.pending;
    }
    old?.abort.abort();
    this.#entries.delete(about);
    const abort = new AbortController();
    const answer = ask?.(abort.signal);
    if (!(answer instanceof Promise)) return answer;
    const entry: Entry<Value> = { key, abort };
    entry.pending = answer.then(
      (value) => Object.assign(entry, { settled: { value } }, this.#failed(value) && { failedAt: attempt }),
      (error) => Object.assign(entry, { settled: { error }, failedAt: attempt }),
    );
    for (const other of this.#entries.keys()) if (!other.isConnected) this.#entries.delete(other);
    this.#entries.set(about, entry);
    return entry.pending;
  }

  /** Forgets all, and calls off what is under way. */
  clear(): void {
    for (const { abort } of this.#entries.values()) abort.abort();
    this.#entries.clear();
  }
}

/** Tells apart any two values of fields. */
export const keyOf = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, each) => (each instanceof File ? [each.name, each.size, each.lastModified] : each));
