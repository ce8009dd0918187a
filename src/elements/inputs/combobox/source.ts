import type { PausableWork } from '../../../data/slices.js';
import { itemChoices, joinChoices, type Choice, type Choices, type ItemSettings } from '../choices.js';
import { filterChoices, type ChoiceTest } from './search.js';
import { ItemServer, type ServerSettings } from './server.js';

/** The choices that match a query. */
export interface SearchResult {
  choices: Choices;
  /** The number of matches, including those that are not fetched yet, or -1 if it is unknown. */
  total: number;
  /** Whether the server has another page. */
  more: boolean;
}

export const EMPTY_RESULT: SearchResult = { choices: [], total: 0, more: false };

/** Creates each choice only once. Reading an item costs several times as much as matching its label. */
function memoized(choices: Choices): Choices {
  const made = new Array<Choice | undefined>(choices.length);
  return { length: made.length, at: (index) => (made[index] ??= choices.at(index)) };
}

/** Searches the choices of a combobox: those in the page, and those from `src`. */
export class ChoiceSource {
  server?: ItemServer;

  #local: Choices = [];
  #fromServer?: [rows: readonly unknown[], choices: Choices];

  constructor(private readonly owner: Element & ItemSettings) {}

  /** The choices that are available without a query. */
  get loaded(): Choices {
    const file = this.server?.settings.loadsAll && this.server.cached('');
    return file ? joinChoices([this.#local, this.#choicesOf(file.rows)]) : this.#local;
  }

  /** Whether the typed text is sent to the server. */
  get isQueried(): boolean {
    return this.server?.settings.loadsAll === false;
  }

  /** Sets the choices from the children and from `items`. The server's items are converted to choices again too. */
  setLocalChoices(own: Choices): void {
    this.#local = memoized(own);
    this.#fromServer = undefined;
  }

  /** Applies the server's settings. Returns whether they have changed. */
  connect(settings?: ServerSettings): boolean {
    if (JSON.stringify(settings) === JSON.stringify(this.server?.settings)) return false;
    this.server?.abort();
    this.server = settings && new ItemServer(this.owner, settings);
    return true;
  }

  /** Finds the choices for a query. Items that the server sent for exactly this query are not filtered again. */
  *find(query: string, test?: ChoiceTest, server = this.server): PausableWork<SearchResult> {
    const result = server && (yield* server.answer(this.isQueried ? query : ''));
    const own = test ? yield* filterChoices(this.#local, test) : this.#local;
    let fromServer: Choices = itemChoices(this.owner, result?.rows ?? []);
    if (test && result?.query !== query) fromServer = yield* filterChoices(fromServer, test);
    const choices = joinChoices([own, fromServer]);
    if (!result?.more) return { choices, total: choices.length, more: false };
    return { choices, total: result.total === undefined ? -1 : own.length + result.total, more: true };
  }

  #choicesOf(rows: readonly unknown[]): Choices {
    if (this.#fromServer?.[0] !== rows) this.#fromServer = [rows, memoized(itemChoices(this.owner, rows))];
    return this.#fromServer[1];
  }
}
