import { RedisConnection, type RedisClient } from './redis-connection.js';
import type { Store, StoreListener } from './store.js';

type StreamEntry = [id: string, fields: string[]];

const BATCH = 500;
/** The milliseconds that a read blocks for. Deleting a stream wakes no reader, so the store must check periodically. */
const BLOCK = 2000;
const RETRY = 500;

function fieldOf(fields: string[], name: string): string | undefined {
  for (let at = 0; at < fields.length; at += 2) if (fields[at] === name) return fields[at + 1];
  return undefined;
}

/**
 * Stores messages in one Redis stream, which every process appends to and follows. Each read starts with the entry that
 * was read last. If that entry is gone, Redis has lost data or trimmed past it, and the sequence is broken.
 */
export class RedisStore implements Store {
  readonly #commands: RedisConnection;
  /**
   * This connection only waits for new entries. A blocking read cannot tell whether any before its answer are missing.
   */
  readonly #watch: RedisConnection;
  readonly #key: string;
  readonly #length: string;
  readonly #listener: StoreListener;
  #last?: string;
  #reading: Promise<unknown> = Promise.resolve();
  #nextRead?: Promise<void>;
  #timer?: ReturnType<typeof setTimeout>;
  #closed = false;

  constructor(client: RedisClient, key: string, history: number, listener: StoreListener) {
    this.#commands = new RedisConnection(client);
    this.#watch = new RedisConnection(client);
    this.#key = key;
    this.#length = String(history + 1);
    this.#listener = listener;
    void this.#follow();
  }

  async append(address: string, data: string): Promise<string> {
    return this.#add('address', address, 'data', data);
  }

  catchUp(): Promise<void> {
    // A read in progress may have started before the caller's entry was added. All such callers share the next read.
    if (!this.#nextRead) {
      this.#nextRead = this.#reading.then(() => {
        this.#nextRead = undefined;
        return this.#read();
      });
      this.#reading = this.#nextRead.catch(() => {});
    }
    return this.#nextRead;
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    this.#commands.close();
    this.#watch.close();
  }

  /** Reads until something fails, and then starts again. An outage is reported once. */
  async #follow(failing = false): Promise<void> {
    try {
      for (;;) {
        await this.catchUp();
        const wait = ['XREAD', 'COUNT', '1', 'BLOCK', String(BLOCK), 'STREAMS', this.#key, this.#last!];
        await this.#watch.send(wait, BLOCK);
        failing = false;
      }
    } catch (error) {
      if (this.#closed) return;
      this.#timer = setTimeout(() => void this.#follow(true), RETRY);
      if (!failing) this.#listener.error(error);
    }
  }

  async #read(): Promise<void> {
    while (this.#last) {
      const [first, ...entries] = await this.#range('XRANGE', this.#last, '+', String(BATCH + 1));
      if (first?.[0] !== this.#last) break;
      this.#take(entries);
      if (entries.length < BATCH) return;
    }
    const newest = (): Promise<StreamEntry[]> => this.#range('XREVRANGE', '+', '-', this.#length);
    let entries = await newest();
    while (!entries.length) {
      // A client needs an id to resume from, also before the first message.
      await this.#add('start', '');
      entries = await newest();
    }
    this.#listener.reset();
    this.#take(entries.reverse());
  }

  #take(entries: StreamEntry[]): void {
    for (const [id, fields] of entries) {
      this.#last = id;
      this.#listener.entry(id, fieldOf(fields, 'address'), fieldOf(fields, 'data'));
    }
  }

  async #add(...fields: string[]): Promise<string> {
    return String(await this.#commands.send(['XADD', this.#key, 'MAXLEN', '~', this.#length, '*', ...fields]));
  }

  async #range(command: string, from: string, to: string, count: string): Promise<StreamEntry[]> {
    const entries = (await this.#commands.send([command, this.#key, from, to, 'COUNT', count])) as StreamEntry[];
    // The client may be set to give buffers.
    return entries.map(([id, fields]) => [String(id), fields.map(String)]);
  }
}
