import { Link, type LinkListener, type Opening } from './link.js';
import { TRANSPORTS } from './transports.js';
import { PushFailure, type Subscriber } from './types.js';

interface Standing {
  /** It was told that it is subscribed. Until then, what the server replays is from before its time. */
  subscribed?: boolean;
  interrupted?: boolean;
  /** It was told of the present outage. */
  warned?: boolean;
}

const connections = new Map<string, Connection>();

function parse(data: string): unknown {
  try {
    return JSON.parse(data);
  } catch {
    return data;
  }
}

/** Shares one link between the subscribers of a URL, and tells each what concerns it. */
class Connection implements LinkListener {
  readonly #key: string;
  readonly #link: Link;
  readonly #subscribers = new Map<Subscriber, Standing>();
  /** The addresses that the link asks for, less those that were refused. */
  #addresses = new Set<string>();
  #open = false;
  #settling = false;

  constructor(key: string, url: string, transport: keyof typeof TRANSPORTS) {
    this.#key = key;
    this.#link = new Link(url, TRANSPORTS[transport], this);
  }

  add(subscriber: Subscriber): void {
    const standing: Standing = {};
    this.#subscribers.set(subscriber, standing);
    if (this.#open && this.#addresses.has(subscriber.address)) {
      standing.subscribed = true;
      queueMicrotask(() => this.#subscribers.has(subscriber) && subscriber.subscribed());
    }
    this.#settleSoon();
  }

  remove(subscriber: Subscriber): void {
    if (this.#subscribers.delete(subscriber)) this.#settleSoon();
  }

  opened({ missed = false, refused = [] }: Opening): void {
    this.#open = true;
    const refusals = new Map(refused.map((each) => [each.address, each]));
    if (this.#link.resumes) refusals.set('', { address: '', reason: 'bad-address', error: 'It has no address.' });
    const served = new Set(this.#addresses);
    for (const address of refusals.keys()) this.#addresses.delete(address);
    for (const [subscriber, standing] of this.#present()) {
      if (!served.has(subscriber.address)) continue;
      const refusal = refusals.get(subscriber.address);
      const { subscribed, interrupted } = standing;
      Object.assign(standing, { subscribed: true, interrupted: false, warned: false });
      if (refusal) {
        this.remove(subscriber);
        const forbidden = refusal.reason === 'forbidden';
        subscriber.failed(
          new PushFailure(forbidden ? 'refused' : 'status', refusal.error, forbidden ? 403 : 400),
          false,
        );
      } else if (!subscribed) subscriber.subscribed();
      else if (interrupted || missed) subscriber.reconnected({ missed });
    }
  }

  message(name: string | undefined, data: string, id: string): void {
    for (const [subscriber, { subscribed }] of this.#present()) {
      const { address } = subscriber;
      // Parsed for each, so that no listener sees what another did to it.
      if (subscribed && (name ?? address) === address) subscriber.message({ address, data: parse(data), id });
    }
  }

  interrupted(): void {
    this.#open = false;
    for (const [subscriber, standing] of this.#present()) {
      standing.interrupted = true;
      subscriber.interrupted();
    }
  }

  failed(failure: PushFailure, retrying: boolean): void {
    if (!retrying) return this.#dismiss((subscriber) => subscriber.failed(failure, false));
    for (const [subscriber, standing] of this.#present()) {
      if (standing.warned) continue;
      standing.warned = true;
      subscriber.failed(failure, true);
    }
  }

  ended(): void {
    this.#dismiss((subscriber) => subscriber.interrupted());
  }

  /** Ends the subscriptions that the link asked for. One that came after the request left gets its own answer. */
  #dismiss(tell: (subscriber: Subscriber) => void): void {
    const asked = this.#addresses;
    this.#addresses = new Set();
    this.#open = false;
    for (const [subscriber] of this.#present()) {
      if (!asked.has(subscriber.address)) continue;
      this.remove(subscriber);
      tell(subscriber);
    }
  }

  /** The subscribers of this moment, less each that a listener has removed by the time its turn comes. */
  *#present(): Iterable<[Subscriber, Standing]> {
    for (const entry of [...this.#subscribers]) if (this.#subscribers.has(entry[0])) yield entry;
  }

  /** After this task, so that elements which come and go together cause one new request, or none. */
  #settleSoon(): void {
    if (this.#settling) return;
    this.#settling = true;
    setTimeout(() => {
      this.#settling = false;
      const wanted = new Set([...this.#subscribers.keys()].map(({ address }) => address));
      if (!wanted.size) {
        connections.delete(this.#key);
        return this.#link.close();
      }
      const grew = [...wanted].some((address) => !this.#addresses.has(address));
      if (!grew && !(wanted.size < this.#addresses.size && this.#link.resumes)) return;
      this.#addresses = wanted;
      this.#open = false;
      this.#link.request([...wanted]);
    });
  }
}

/** Adds a subscriber to the page's one connection to `url`, until the returned function is called. */
export function subscribe(url: string, transport: keyof typeof TRANSPORTS, subscriber: Subscriber): () => void {
  const key = `${transport} ${url}`;
  const connection = connections.get(key) ?? new Connection(key, url, transport);
  connections.set(key, connection);
  connection.add(subscriber);
  return () => connection.remove(subscriber);
}
