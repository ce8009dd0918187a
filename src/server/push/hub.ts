import { admit, checkOrigin } from './admission.js';
import { refusalResponse, SocketChannel, StreamChannel, type Channel, type PushSocket } from './channels.js';
import { Clients } from './clients.js';
import { PushError } from './error.js';
import { History } from './history.js';
import { readOptions, type PushHubOptions, type Settings } from './options.js';
import { RedisStore } from './redis-store.js';
import { memoryStore, type Store, type StoreListener } from './store.js';
import { eventFrame, heartbeatFrame, parseAddress, serialize } from './wire.js';

const NOTHING = new Uint8Array();

/**
 * Delivers messages to the `x-push` elements that subscribe to their address, in order and once, also across a
 * reconnect. `Context` is what the server knows of a client, such as its user.
 */
export class PushHub<Context = void> {
  readonly #settings: Settings<Context>;
  readonly #history: History;
  readonly #clients: Clients<Context>;
  readonly #store: Store;
  #timer?: ReturnType<typeof setInterval>;
  /** The share of the history that was replaced since the last heartbeat. */
  #turnover = 0;
  #closed = false;

  constructor(options: PushHubOptions<Context>) {
    this.#settings = readOptions(options);
    const { redis, redisKey, maxHistory, maxHistoryBytes, maxBufferBytes } = this.#settings;
    this.#history = new History(maxHistory, maxHistoryBytes);
    this.#clients = new Clients(maxBufferBytes, () =>
      this.#report(new PushError('too-slow', `A client was behind by more than maxBufferBytes, ${maxBufferBytes}.`)),
    );
    const listener: StoreListener = {
      entry: (id, address, data) => this.#receive(id, address, data),
      reset: () => {
        this.#history.clear();
        // Each client reconnects with its last id, and so learns whether it has missed anything.
        this.#clients.disconnect();
      },
      error: (cause) => this.#report(new PushError('unavailable', 'Redis cannot be read.', { cause })),
    };
    this.#store = redis ? new RedisStore(redis, redisKey, maxHistory, listener) : memoryStore(listener);
  }

  /** How many clients are connected to this process. */
  get connections(): number {
    return this.#clients.size;
  }

  /**
   * Sends `data`, as JSON, to the subscribers of `address` in all processes. Resolves to the message's id once it is
   * stored. Rejects with a `PushError`.
   */
  async publish(address: string, data?: unknown): Promise<string> {
    this.#checkOpen();
    const parts = parseAddress(address);
    if (parts instanceof PushError) throw parts;
    return this.#store.append(address, serialize(data, this.#settings.maxMessageBytes)).catch((cause) => {
      throw new PushError('unavailable', 'Redis did not confirm the message.', { cause });
    });
  }

  /** Answers a request to subscribe with Server-Sent Events, or with a refusal whose JSON names the cause. */
  async eventStream(request: Request, context: Context): Promise<Response> {
    const channel = new StreamChannel(request);
    try {
      await this.#connect(channel, request, context);
      return channel.response();
    } catch (error) {
      return refusalResponse(this.#refusal(error));
    }
  }

  /**
   * Serves a WebSocket that the server has accepted for `request`. A page of another origin is refused, unless it is in
   * `origins`. A refusal closes the socket, so the promise does not reject.
   */
  async webSocket(socket: PushSocket, request: Request, context: Context): Promise<void> {
    const channel = new SocketChannel(socket);
    try {
      checkOrigin(request, this.#settings.origins);
      await this.#connect(channel, request, context);
    } catch (error) {
      channel.refuse(this.#refusal(error));
    }
  }

  /**
   * Ends this process's connections whose context passes `test`, or all of them. Their pages reconnect and lose
   * nothing, and `authorize` is asked again: call it when a user signs out or loses a right.
   */
  disconnect(test?: (context: Context) => boolean): void {
    this.#clients.disconnect(test);
  }

  /** Ends all connections, those to Redis too, and refuses new ones. */
  close(): void {
    this.#closed = true;
    clearInterval(this.#timer);
    this.#clients.disconnect();
    this.#store.close();
  }

  async #connect(channel: Channel, request: Request, context: Context): Promise<void> {
    this.#checkCapacity();
    const { addresses, refused, lastEventId } = await admit(request, context, this.#settings);
    const history = this.#history;
    // The id may come from a process that is ahead of this one.
    if (!history.head || (lastEventId && !history.has(lastEventId))) {
      await this.#store.catchUp().catch(() => {
        throw new PushError('unavailable', 'Redis cannot be read.');
      });
    }
    // Nothing is awaited from here on, so no message falls between the replay and the subscription.
    this.#checkCapacity();
    if (channel.gone) return;
    const { heartbeat } = this.#settings;
    const missed = !!lastEventId && !history.has(lastEventId);
    const replay = lastEventId ? history.after(lastEventId, addresses) : [];
    const open = eventFrame(history.head!, '@open', JSON.stringify({ heartbeat, missed, refused }));
    this.#clients.add(channel, addresses, context, [...replay, open]);
    this.#timer ??= setInterval(() => this.#sendHeartbeat(), heartbeat);
  }

  #receive(id: string, address?: string, data = 'null'): void {
    // Other programs may write to the Redis stream.
    const parts = address === undefined ? undefined : parseAddress(address);
    if (parts instanceof PushError) {
      this.#report(parts);
      address = undefined;
    }
    const frame = address ? eventFrame(id, address, data) : NOTHING;
    this.#history.add({ id, address, frame });
    if (address) this.#clients.sendTo(address, frame);
    // Busy addresses must not push the last id of a quiet client out of the history while it is connected.
    const { maxHistory, maxHistoryBytes } = this.#settings;
    this.#turnover += Math.max(1 / maxHistory, frame.length / maxHistoryBytes);
    if (this.#turnover >= 0.25) this.#sendHeartbeat();
  }

  #sendHeartbeat(): void {
    this.#turnover = 0;
    if (this.#clients.size) this.#clients.sendToAll(heartbeatFrame(this.#history.head!));
    else {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
  }

  #checkOpen(): void {
    if (this.#closed) throw new PushError('unavailable', 'The hub is closed.');
  }

  #checkCapacity(): void {
    this.#checkOpen();
    const { maxConnections } = this.#settings;
    if (this.#clients.size >= maxConnections)
      throw new PushError('too-many-connections', `The server has reached maxConnections, ${maxConnections}.`);
  }

  /** Returns the error to send to a client. The text of an exception in `authorize` is not disclosed. */
  #refusal(error: unknown): PushError {
    if (error instanceof PushError) return error;
    const refusal = new PushError('unavailable', 'The subscription could not be checked.', { cause: error });
    this.#report(refusal);
    return refusal;
  }

  /** The report is deferred, so that a listener which publishes or throws cannot interrupt a delivery. */
  #report(error: PushError): void {
    queueMicrotask(() => (this.#settings.onError ?? console.error)(error));
  }
}
