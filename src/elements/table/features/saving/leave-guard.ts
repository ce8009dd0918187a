import { prepareExchange } from '../../../../ajax/call.js';
import { listen } from '../../../../core/dom/dom.js';
import type { Editing } from '../editing/editing.js';

/** Has the browser ask before a page with unsaved rows is left. */
export class LeaveGuard {
  readonly #editing: Editing;
  readonly #hasUnsaved: () => boolean;
  readonly #send: () => void;
  readonly #stops: (() => void)[];
  /** Some browsers keep no page for Back that listens to `beforeunload`, so the listener is there only when needed. */
  #stopAsking?: (() => void) | undefined;
  #isStopped = false;

  /** @param send - Starts to send what can be saved. */
  constructor(editing: Editing, hasUnsaved: () => boolean, send: () => void) {
    this.#editing = editing;
    this.#hasUnsaved = hasUnsaved;
    this.#send = send;
    // A page that is being closed has no time to load the code for its first request.
    prepareExchange();
    // An editor keeps its events from bubbling, and its field has the new value only after them.
    const updateSoon = (): void => void setTimeout(() => this.update());
    this.#stops = ['input', 'change', 'focusout'].map((type) => listen(editing.grid.table, type, updateSoon, true));
  }

  update(): void {
    if (this.#isNeeded) this.#stopAsking ??= listen(window, 'beforeunload', (event) => this.#ask(event));
    else {
      this.#stopAsking?.();
      this.#stopAsking = undefined;
    }
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.#isStopped = true;
    this.update();
  }

  get #isNeeded(): boolean {
    const editing = this.#editing;
    return !this.#isStopped && editing.host.isConnected && (this.#hasUnsaved() || editing.hasDraft());
  }

  #ask(event: Event): void {
    if (!this.#isNeeded) return;
    event.preventDefault();
    this.#editing.finishEditor();
    this.#send();
  }
}
