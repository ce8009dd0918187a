import type { PausableWork } from '../../../data/slices.js';
import { Job } from '../../shared/job.js';
import type { Choice } from '../choices.js';
import type { ChoiceController } from './choice-controller.js';
import { choiceNamed, type ChoiceTest } from './search.js';
import { ItemServer } from './server.js';

/** A typed text, and the choice that it names, if any. */
export interface Named {
  text: string;
  choice?: Choice;
}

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
    while (results.length < this.pending.length) {
      const text = this.pending[results.length]!;
      const server = source.server?.cached(text) ? source.server : this.#server;
      let choice = yield* choiceNamed((yield* source.find(text, undefined, server)).choices, text);
      if (!choice && nearest) choice = (yield* source.find(text, nearest(text), server)).choices.at(0);
      results.push({ text, choice: choice?.disabled ? undefined : choice });
    }
    return results;
  }

  #finish(results: Named[], failed: boolean): void {
    this.pending = [];
    this.done(results, failed);
  }
}
