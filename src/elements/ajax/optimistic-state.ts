import { isAccepted } from '../../ajax/is-accepted.js';
import type { RequestDetail } from '../../ajax/types.js';

/**
 * Tracks a state, such as a selection, that changes on screen before the server has accepted it. If the request for the
 * newest change fails, the state goes back to the last one that the server accepted.
 */
export class OptimisticState<State> {
  #accepted?: State;
  #open = 0;
  #changes = 0;

  /**
   * Waits for `request`, which sends the change from `old` to `next`. If it fails, resolves to the state to go back to.
   */
  async follow(old: State, next: State, request: Promise<RequestDetail>): Promise<State | undefined> {
    if (!this.#open) this.#accepted = old;
    this.#open++;
    const change = ++this.#changes;
    const detail = await request;
    this.#open--;
    const { outcome } = detail;
    // A cancelled request has given way to a newer one, or the page's own script has held it back.
    if (outcome === 'cancelled') return undefined;
    const failed = outcome !== 'redirect' && !isAccepted(detail);
    if (!failed) this.#accepted = next;
    return failed && change === this.#changes ? this.#accepted : undefined;
  }
}
