import type { PausableWork } from '../../../data/slices.js';
import { Job } from '../../shared/job.js';
import type { Choice } from '../choices.js';
import type { ChoiceController } from './choice-controller.js';
import { choiceNamed, type ChoiceTest } from './search.js';
import { ItemServer } from './server.js';
import { COMMAS, splitList } from './typed-list.js';

/** A typed text, and the choice that it names, if any. */
export interface Named {
  text: string;
  choice?: Choice;
}

/** The most commas that a label within a comma list may have. Each one costs another search for every entry. */
const MAX_COMMAS = { local: 3, server: 1 };

const named = (text: string, choice?: Choice): Named => ({ text, choice: choice?.disabled ? undefined : choice });

/**
 * Finds the choices that typed texts name. It asks the server apart from the list, so the user can type the next text
 * while an answer is awaited.
 */
export class NameLookup {
  /** The texts that are being looked up. */
  pending: readonly string[] = [];

  readonly #job = new Job((error) => {
    this.choices.reportFailure(error);
    this.#finish(
      this.pending.map((text) => ({ text })),
      true,
    );
  });
  #server?: ItemServer;

  /** @param done - Gets the texts in their order. `failed` is true if the list could not be loaded. */
  constructor(
    private readonly host: Element,
    private readonly choices: ChoiceController,
    private readonly done: (results: Named[], failed: boolean) => void,
  ) {}

  get settled(): Promise<boolean> | undefined {
    return this.#job.settled;
  }

  /** @param nearest - Returns a test whose first match stands in for a text that names no choice. */
  add(texts: readonly string[], nearest?: (text: string) => ChoiceTest | undefined): void {
    this.pending = [...new Set([...this.pending, ...texts])];
    if (!this.#job.isRunning) this.#job.run(this.#findAll(nearest), (results) => this.#finish(results, false));
  }

  cancel(): void {
    this.pending = [];
    this.#job.cancel();
    this.#server?.abort();
  }

  *#findAll(nearest?: (text: string) => ChoiceTest | undefined): PausableWork<Named[]> {
    const { source } = this.choices;
    const results: Named[] = [];
    this.#server = source.isQueried ? new ItemServer(this.host, source.server!.settings) : undefined;
    // More texts may be added while this loop waits.
    for (let at = 0; at < this.pending.length; at++) {
      const text = this.pending[at]!;
      let choice = yield* this.#find(text);
      const listed = !choice && COMMAS.test(text) ? yield* this.#findListed(text) : [];
      if (listed.some((each) => each.choice)) {
        results.push(...listed);
        continue;
      }
      if (!choice && nearest) choice = (yield* source.find(text, nearest(text), this.#serverFor(text))).choices.at(0);
      results.push(named(text, choice));
    }
    return results;
  }

  /** Reads a text as labels with commas between them. A longer label, such as "Washington, D.C.", goes first. */
  *#findListed(list: string): PausableWork<Named[]> {
    const pieces = splitList(list, COMMAS);
    const longest = 1 + MAX_COMMAS[this.choices.source.isQueried ? 'server' : 'local'];
    const results: Named[] = [];
    while (pieces.length) {
      const run = pieces.slice(0, longest);
      let choice = yield* this.#find(run.join(', '));
      while (!choice && run.length > 1) {
        run.pop();
        choice = yield* this.#find(run.join(', '));
      }
      results.push(named(run.join(', '), choice));
      pieces.splice(0, run.length);
    }
    return results;
  }

  *#find(label: string): PausableWork<Choice | undefined> {
    const { choices } = yield* this.choices.source.find(label, undefined, this.#serverFor(label));
    return yield* choiceNamed(choices, label);
  }

  #serverFor(text: string): ItemServer | undefined {
    const { server } = this.choices.source;
    return server?.cached(text) ? server : this.#server;
  }

  #finish(results: Named[], failed: boolean): void {
    this.pending = [];
    this.done(results, failed);
  }
}
