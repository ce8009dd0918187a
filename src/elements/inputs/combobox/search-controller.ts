import type { ReactiveControllerHost } from 'lit';
import type { PausableWork } from '../../../data/slices.js';
import { Job } from '../../shared/job.js';
import type { ChoiceController } from './choice-controller.js';
import type { InitialChoice } from './keys.js';
import type { Listbox } from './listbox.js';
import { indexWhere, type ChoiceTest } from './search.js';
import { EMPTY_RESULT, type SearchResult } from './source.js';

export interface SearchHooks {
  /** Returns the test that a choice must pass to be listed for a query. Without a test, every choice is listed. */
  testFor(query: string): ChoiceTest | undefined;
  /** Returns the value of the choice that the field shows, if the field's value is that of a choice. */
  currentValue(): string | undefined;
  /** Opens the list through the field, which then calls `search()`. */
  open(query: string, start: InitialChoice): void;
}

/** Fills the open list of a combobox with the choices that match a query, and fetches further pages of them. */
export class SearchController {
  readonly #job = new Job((error) => this.#fail(error));
  #query = '';
  #start: InitialChoice = 'none';

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly list: Listbox,
    private readonly choices: ChoiceController,
    private readonly hooks: SearchHooks,
  ) {}

  get settled(): Promise<boolean> | undefined {
    return this.#job.settled;
  }

  /** Starts a search. The list keeps its present choices until the result arrives. */
  search(query: string, start: InitialChoice): void {
    const { list, choices } = this;
    this.#query = query;
    this.#start = start;
    this.#run(this.#find(query, start), ([found, at]) => {
      list.fill(found, at);
      if (at < 0 && start === 'last') list.activate(list.enabledAt(found.choices.length, -1));
      else if (at < 0 && (start === 'first' || start === 'value-or-first')) list.activate(list.enabledAt(0, 1));
      if (typeof start === 'function') start();
      if (!choices.source.isQueried) choices.retryLabel();
    });
  }

  cancel(): void {
    this.#job.cancel();
  }

  /** Repeats the search of an open list after the choices have changed, and keeps its active choice. */
  refresh(): void {
    if (this.list.isOpen) this.hooks.open(this.#query, this.list.activeChoice ?? this.#start);
  }

  /** Fetches the next page, or repeats the request that failed. */
  loadMore(): void {
    if (this.#job.isRunning) return;
    if (!this.list.found.more) this.hooks.open(this.#query, this.#start);
    else if (this.choices.source.server?.cached(this.#query))
      this.#run(this.#findMore(this.#query), (found) => this.list.extend(found));
  }

  /** Finds the matching choices, and the index of the one that `start` names, or -1. */
  *#find(query: string, start: InitialChoice): PausableWork<[SearchResult, number]> {
    const found = yield* this.choices.source.find(query, this.hooks.testFor(query));
    let wanted = typeof start === 'object' ? start.value : undefined;
    if (start === 'value' || start === 'value-or-first') wanted = this.hooks.currentValue();
    if (wanted === undefined) return [found, -1];
    return [found, yield* indexWhere(found.choices, ({ value, disabled }) => value === wanted && !disabled)];
  }

  *#findMore(query: string): PausableWork<SearchResult> {
    const { source } = this.choices;
    yield* source.server!.more(query);
    return yield* source.find(query, this.hooks.testFor(query));
  }

  #run<Result>(work: PausableWork<Result>, show: (result: Result) => void): void {
    const { list, host } = this;
    this.#job.run(work, (result) => {
      list.status = undefined;
      show(result);
      if (list.isOpen && !list.found.choices.length) list.status = this.#query ? 'no-match' : 'no-data';
      host.requestUpdate();
    });
    if (this.#job.isRunning && this.choices.source.server?.isBusy) list.status = 'loading';
    host.requestUpdate();
  }

  #fail(error: unknown): void {
    this.choices.reportFailure(error);
    // The user would take the choices of an older query for the result of this one.
    if (!this.choices.source.server?.cached(this.#query)) this.list.fill(EMPTY_RESULT);
    this.list.status = 'load-failed';
    this.host.requestUpdate();
  }
}
