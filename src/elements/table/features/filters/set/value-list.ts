import { messageOf } from '../../../../../core/element/report.js';
import { textMatcher } from '../../../../../data/match.js';
import { MAX_LISTED } from '../../../../../data/read-criteria.js';
import { sortRows } from '../../../../../data/rows/sort.js';
import { inStrides, runSliced, type PausableWork } from '../../../../../data/slices.js';
import { toPlainText } from '../../../../../data/values.js';
import { LatestLoad } from '../../../../shared/latest-load.js';
import type { SetFilterItem } from '../../../api/public-types.js';
import { onServer } from '../search.js';
import type { Entry } from './column-values.js';
import { countInMemory, countOnServer, type CountRequest, type Counts } from './count-values.js';

/** The milliseconds from the last key until a server is asked to search. */
const SEARCH_DELAY = 200;

export interface ListRequest extends CountRequest {
  /** The author's choices, which take the place of the column's values. */
  options?: Entry[];
  chosen(): readonly SetFilterItem[];
}

/** The lines that match a search. */
interface Listing {
  entries: Entry[];
  /** The number of matches among `entries`, which also has the chosen values and a line for blanks. */
  listed: number;
  /** The number of further matches, with which the list would be too long. */
  omitted: number;
}

/** Works out the lines of an open set filter, for one state of the data and of the other filters. */
export class ValueList {
  listing: Listing = { entries: [], listed: 0, omitted: 0 };
  /** Why the values could not be listed. */
  error?: string;
  /** The server's answer had no `values`. */
  unsupported = false;

  readonly #request: ListRequest;
  readonly #changed: () => void;
  readonly #counting = new LatestLoad();
  readonly #searching = new LatestLoad();
  #counts?: Counts;
  #search: string;

  /** @param changed - Is called when there is something new to draw. */
  constructor(request: ListRequest, search: string, changed: () => void) {
    this.#request = request;
    this.#search = search;
    this.#changed = changed;
  }

  /** `listing` does not answer the latest search yet. */
  get busy(): boolean {
    return this.#searching.isRunning || (this.#counting.isRunning && !this.#request.options);
  }

  /** Counts the values, and lists them. The author's options do not wait for their counts, and do without them. */
  load(): void {
    const request = this.#request;
    const { grid, values, options } = request;
    this.error = undefined;
    if (options) this.#list();
    // A column's own test decides which rows a value finds, so counting the cells would mislead.
    if (options && values.field.accepts && !onServer(grid)) return;
    this.#counting.run(
      (signal) => (onServer(grid) ? countOnServer(request, '', signal) : runSliced(countInMemory(request), signal)),
      (counts) => {
        this.#counts = counts;
        this.unsupported = !counts && !options;
        this.#list();
      },
      (error) => options ?? this.#fail(error),
    );
  }

  search(text: string): void {
    this.#search = text;
    if (this.#request.options || !this.#counting.isRunning) this.#list();
  }

  stop(): void {
    this.#counting.cancel();
    this.#searching.cancel();
  }

  #list(): void {
    const { options } = this.#request;
    const counts = this.#counts;
    const search = this.#search;
    const asksServer = !options && !!search && !!counts && counts.total > counts.entries.size;
    if (counts) this.error = undefined;
    this.#searching.run(
      (signal) => (asksServer ? this.#searchServer(signal) : runSliced(this.#arrange(counts, true), signal)),
      (listing) => {
        this.listing = listing;
        this.#changed();
      },
      (error) => this.#fail(error),
    );
  }

  async #searchServer(signal: AbortSignal): Promise<Listing> {
    await new Promise((resolve) => setTimeout(resolve, SEARCH_DELAY));
    signal.throwIfAborted();
    return runSliced(this.#arrange(await countOnServer(this.#request, this.#search, signal), false), signal);
  }

  /** After a failure the chosen values are still listed, so that the user can take them away. */
  #fail(error: unknown): void {
    this.error = messageOf(error);
    this.listing = { entries: this.#chosenBesides([]), listed: 0, omitted: 0 };
    this.#changed();
  }

  /** @param searches - False if the server has applied the search already. */
  *#arrange(counts: Counts | undefined, searches: boolean): PausableWork<Listing> {
    const { grid, values, options } = this.#request;
    const all = options?.map((option) => this.#counted(option)) ?? [...(counts?.entries.values() ?? [])];
    const matches = searches ? this.#matcher() : undefined;
    const found = matches ? [] : all;
    if (matches) yield* inStrides(0, all.length, (from, to) => found.push(...all.slice(from, to).filter(matches)));

    let entries = found.slice(0, MAX_LISTED);
    if (!options) {
      const field = {
        type: values.field.type,
        value: (entry: unknown) => (entry as Entry).value,
        blanks: 'first',
      } as const;
      const order = yield* sortRows({ rows: found }, [[field, true]], grid.locale);
      yield* order.settle(0, entries.length);
      entries = entries.map((_, at) => found[order.items[at]!]!);
    }
    const listed = entries.length;
    const unsent = counts && !options ? counts.total - counts.entries.size : 0;
    // A server may send blanks last, where a long list would lose them.
    if (unsent && !this.#search && entries[0]?.value !== null) entries.unshift({ value: null });
    const omitted = found.length - listed + unsent;
    return { entries: [...this.#chosenBesides(entries), ...entries], listed, omitted };
  }

  #matcher(): ((entry: Entry) => boolean) | undefined {
    if (!this.#search) return undefined;
    const matches = textMatcher(this.#search, 'contains');
    return (entry) => matches(toPlainText(entry.value)) || matches(this.#request.values.labelOf(entry));
  }

  /** Returns the chosen values that match the search and are not listed, as those that no row has any longer. */
  #chosenBesides(listed: readonly Entry[]): Entry[] {
    const { values, chosen } = this.#request;
    const keys = new Set(listed.map(({ value }) => values.keyOf(value)));
    const others = chosen().filter((value) => !keys.has(values.keyOf(value)));
    return others.map((value) => this.#counted({ value })).filter(this.#matcher() ?? (() => true));
  }

  #counted(entry: Entry): Entry {
    const counts = this.#counts;
    const known = counts?.entries.get(this.#request.values.keyOf(entry.value));
    const isComplete = !!counts && counts.total === counts.entries.size;
    return { ...(known ?? (isComplete && { count: 0 })), ...entry };
  }
}
