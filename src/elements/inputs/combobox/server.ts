import { native } from '../../../core/dom/native.js';
import { fold } from '../../../data/match.js';
import type { PausableWork } from '../../../data/slices.js';
import { fetchItems, type Page } from './fetch-items.js';

/** All that has come for one query. */
export interface Answer extends Page {
  query: string;
  /** Whether there is another page. */
  more: boolean;
}

export interface ServerSettings {
  src: string;
  /** It is asked once, with no query, for all that it has. */
  whole: boolean;
  /** A complete answer serves for every query that starts as its own did. */
  narrows: boolean;
  /** Answers outlast the next query. */
  remembers: boolean;
  pageSize: number;
}

const MAX_ANSWERS = 100;

/** What is behind `src`: its answers so far, and the one request that is under way. */
export class Server {
  readonly #answers = new Map<string, Answer>();
  #request?: { query: string; abort: AbortController; done: Promise<unknown> };

  constructor(
    private readonly owner: Element,
    readonly settings: ServerSettings,
  ) {}

  get isBusy(): boolean {
    return !!this.#request;
  }

  /** The answer that serves for a query, if one is here. */
  known(query: string): Answer | undefined {
    const answers = this.#answers;
    return (
      answers.get(query) ?? [...answers.values()].findLast((each) => !each.more && this.#serves(each.query, query))
    );
  }

  /** The answer that serves for a query, once it is here. */
  *answer(query: string): PausableWork<Answer> {
    this.turnTo(query);
    if (this.#request && !this.known(query)) yield this.#request.done;
    if (!this.known(query)) yield this.#ask(query);
    return this.known(query)!;
  }

  /** Adds the next page to the answer for a query. */
  *more(query: string): PausableWork {
    const answer = this.known(query);
    if (answer?.more) yield this.#request?.query === query ? this.#request.done : this.#ask(query, answer.rows);
  }

  /** Aborts a request that is of no use for this query. */
  turnTo(query: string): void {
    const asked = this.#request?.query ?? query;
    // A page is seldom all that there is, so waiting for it would only delay the next request.
    if (asked !== query && (this.settings.pageSize || !this.#serves(asked, query))) this.abort();
  }

  abort(): void {
    this.#request?.abort.abort();
    this.#request = undefined;
  }

  /** Forgets what is not to be remembered. */
  expire(): void {
    if (!this.settings.remembers) this.#answers.clear();
  }

  #serves(asked: string, query: string): boolean {
    return this.settings.whole || (this.settings.narrows && fold(query).startsWith(fold(asked)));
  }

  #ask(query: string, before: readonly unknown[] = []): Promise<unknown> {
    const { src, whole, pageSize } = this.settings;
    const url = new URL(src, native(document).baseURI);
    const params = { query, pageStart: before.length, ...(pageSize && { pageSize }) };
    if (!whole) for (const [name, value] of Object.entries(params)) url.searchParams.set(name, String(value));
    this.abort();
    const abort = new AbortController();
    const done = fetchItems(this.owner, src, url, abort.signal)
      .finally(() => abort.signal.aborted || (this.#request = undefined))
      .then(({ rows: page, total }) => {
        abort.signal.throwIfAborted();
        const rows = before.length ? before.concat(page) : page;
        const more = !whole && !!page.length && (total === undefined ? page.length === pageSize : rows.length < total);
        this.expire();
        this.#answers.set(query, { query, rows, total, more });
        if (this.#answers.size > MAX_ANSWERS) this.#answers.delete(this.#answers.keys().next().value!);
      });
    this.#request = { query, abort, done };
    return done;
  }
}
