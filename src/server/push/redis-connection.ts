/** What the hub uses of a client from `createClient()` of `@redis/client` or `redis`. */
export interface RedisClient {
  readonly isOpen: boolean;
  duplicate(): RedisClient;
  connect(): Promise<unknown>;
  sendCommand(args: string[]): Promise<unknown>;
  on(event: 'error', listener: (error: unknown) => void): unknown;
  destroy(): void;
}

interface Open {
  client: RedisClient;
  ready: Promise<unknown>;
  fault?: unknown;
}

const TIMEOUT = 5000;

/**
 * A connection to Redis on which every command has a timeout. After any failure, the next command gets a new
 * connection.
 */
export class RedisConnection {
  readonly #model: RedisClient;
  #open?: Open;
  #closed = false;

  constructor(model: RedisClient) {
    this.#model = model;
  }

  /** Sends a command, which may itself block for `blocks` milliseconds. It is never sent twice. */
  async send(command: string[], blocks = 0): Promise<unknown> {
    if (this.#closed) throw new Error('The connection to Redis is closed.');
    this.#open ??= this.#connect();
    const open = this.#open;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const overdue = new Promise((_, reject) => {
      const late = (): void => reject(open.fault ?? new Error(`Redis gave no answer in ${TIMEOUT} ms.`));
      timer = setTimeout(late, TIMEOUT + blocks);
    });
    try {
      return await Promise.race([open.ready.then(() => open.client.sendCommand(command)), overdue]);
    } catch (error) {
      if (this.#open === open) this.#drop();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  close(): void {
    this.#closed = true;
    this.#drop();
  }

  #connect(): Open {
    const client = this.#model.duplicate();
    // The client keeps trying to connect, and tells only this listener why it cannot.
    client.on('error', (fault) => (open.fault = fault));
    const open: Open = { client, ready: client.connect() };
    return open;
  }

  #drop(): void {
    if (this.#open?.client.isOpen) this.#open.client.destroy();
    this.#open = undefined;
  }
}
