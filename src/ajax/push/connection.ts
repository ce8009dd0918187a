import { Link, type LinkListener, type Opening } from './link.js';
import { TRANSPORTS } from './transports.js';
import { PushFailure, type Subscriber } from './types.js';

interface SubscriberState {
  /**
   * True once the subscriber was told that it is subscribed. Messages that the server replays before that are not for
   * it.
   */
  subscribed?: boolean;
  interrupted?: boolean;
  /** True if the subscriber was told of the current outage. */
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

/** Shares one link between the subscribers of a URL, and passes each the events that concern it. */
class Connection implements LinkListener {
  readonly #key: string;
  readonly #link: Link;
  readonly #subscribers = new Map<Subscriber, SubscriberState>();
  /** The addresses that the link requests, without those that were refused. */
  #addresses = new Set<string>();
  #open = false;
  #isUpdateScheduled = false;

  constructor(key: string, url: string, transport: keyof typeof TRANSPORTS) {
    this.#key = key;
    this.#link = new Link(url, TRANSPORTS[transport], this);
  }

  add(subscriber: Subscriber): void {
    const state: SubscriberState = {};
    this.#subscribers.set(subscriber, state);
    if (this.#open && this.#addresses.has(subscriber.address)) {
      state.subscribed = true;
      queueMicrotask(() => this.#subscribers.has(subscriber) && subscriber.subscribed());
    }
    this.#scheduleUpdate();
  }

  remove(subscriber: Subscriber): void {
    if (this.#subscribers.delete(subscriber)) this.#scheduleUpdate();
  }

  opened({ missed = false, refused = [] }: Opening): void {
    this.#open = true;
    const refusals = new Map(refused.map((each) => [each.address, each]));
    if (this.#link.resumes) refusals.set('', { address: '', reason: 'bad-address', error: 'It has no address.' });
    const served = new Set(this.#addresses);
    for (const address of refusals.keys()) this.#addresses.delete(address);
    for (const [subscriber, state] of this.#currentSubscribers()) {
      if (!served.has(subscriber.address)) continue;
      const refusal = refusals.get(subscriber.address);
      const { subscribed, interrupted } = state;
      Object.assign(state, { subscribed: true, interrupted: false, warned: false });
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
    for (const [subscriber, { subscribed }] of this.#currentSubscribers()) {
      const { address } = subscriber;
      // The data is parsed for each subscriber, so that no listener sees another's changes to it.
      if (subscribed && (name ?? address) === address) subscriber.message({ address, data: parse(data), id });
    }
  }

  interrupted(): void {
    this.#open = false;
    for (const [subscriber, state] of this.#currentSubscribers()) {
      state.interrupted = true;
      subscriber.interrupted();
    }
  }

  failed(failure: PushFailure, retrying: boolean): void {
    if (!retrying) return this.#dismiss((subscriber) => subscriber.failed(failure, false));
    for (const [subscriber, state] of this.#currentSubscribers()) {
      if (state.warned) continue;
      state.warned = true;
      subscriber.failed(failure, true);
    }
  }

  ended(): void {
    this.#dismiss((subscriber) => subscriber.interrupted());
  }

  /** Ends the subscriptions that the link has requested. A subscription that was added later gets its own answer. */
  #dismiss(notify: (subscriber: Subscriber) => void): void {
    const asked = this.#addresses;
    this.#addresses = new Set();
    this.#open = false;
    for (const [subscriber] of this.#currentSubscribers()) {
      if (!asked.has(subscriber.address)) continue;
      this.remove(subscriber);
      notify(subscriber);
    }
  }

  /** Iterates over the current subscribers, and skips any that a listener has removed in the meantime. */
  *#currentSubscribers(): Iterable<[Subscriber, SubscriberState]> {
    for (const entry of [...this.#subscribers]) if (this.#subscribers.has(entry[0])) yield entry;
  }

  /**
   * Updates the link after this task, so that elements which are added and removed together cause at most one new
   * request.
   */
  #scheduleUpdate(): void {
    if (this.#isUpdateScheduled) return;
    this.#isUpdateScheduled = true;
    setTimeout(() => {
      this.#isUpdateScheduled = false;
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

/** Adds a subscriber to the page's shared connection to `url`. Returns a function that unsubscribes. */
export function subscribe(url: string, transport: keyof typeof TRANSPORTS, subscriber: Subscriber): () => void {
  const key = `${transport} ${url}`;
  const connection = connections.get(key) ?? new Connection(key, url, transport);
  connections.set(key, connection);
  connection.add(subscriber);
  return () => connection.remove(subscriber);
}
