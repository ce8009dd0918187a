import { listen, rootOf } from '../../../../core/dom/dom.js';
import { setFormValue } from '../../../../core/element/form-value.js';
import { submissionOf, type Submission } from '../../../../data/editing/submission.js';
import type { Editing } from '../editing/editing.js';
import type { SavingHost } from './host.js';
import { namingOf, nestedFields, type FieldEntry } from './nested-fields.js';
import { sentChanges } from './sent-changes.js';

/** The edits as they were when the form was read. */
export interface Reading {
  readonly submission: Submission;
  /** The key of the row at each index of the nested fields. */
  readonly keys: readonly string[];
  /** The source's rows at that time, if they are in memory. */
  readonly known: readonly unknown[];
}

/** Gives the form the table's edits. They are written out only when the form is read. */
export class FormEntries {
  last?: Reading;

  readonly #editing: Editing;
  readonly #host: SavingHost;
  readonly #onRead: (reading: Reading) => void;
  readonly #stops: (() => void)[];
  #lastInput?: Event;
  #isQuiet = false;

  /** @param onRead - Is called when the form is read for what may be a save. */
  constructor(editing: Editing, onRead: (reading: Reading) => void) {
    const host = editing.host as SavingHost;
    const root = rootOf(host);
    this.#editing = editing;
    this.#host = host;
    this.#onRead = onRead;
    // The browser sees no entries in this object. A request iterates over it, and so finds them even outside a form.
    const lazy = Object.assign(new FormData(), { [Symbol.iterator]: () => this.#read().values() });
    setFormValue(host, lazy, '');
    this.#stops = [
      // The listener captures, so that the page's own listeners find the entries there.
      listen<FormDataEvent>(root, 'formdata', (event) => this.#append(event), true),
      listen(root, 'input', (event) => (this.#lastInput = event), true),
      () => setFormValue(host, new FormData(), ''),
    ];
  }

  /** Leaves an open editor alone while a request that the user has not asked for reads the form. */
  readQuietly(): void {
    this.#isQuiet = true;
    queueMicrotask(() => (this.#isQuiet = false));
  }

  /** Commits an open editor, unless the form is being read because the user is typing. Returns false in that case. */
  finishEditor(): boolean {
    const isTyping = this.#isQuiet || !!this.#lastInput?.eventPhase;
    if (!isTyping) this.#editing.finishEditor();
    return !isTyping;
  }

  stop(): void {
    for (const stop of this.#stops) stop();
  }

  #append({ target, formData }: FormDataEvent): void {
    if (target !== this.#host.form) return;
    const isDeliberate = this.finishEditor();
    const entries = this.#read();
    // These counts replace those of a `management_form` in the page.
    for (const [name, value] of entries) formData[/-(TOTAL|INITIAL)_FORMS$/.test(name) ? 'set' : 'append'](name, value);
    if (isDeliberate) this.#onRead(this.last!);
  }

  #read(): FieldEntry[] {
    const editing = this.#editing;
    const { edits, grid, isActive } = editing;
    const submission = submissionOf(edits, isActive ? edits.unsaved : []);
    const naming = namingOf(this.#host);
    const { entries, keys } = naming ? nestedFields(editing, naming) : { entries: [] as FieldEntry[], keys: [] };
    const { name, disabled } = this.#host;
    if (name && !disabled && !this.#host.matches(':disabled'))
      entries.push([name, JSON.stringify(sentChanges(editing, submission))]);
    this.last = { submission, keys, known: grid.store?.rows ?? [] };
    return entries;
  }
}
