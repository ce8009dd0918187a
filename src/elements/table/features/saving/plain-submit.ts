import { listen, rootOf } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import { hideNotice, showNotice } from '../../../../core/overlay/notice.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import type { Editing } from '../editing/editing.js';
import type { SavingHost } from './host.js';
import { text } from './text.js';

/** A page is not told of a 204 or a download, so a submit counts as over after this many milliseconds. */
const MAX_WAIT = 30_000;

const NOTICE = 'saving submitted';

/** Whether a submit posts the form and replaces this page. */
function replacesPage(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const setting = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) ?? native(form).getAttribute(name);
  return /^post$/i.test(setting('method') ?? '') && /^(_self|_top|_parent)?$/i.test(setting('target') ?? '');
}

/**
 * Locks the table while the browser itself submits its form. The next page would not have a later edit, and a second
 * submit would add the new rows again.
 */
export class PlainSubmit {
  readonly #editing: Editing;
  readonly #stopListening: () => void;
  #pending?: { rows: RowEdit[]; stops: (() => void)[] } | undefined;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(editing: Editing) {
    const root = rootOf(editing.host);
    this.#editing = editing;
    // By the time the event has come this far, a script that sends the form itself has cancelled it.
    const last = root instanceof Document ? window : root;
    this.#stopListening = listen<SubmitEvent>(last, 'submit', (event) => this.#onSubmit(event));
  }

  stop(): void {
    this.#stopListening();
    this.#unlock();
  }

  #onSubmit(event: SubmitEvent): void {
    const { form } = this.#editing.host as SavingHost;
    if (!form || event.target !== form || event.defaultPrevented || !event.isTrusted) return;
    if (!replacesPage(form, event.submitter)) return;
    if (this.#pending?.rows.some((row) => row.change === 'add')) {
      event.preventDefault();
      return this.#explain();
    }
    this.#unlock();
    // A later listener may yet cancel the event.
    this.#timer = setTimeout(() => event.defaultPrevented || this.#lock());
  }

  #lock(): void {
    const editing = this.#editing;
    const { navigation } = window as { navigation?: unknown };
    const unlock = (): void => this.#unlock();
    const explain = (): void => this.#explain();
    const stops = [
      listen(window, 'pagehide', unlock),
      ...['click', 'keydown'].map((type) => listen(editing.grid.table, type, explain, true)),
    ];
    if (navigation instanceof EventTarget) stops.push(listen(navigation, 'navigateerror', unlock));
    this.#pending = { rows: editing.edits.unsaved, stops };
    this.#timer = setTimeout(unlock, MAX_WAIT);
    for (const row of this.#pending.rows) editing.saving.add(row);
    editing.isLocked = true;
    editing.grid.invalidate();
  }

  #unlock(): void {
    const editing = this.#editing;
    clearTimeout(this.#timer);
    if (!this.#pending) return;
    for (const stop of this.#pending.stops) stop();
    for (const row of this.#pending.rows) editing.saving.delete(row);
    this.#pending = undefined;
    editing.isLocked = false;
    editing.grid.invalidate();
    hideNotice(NOTICE);
  }

  #explain(): void {
    const { host } = this.#editing;
    const run = (): void => {
      window.stop();
      this.#unlock();
    };
    const action = { label: text(host, 'saving.stop-waiting'), run };
    showNotice(host, text(host, 'saving.submitted'), { key: NOTICE, info: true, action });
  }
}
