import { isAccepted } from '../../../../ajax/is-accepted.js';
import type { RequestDetail } from '../../../../ajax/types.js';

interface SentMove {
  send(): Promise<RequestDetail>;
  takeBack(): void;
}

/** Sends moves one after another, because each builds on the last. If one fails, it and all later ones are taken back. */
export class SentMoves {
  readonly #waiting: SentMove[] = [];

  add(move: SentMove): void {
    if (this.#waiting.push(move) === 1) void this.#sendAll();
  }

  async #sendAll(): Promise<void> {
    while (this.#waiting.length) {
      const detail = await this.#waiting[0]!.send();
      // A cancelled request was held back by the page's own script, which then saves the order in its own way.
      if (isAccepted(detail) || /^(redirect|cancelled)$/.test(detail.outcome ?? '')) this.#waiting.shift();
      else for (const move of this.#waiting.splice(0).reverse()) move.takeBack();
    }
  }
}
