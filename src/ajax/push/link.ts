import { listen } from '../../core/dom/dom.js';
import { EventParser, type StreamEvent } from './parser.js';
import { subscriptionUrl } from './subscription-url.js';
import type { Transport } from './transports.js';
import { PushFailure } from './types.js';

const FIRST_DELAY = 500;
const MAX_DELAY = 30_000;
const MAX_ASKED_DELAY = 600_000;
const CONNECT_TIMEOUT = 30_000;
/** A connection that lasted this long was a good one, and the delays start over. */
const STEADY = 5000;

/** The data of the hub's `@open` event. */
export interface Opening {
  heartbeat?: number;
  missed?: boolean;
  refused?: { address: string; reason: string; error: string }[];
}

export interface LinkListener {
  /** The server has sent what was missed, and from here on sends what is new. */
  opened(opening: Opening): void;
  /** With no name, it is for all. */
  message(name: string | undefined, data: string, id: string): void;
  interrupted(): void;
  failed(failure: PushFailure, retrying: boolean): void;
  /** The server wants no more connections. */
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

/** Keeps a stream from one URL going: it reconnects with back-off, and resumes from the last id. */
export class Link {
  readonly #url: string;
  readonly #transport: Transport;
  readonly #listener: LinkListener;
  readonly #stops: (() => void)[];
  #addresses: readonly string[] = [];
  #attempt?: AbortController;
  /** While connected, the limit of silence. Otherwise the delay before the next attempt. */
  #timer?: ReturnType<typeof setTimeout>;
  /** Unknown until the server has answered once. */
  #server?: 'hub' | 'plain';
  #lastId = '';
  #firstDelay = FIRST_DELAY;
  /** Attempts since the last good connection. */
  #retries = 0;
  /** Connections lost or not made since the last one opened. */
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
        this.#hangUp();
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

  /** Whether connecting anew is sure to lose nothing. */
  get resumes(): boolean {
    return this.#server === 'hub';
  }

  /** Connects for these addresses. During a delay, they wait for the next attempt. */
  request(addresses: readonly string[]): void {
    this.#addresses = addresses;
    if (this.#attempt || !this.#timer) this.#connect();
  }

  close(): void {
    this.#hangUp();
    for (const stop of this.#stops) stop();
  }

  #hangUp(): void {
    this.#attempt?.abort();
    this.#attempt = undefined;
    this.#timer = void clearTimeout(this.#timer);
  }

  #connect(): void {
    this.#hangUp();
    if (this.#hidden) return;
    const { signal } = (this.#attempt = new AbortController());
    const url = subscriptionUrl(this.#url, [...this.#addresses].filter(Boolean), this.#lastId);

    const parser = new EventParser();
    // A plain server may hold back its headers until it has an event, and promises no heartbeat.
    let patience = this.#server === 'plain' ? 0 : CONNECT_TIMEOUT;
    let openedAt = Infinity;
    const lost = (error?: unknown): void => {
      if (signal.aborted) return;
      if (performance.now() - openedAt > STEADY) this.#retries = 0;
      this.#retry(error instanceof PushFailure ? error : new PushFailure('network'));
    };
    const wait = (): void => {
      if (signal.aborted) return;
      clearTimeout(this.#timer);
      this.#timer = patience ? setTimeout(lost, patience) : undefined;
    };
    const open = (server: 'hub' | 'plain', opening: Opening): void => {
      if (signal.aborted) return;
      this.#server = server;
      this.#failures = 0;
      openedAt = performance.now();
      patience = opening.heartbeat ? opening.heartbeat * 2 + 1000 : 0;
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
      // The hub reads the query, which spares another origin a preflight.
      lastEventId: this.resumes ? undefined : this.#lastId,
      signal,
      openedPlain: () => open('plain', { missed: true }),
      received,
    }).then((again) => {
      if (again || signal.aborted) return lost();
      this.#hangUp();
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
    this.#hangUp();
    const { reason, status = 0, retryAfter } = failure;
    const passing = reason === 'network' || status >= 500 || status === 408 || status === 429;
    // Where there has been a stream, a 404 or a page of HTML is a proxy's word that the server is away.
    const away = this.#server && status !== 400 && (reason === 'status' || reason === 'bad-reply');
    if (!passing && !away) return this.#listener.failed(failure, false);

    const ceiling = Math.max(MAX_DELAY, this.#firstDelay);
    // At random, so that a server's clients do not all come back at once.
    const delay = Math.min(this.#firstDelay * 2 ** this.#retries++, ceiling) * (0.5 + Math.random() / 2);
    this.#timer = setTimeout(() => this.#connect(), Math.max(delay, Math.min(retryAfter, MAX_ASKED_DELAY)));
    this.#listener.interrupted();
    // One lost connection is no error yet: browsers also cut it when the user starts to leave the page.
    if (this.#failures++ || reason !== 'network') this.#listener.failed(failure, true);
  }
}
