import { prepareExchange } from '../../../../ajax/call.js';
import { listen } from '../../../../core/dom/dom.js';
import { checkBeforeUnload, editHolders, holderChanged, type EditHolder } from '../../../shared/unsaved-edits.js';
import type { Editing } from '../editing/editing.js';
import type { SavingHost } from './host.js';

/** Calls `listener` when an open editor may have gained or lost a change. Returns a function that stops this. */
function watchDrafts({ grid }: Editing, listener: () => void): () => void {
  // An editor keeps its events from bubbling, and its field has the new value only after them.
  const callSoon = (): void => void setTimeout(listener);
  const stops = ['input', 'change', 'focusout'].map((type) => listen(grid.table, type, callSoon, true));
  return () => stops.forEach((stop) => stop());
}

/** Lets an `x-unsaved-guard` see and discard a table's edits, until the returned function is called. */
export function offerToGuards(editing: Editing): () => void {
  const { edits, problems, grid } = editing;
  const host = editing.host as SavingHost;
  const holder: EditHolder = {
    element: grid.table,
    form: () => (host.url ? null : host.form),
    hasEdits: () => host.isConnected && (editing.hasDraft() || edits.unsaved.length > 0),
    discard() {
      editing.finishEditor();
      edits.revert();
      problems.clearServerErrors();
    },
  };
  editHolders.add(holder);
  const stops = [edits.subscribe(holderChanged), watchDrafts(editing, holderChanged)];
  return () => {
    for (const stop of stops) stop();
    editHolders.delete(holder);
    holderChanged();
  };
}

/** Has the browser ask before a page is left whose rows are not yet saved to `url`. This needs no `x-unsaved-guard`. */
export class LeaveGuard {
  readonly #editing: Editing;
  readonly #hasUnsaved: () => boolean;
  readonly #send: () => void;
  readonly #stopWatching: () => void;
  #isStopped = false;

  /** @param send - Starts to send what can be saved. */
  constructor(editing: Editing, hasUnsaved: () => boolean, send: () => void) {
    this.#editing = editing;
    this.#hasUnsaved = hasUnsaved;
    this.#send = send;
    // A page that is being closed has no time to load the code for its first request.
    prepareExchange();
    this.#stopWatching = watchDrafts(editing, () => this.update());
  }

  update(): void {
    checkBeforeUnload(this.#check, this.#isNeeded);
  }

  stop(): void {
    this.#stopWatching();
    this.#isStopped = true;
    this.update();
  }

  get #isNeeded(): boolean {
    const editing = this.#editing;
    return !this.#isStopped && editing.host.isConnected && (this.#hasUnsaved() || editing.hasDraft());
  }

  readonly #check = (): boolean => {
    if (!this.#isNeeded) return false;
    this.#editing.finishEditor();
    this.#send();
    return true;
  };
}
