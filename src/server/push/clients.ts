import type { Channel } from './channels.js';

interface Client<Context> {
  channel: Channel;
  addresses: ReadonlySet<string>;
  context: Context;
  /**
   * The bytes that the client may have buffered above the limit, until it has read the replay that it got on
   * connecting.
   */
  allowance: number;
}

type Frame = Uint8Array<ArrayBuffer>;

const FAR_BEHIND = 64 * 2 ** 10;

/** The connected clients of a process, by address. A frame is shared between them, and never copied. */
export class Clients<Context> {
  readonly #all = new Set<Client<Context>>();
  readonly #byAddress = new Map<string, Set<Client<Context>>>();
  readonly #maxBufferBytes: number;
  readonly #dropped: () => void;

  constructor(maxBufferBytes: number, dropped: () => void) {
    this.#maxBufferBytes = maxBufferBytes;
    this.#dropped = dropped;
  }

  get size(): number {
    return this.#all.size;
  }

  add(channel: Channel, addresses: ReadonlySet<string>, context: Context, first: Frame[]): void {
    const client = { channel, addresses, context, allowance: first.reduce((sum, { length }) => sum + length, 0) };
    this.#all.add(client);
    for (const address of addresses)
      this.#byAddress.set(address, (this.#byAddress.get(address) ?? new Set()).add(client));
    channel.onGone = () => this.#remove(client);
    for (const frame of first) channel.send(frame);
  }

  sendTo(address: string, frame: Frame): void {
    for (const client of this.#byAddress.get(address) ?? []) this.#send(client, frame);
  }

  sendToAll(frame: Frame): void {
    for (const client of this.#all) this.#send(client, frame);
  }

  disconnect(test: (context: Context) => boolean = () => true): void {
    for (const client of this.#all) {
      if (!test(client.context)) continue;
      this.#remove(client);
      // A client that is far behind may never read to the end, so it is dropped. It resumes from the last id that it
      // did read.
      if (client.channel.buffered > FAR_BEHIND) client.channel.abort();
      else client.channel.end();
    }
  }

  #send(client: Client<Context>, frame: Frame): void {
    const { buffered } = client.channel;
    client.allowance = Math.min(client.allowance, buffered);
    if (buffered <= this.#maxBufferBytes + client.allowance) return client.channel.send(frame);
    this.#remove(client);
    client.channel.abort();
    this.#dropped();
  }

  #remove(client: Client<Context>): void {
    if (!this.#all.delete(client)) return;
    for (const address of client.addresses) {
      const others = this.#byAddress.get(address)!;
      others.delete(client);
      if (!others.size) this.#byAddress.delete(address);
    }
  }
}
