/** The callbacks through which a store passes the messages of all processes to its hub. */
export interface StoreListener {
  /** Receives the next entry. One without an address is only a position to resume from. */
  entry(id: string, address?: string, data?: string): void;
  /** Is called when the following entries do not continue the earlier ones. */
  reset(): void;
  error(cause: unknown): void;
}

/** Gives messages their order and their ids. */
export interface Store {
  /** Resolves to the id. */
  append(address: string, data: string): Promise<string>;
  /** Resolves once the listener has received everything that was appended before this call. */
  catchUp(): Promise<void>;
  close(): void;
}

/** The store of a single process. */
export function memoryStore(listener: StoreListener): Store {
  // A random prefix keeps ids from before a restart from being mistaken for current ones.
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
