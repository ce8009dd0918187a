import type { PausableWork } from '../../../data/slices.js';
import { itemChoices, joinChoices, type Choice, type Choices, type ItemSettings } from '../choices.js';
import { filterChoices, type ChoiceTest } from './search.js';
import { Server, type ServerSettings } from './server.js';

/** What a list shows. */
export interface Found {
  choices: Choices;
  /** How many there are with those that are not fetched yet, or -1 if that is not known. */
  total: number;
  /** Whether the server has another page. */
  more: boolean;
}

export const NOTHING: Found = { choices: [], total: 0, more: false };

/** Makes each choice only once. Reading an item costs several times as much as matching its label. */
function kept(choices: Choices): Choices {
  const made = new Array<Choice | undefined>(choices.length);
  return { length: made.length, at: (index) => (made[index] ??= choices.at(index)) };
}

/** The choices of a combobox, from the page and from `src`. */
export class ChoiceSource {
  server?: Server;

  #own: Choices = [];
  #served?: [rows: readonly unknown[], choices: Choices];

  constructor(private readonly owner: Element & ItemSettings) {}

  /** Those that are here without a query. */
  get atHand(): Choices {
    const file = this.server?.settings.whole && this.server.known('');
    return file ? joinChoices([this.#own, this.#choicesOf(file.rows)]) : this.#own;
  }

  /** Whether the server is asked for what is typed. */
  get isQueried(): boolean {
    return this.server?.settings.whole === false;
  }

  /** Takes those of the children and of `items`, and reads the server's items anew. */
  relist(own: Choices): void {
    this.#own = kept(own);
    this.#served = undefined;
  }

  /** Returns whether that changes anything. */
  connect(settings?: ServerSettings): boolean {
    if (JSON.stringify(settings) === JSON.stringify(this.server?.settings)) return false;
    this.server?.abort();
    this.server = settings && new Server(this.owner, settings);
    return true;
  }

  /** The choices for a query. What the server sent for just this query is not put to the test. */
  *find(query: string, test?: ChoiceTest): PausableWork<Found> {
    const answer = this.server && (yield* this.server.answer(this.isQueried ? query : ''));
    const own = test ? yield* filterChoices(this.#own, test) : this.#own;
    let served: Choices = itemChoices(this.owner, answer?.rows ?? []);
    if (test && answer?.query !== query) served = yield* filterChoices(served, test);
    const choices = joinChoices([own, served]);
    if (!answer?.more) return { choices, total: choices.length, more: false };
    return { choices, total: answer.total === undefined ? -1 : own.length + answer.total, more: true };
  }

  #choicesOf(rows: readonly unknown[]): Choices {
    if (this.#served?.[0] !== rows) this.#served = [rows, kept(itemChoices(this.owner, rows))];
    return this.#served[1];
  }
}
