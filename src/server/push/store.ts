/** How a store tells its hub of the messages of all processes. */
export interface StoreListener {
  /** The next in order. With no address it is only a place to resume from. */
  entry(id: string, address?: string, data?: string): void;
  /** The entries that follow do not continue those before. */
  reset(): void;
  error(cause: unknown): void;
}

/** What gives messages their order and their ids. */
export interface Store {
  /** Resolves to the id. */
  append(address: string, data: string): Promise<string>;
  /** Resolves once the listener has had all that was appended before this call. */
  catchUp(): Promise<void>;
  close(): void;
}

/** The store of a single process. */
export function memoryStore(listener: StoreListener): Store {
  // An id from before a restart must never be taken for one of ours.
  const epoch = crypto.randomUUID().slice(0, 8);
  let count = 0;
  listener.entry(`${epoch}-0`);
  return {
    async append(address, data) {
      const id = `${epoch}-${++count}`;
      listener.entry(id, address, data);
      return id;
    },
    async catchUp() {},
    close() {},
  };
}
