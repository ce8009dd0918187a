/** One position in the sequence of all messages. An entry without an address only marks the start of that sequence. */
export interface Entry {
  id: string;
  address?: string;
  frame: Uint8Array<ArrayBuffer>;
}

interface Link {
  entry: Entry;
  next?: Link;
}

/**
 * The latest messages of all addresses, in order. Only the oldest are ever dropped, so while an id is here, all that
 * followed it is too. That is the whole test for a gap, and it needs no ids that can be compared.
 */
export class History {
  readonly #links = new Map<string, Link>();
  readonly #maxMessages: number;
  readonly #maxBytes: number;
  /** The entry before the oldest message. It is never replayed itself, but a client can resume from its id. */
  #first?: Link;
  #last?: Link;
  #bytes = 0;

  constructor(maxMessages: number, maxBytes: number) {
    this.#maxMessages = maxMessages;
    this.#maxBytes = maxBytes;
  }

  /** The newest id, once there is one. */
  get head(): string | undefined {
    return this.#last?.entry.id;
  }

  has(id: string): boolean {
    return this.#links.has(id);
  }

  add(entry: Entry): void {
    const link = { entry };
    this.#links.set(entry.id, link);
    if (this.#last) {
      this.#last.next = link;
      this.#bytes += entry.frame.length;
    }
    this.#last = link;
    this.#first ??= link;
    while (this.#first.next && (this.#links.size > this.#maxMessages + 1 || this.#bytes > this.#maxBytes)) {
      this.#links.delete(this.#first.entry.id);
      this.#first = this.#first.next;
      this.#bytes -= this.#first.entry.frame.length;
    }
  }

  /** Returns the frames for those addresses that came after `id`. */
  after(id: string, addresses: ReadonlySet<string>): Entry['frame'][] {
    const frames = [];
    for (let link = this.#links.get(id)?.next; link; link = link.next) {
      const { address, frame } = link.entry;
      if (address && addresses.has(address)) frames.push(frame);
    }
    return frames;
  }

  clear(): void {
    this.#links.clear();
    this.#first = this.#last = undefined;
    this.#bytes = 0;
  }
}
