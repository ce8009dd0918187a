import { listen } from '../../core/dom/dom.js';
import { EventParser, type StreamEvent } from './parser.js';
import { subscriptionUrl } from './subscription-url.js';
import type { Transport } from './transports.js';
import { PushFailure } from './types.js';

const FIRST_DELAY = 500;
const MAX_DELAY = 30_000;
const MAX_ASKED_DELAY = 600_000;
const CONNECT_TIMEOUT = 30_000;
/** A connection that lasts this many milliseconds counts as stable, and resets the back-off. */
const STABLE_TIME = 5000;

/** The data of the hub's `@open` event. */
export interface Opening {
  heartbeat?: number;
  missed?: boolean;
  refused?: { address: string; reason: string; error: string }[];
}

export interface LinkListener {
  /** The server has replayed the missed messages, and now sends new ones. */
  opened(opening: Opening): void;
  /** Delivers a message. One without a name is for all subscribers. */
  message(name: string | undefined, data: string, id: string): void;
  interrupted(): void;
  failed(failure: PushFailure, retrying: boolean): void;
  /** The server has asked the client not to reconnect. */
  ended(): void;
}

function readOpening(json: string): Opening {
  try {
    const { heartbeat, missed, refused = [] } = JSON.parse(json) as Opening;
    return { heartbeat, missed, refused: [...refused] };
  } catch {
    throw new PushFailure('bad-reply', 'the data of @open is malformed.');
  }
}

/** Keeps a stream from one URL open: it reconnects with back-off, and resumes from the last id. */
export class Link {
  readonly #url: string;
  readonly #transport: Transport;
  readonly #listener: LinkListener;
  readonly #stops: (() => void)[];
  #addresses: readonly string[] = [];
  #attempt?: AbortController;
  /** While connected, this is the timeout for silence. Otherwise it is the delay before the next attempt. */
  #timer?: ReturnType<typeof setTimeout>;
  /** The kind of server, which is unknown until it has answered once. */
  #server?: 'hub' | 'plain';
  #lastId = '';
  #firstDelay = FIRST_DELAY;
  /** The number of attempts since the last stable connection. */
  #retries = 0;
  /** The number of connections that were lost or failed since the last one opened. */
  #failures = 0;
  #hidden = false;

  constructor(url: string, transport: Transport, listener: LinkListener) {
    this.#url = url;
    this.#transport = transport;
    this.#listener = listener;
    this.#stops = [
      // An open connection would keep the page out of the back/forward cache.
      listen(window, 'pagehide', () => {
        this.#hidden = true;
        this.#disconnect();
        listener.interrupted();
      }),
      listen(window, 'pageshow', () => {
        if (!this.#hidden) return;
        this.#hidden = false;
        this.#connect();
      }),
      listen(window, 'online', () => this.#attempt || this.#connect()),
    ];
  }

  /** True if the server replays missed messages, so that reconnecting loses nothing. */
  get resumes(): boolean {
    return this.#server === 'hub';
  }

  /** Connects for these addresses. During a back-off delay, they wait for the next attempt. */
  request(addresses: readonly string[]): void {
    this.#addresses = addresses;
    if (this.#attempt || !this.#timer) this.#connect();
  }

  close(): void {
    this.#disconnect();
    for (const stop of this.#stops) stop();
  }

  #disconnect(): void {
    this.#attempt?.abort();
    this.#attempt = undefined;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #connect(): void {
    this.#disconnect();
    if (this.#hidden) return;
    this.#attempt = new AbortController();
    const { signal } = this.#attempt;
    const url = subscriptionUrl(this.#url, [...this.#addresses].filter(Boolean), this.#lastId);

    const parser = new EventParser();
    // A plain server may hold back its headers until it has an event, and promises no heartbeat.
    let silenceLimit = this.#server === 'plain' ? 0 : CONNECT_TIMEOUT;
    let openedAt = Infinity;
    const lost = (error?: unknown): void => {
      if (signal.aborted) return;
      if (performance.now() - openedAt > STABLE_TIME) this.#retries = 0;
      this.#retry(error instanceof PushFailure ? error : new PushFailure('network'));
    };
    const wait = (): void => {
      if (signal.aborted) return;
      clearTimeout(this.#timer);
      this.#timer = silenceLimit ? setTimeout(lost, silenceLimit) : undefined;
    };
    const open = (server: 'hub' | 'plain', opening: Opening): void => {
      if (signal.aborted) return;
      this.#server = server;
      this.#failures = 0;
      openedAt = performance.now();
      silenceLimit = opening.heartbeat ? opening.heartbeat * 2 + 1000 : 0;
      wait();
      this.#listener.opened(opening);
    };
    const received = (piece: Uint8Array | string): void => {
      wait();
      for (const event of parser.read(piece)) {
        if (signal.aborted) return;
        this.#take(event, (opening) => open('hub', opening));
      }
    };
    wait();
    this.#transport({
      url,
      // The hub reads the id from the query, which saves a cross-origin request its preflight.
      lastEventId: this.resumes ? undefined : this.#lastId,
      signal,
      openedPlain: () => open('plain', { missed: true }),
      received,
    }).then((again) => {
      if (again || signal.aborted) return lost();
      this.#disconnect();
      this.#listener.ended();
    }, lost);
  }

  #take({ id, name, data, retry }: StreamEvent, open: (opening: Opening) => void): void {
    this.#lastId = id ?? this.#lastId;
    if (retry !== undefined) this.#firstDelay = Math.min(Math.max(retry, 10), MAX_ASKED_DELAY);
    if (data === undefined) return;
    if (name === '@open') return open(readOpening(data));
    // Some plain servers end the stream after each event, and that is no failure.
    this.#retries = 0;
    const unnamed = !name || (name === 'message' && !this.resumes);
    this.#listener.message(unnamed ? undefined : name, data, this.#lastId);
  }

  #retry(failure: PushFailure): void {
    this.#disconnect();
    const { reason, status = 0, retryAfter } = failure;
    const passing = reason === 'network' || status >= 500 || status === 408 || status === 429;
    // If a stream has worked before, a 404 or an HTML page probably comes from a proxy while the server is down.
    const away = this.#server && status !== 400 && (reason === 'status' || reason === 'bad-reply');
    if (!passing && !away) return this.#listener.failed(failure, false);

    const ceiling = Math.max(MAX_DELAY, this.#firstDelay);
    // The delay is randomised, so that a server's clients do not all reconnect at once.
    const delay = Math.min(this.#firstDelay * 2 ** this.#retries++, ceiling) * (0.5 + Math.random() / 2);
    this.#timer = setTimeout(() => this.#connect(), Math.max(delay, Math.min(retryAfter, MAX_ASKED_DELAY)));
    this.#listener.interrupted();
    // One lost connection is no error yet: browsers also cut it when the user starts to leave the page.
    this.#failures++;
    if (this.#failures > 1 || reason !== 'network') this.#listener.failed(failure, true);
  }
}
