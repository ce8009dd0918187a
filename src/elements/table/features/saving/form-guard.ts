import { listen, rootOf } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { changedRows, type Step } from '../../../../data/editing/steps.js';
import type { Editing } from '../editing/editing.js';
import type { SavingHost } from './host.js';
import { checked, conflictIn, reveal, type Obstacle } from './obstacles.js';

/** Keeps the form from being submitted while a cell is invalid, is being checked, or is in conflict. */
export class FormGuard {
  readonly #editing: Editing;
  readonly #host: SavingHost;
  readonly #conflicts = new Set<RowEdit>();
  readonly #stops: (() => void)[];
  /** The latest submit that waits for the checks. */
  #waiting?: Event;

  constructor(editing: Editing) {
    const root = rootOf(editing.host);
    this.#editing = editing;
    this.#host = editing.host as SavingHost;
    this.#stops = [
      editing.edits.subscribe((step) => this.#findConflicts(step)),
      editing.problems.subscribe(() => this.#update()),
      // On the window, this listener comes before those of the validation tags and of other libraries.
      listen<SubmitEvent>(root instanceof Document ? window : root, 'submit', (event) => this.#onSubmit(event), true),
    ];
    this.#findConflicts();
  }

  /** Takes the user to the first cell that blocks the form. */
  reveal(): void {
    const { grid, problems } = this.#editing;
    const obstacles = [...problems.blocking(), ...this.#conflictsLeft()];
    const drawn = new Map(grid.view.rows.map(({ key, position }) => [key, position]));
    const placeOf = ({ row }: Obstacle): number => drawn.get(row.key) ?? Infinity;
    const first = obstacles.reduce<Obstacle | undefined>(
      (best, each) => (best && placeOf(best) <= placeOf(each) ? best : each),
      undefined,
    );
    if (first) void reveal(this.#editing, first);
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.#waiting = undefined;
    this.#host.setCellError('');
  }

  #conflictsLeft(): Obstacle[] {
    return [...this.#conflicts].flatMap((row) => conflictIn(this.#editing, row) ?? []);
  }

  #findConflicts(step?: Step): void {
    const rows = step ? [...changedRows(step), ...step.added] : this.#editing.edits.rows.values();
    for (const row of [...this.#conflicts, ...rows])
      this.#conflicts[conflictIn(this.#editing, row) ? 'add' : 'delete'](row);
    this.#update();
  }

  #update(): void {
    const { problems, columns } = this.#editing;
    // A value that is on its way may mend the cell, so the browser must let the submit come here and wait.
    const first = problems.lateEdits ? undefined : (problems.firstBlocking ?? this.#conflictsLeft()[0]);
    const column = first && [...columns.values()].find(({ path }) => path === first.field);
    this.#host.setCellError(first?.message ?? '', column?.label);
  }

  /** The browser has checked the form before the editor was committed, so that submit is made again afterwards. */
  #onSubmit(event: SubmitEvent): void {
    const editing = this.#editing;
    const { form, validity, willValidate } = this.#host;
    const { submitter } = event;
    if (!form || event.target !== form) return;
    const wasValid = validity.valid;
    editing.finishEditor();
    const isUnchecked = !!editing.problems.pending || (wasValid && !this.#host.validity.valid);
    const { lateEdits } = editing.problems;
    if (!lateEdits && (!isUnchecked || !willValidate || submitter?.hasAttribute('formnovalidate'))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#waiting = event;
    // A further edit calls the submit off, but one that the user had made before it does not.
    let { version } = editing.edits;
    void lateEdits?.then(() => (version = editing.edits.version));
    // The timer ends this event first, because the browser ignores a submit during another.
    void checked(editing).then(() =>
      setTimeout(() => {
        if (this.#waiting !== event || editing.edits.version !== version) return;
        native(form).requestSubmit((submitter as HTMLButtonElement | null)?.form === form ? submitter : null);
      }),
    );
  }
}
