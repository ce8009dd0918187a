import { native } from '../../../core/dom/native.js';
import { fold } from '../../../data/match.js';
import type { PausableWork } from '../../../data/slices.js';
import { fetchItems, type Page } from './fetch-items.js';

/** All the rows that have been received for one query. */
export interface QueryResult extends Page {
  query: string;
  /** Whether there is another page. */
  more: boolean;
}

export interface ServerSettings {
  src: string;
  /** Stands for the attributes that say how to read the reply. A change of them discards the results. */
  file: string;
  /** Whether one request without a query loads all items. */
  loadsAll: boolean;
  /** Whether a complete result also covers every query that starts with the same text. */
  narrows: boolean;
  /** Whether results are kept after the next query. */
  caches: boolean;
  pageSize: number;
}

const MAX_ANSWERS = 100;

/** Requests items from `src`. It caches the results, and has at most one request under way. */
export class ItemServer {
  readonly #results = new Map<string, QueryResult>();
  #request?: { query: string; abort: AbortController; done: Promise<unknown> };

  constructor(
    private readonly owner: Element,
    readonly settings: ServerSettings,
  ) {}

  get isBusy(): boolean {
    return !!this.#request;
  }

  /** Returns the cached result that covers a query, if there is one. */
  cached(query: string): QueryResult | undefined {
    const results = this.#results;
    return (
      results.get(query) ?? [...results.values()].findLast((each) => !each.more && this.#covers(each.query, query))
    );
  }

  /** Returns the result that covers a query, and requests it first if necessary. */
  *answer(query: string): PausableWork<QueryResult> {
    this.abortUnlessUseful(query);
    if (this.#request && !this.cached(query)) yield this.#request.done;
    if (!this.cached(query)) yield this.#ask(query);
    return this.cached(query)!;
  }

  /** Adds the next page to the result for a query. */
  *more(query: string): PausableWork {
    const answer = this.cached(query);
    if (answer?.more) yield this.#request?.query === query ? this.#request.done : this.#ask(query, answer.rows);
  }

  /** Aborts the current request, unless its result will cover this query. */
  abortUnlessUseful(query: string): void {
    const asked = this.#request?.query ?? query;
    // One page is seldom a complete result, so waiting for it would only delay the next request.
    if (asked !== query && (this.settings.pageSize || !this.#covers(asked, query))) this.abort();
  }

  abort(): void {
    this.#request?.abort.abort();
    this.#request = undefined;
  }

  /** Clears the results, unless the settings allow caching. */
  expire(): void {
    if (!this.settings.caches) this.#results.clear();
  }

  #covers(asked: string, query: string): boolean {
    return this.settings.loadsAll || (this.settings.narrows && fold(query).startsWith(fold(asked)));
  }

  #ask(query: string, before: readonly unknown[] = []): Promise<unknown> {
    const { src, loadsAll, pageSize } = this.settings;
    const url = new URL(src, native(document).baseURI);
    const params = { query, pageStart: before.length, ...(pageSize && { pageSize }) };
    if (!loadsAll) for (const [name, value] of Object.entries(params)) url.searchParams.set(name, String(value));
    this.abort();
    const abort = new AbortController();
    const done = fetchItems(this.owner, src, url, abort.signal)
      .finally(() => {
        if (!abort.signal.aborted) this.#request = undefined;
      })
      .then(({ rows: page, total }) => {
        abort.signal.throwIfAborted();
        const rows = before.length ? before.concat(page) : page;
        const more =
          !loadsAll && !!page.length && (total === undefined ? page.length === pageSize : rows.length < total);
        this.expire();
        this.#results.set(query, { query, rows, total, more });
        if (this.#results.size > MAX_ANSWERS) this.#results.delete(this.#results.keys().next().value!);
      });
    this.#request = { query, abort, done };
    return done;
  }
}
