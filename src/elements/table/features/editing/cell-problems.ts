import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { changedRows, type Step } from '../../../../data/editing/steps.js';
import { runSliced, type PausableWork } from '../../../../data/slices.js';
import { afterPaint } from '../../api/after-paint.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { cellCheck, type CellCheck, type Verdict } from './check-cell.js';
import type { EditableColumn } from './editable-column.js';
import type { Editing } from './editing.js';

/** A message about one cell or, without a field, about a whole row. */
export interface CellProblem {
  row: RowEdit;
  field?: string;
  message: string;
  /** It keeps the row from being saved. A warning does not, and nor does what a server has said of an earlier attempt. */
  blocks: boolean;
  level: 'error' | 'warn';
}

/** Problems by row and by field. A problem of a whole row is under the empty name. */
type ProblemTable = Map<RowEdit, Map<string, CellProblem>>;

/** The most checks that may wait at once, so that a large paste does not flood a server that a validator asks. */
const MAX_WAITING = 6;

const MANY_ROWS = 1000;

function put(table: ProblemTable, row: RowEdit, field: string, problem?: CellProblem): void {
  if (problem) table.set(row, (table.get(row) ?? new Map<string, CellProblem>()).set(field, problem));
  else if (table.get(row)?.delete(field) && !table.get(row)!.size) table.delete(row);
}

/** Checks the changed cells, and all editable cells of new rows, whether they are on screen or not. */
export class CellProblems implements GridFeature {
  readonly #editing: Editing;
  readonly #found: ProblemTable = new Map();
  readonly #fromServer: ProblemTable = new Map();
  /** The texts that an editor's own field did not accept, with its reason, by row and by field. */
  readonly #rejected = new WeakMap<RowEdit, Map<string, { value: unknown; message: string }>>();
  readonly #listeners = new Set<() => void>();
  readonly #unchecked = new Set<RowEdit>();
  readonly #waiting = new Set<Promise<unknown>>();
  readonly #lateEdits = new Set<Promise<unknown>>();
  /** What checks that had to wait have said, by column and value. They are not asked about the same value again. */
  readonly #answers = new Map<string, Verdict | undefined | Promise<unknown>>();
  readonly #unsubscribe: () => void;
  #running?: Promise<void>;
  #columnsVersion?: number;
  #checks?: { version: number; list: (readonly [EditableColumn, CellCheck])[] };

  constructor(editing: Editing) {
    this.#editing = editing;
    this.#unsubscribe = editing.edits.subscribe((step) => this.#follow(step));
  }

  /** Settles when the checks that are under way have ended. It is absent if there are none. */
  get pending(): Promise<void> | undefined {
    if (!this.#running && !this.#waiting.size && !this.#lateEdits.size) return undefined;
    return Promise.all([this.#running, this.lateEdits, ...this.#waiting]).then(() => this.pending);
  }

  /** Settles when the edits that `waitFor` was told of have been made. It is absent if there are none. */
  get lateEdits(): Promise<unknown> | undefined {
    return this.#lateEdits.size ? Promise.all(this.#lateEdits) : undefined;
  }

  /** Returns the most severe problem of a cell or, without a field, of the row itself. */
  at(row: RowEdit, field = ''): CellProblem | undefined {
    const own = this.#found.get(row)?.get(field);
    return own?.blocks ? own : (this.#fromServer.get(row)?.get(field) ?? own);
  }

  /** Returns the problems that keep some rows, by default all, from being saved. */
  blocking(rows: Iterable<RowEdit> = this.#found.keys()): CellProblem[] {
    return [...rows].flatMap((row) => [...(this.#found.get(row)?.values() ?? [])].filter(({ blocks }) => blocks));
  }

  /** One of the problems that `blocking` would return, found without listing them all. */
  get firstBlocking(): CellProblem | undefined {
    for (const problems of this.#found.values())
      for (const problem of problems.values()) if (problem.blocks) return problem;
    return undefined;
  }

  /** Makes a cell invalid whenever it holds a value that its editor's field did not accept. Call it before the edit. */
  reject(row: RowEdit, field: string, value: unknown, message: string): void {
    this.#rejected.set(row, (this.#rejected.get(row) ?? new Map()).set(field, { value, message }));
  }

  /** Makes `pending` wait for work that ends in an edit, such as a field's search for the item that was typed. */
  waitFor(work: Promise<unknown>): void {
    const done: Promise<unknown> = work.then(() => {
      this.#lateEdits.delete(done);
      this.#tellListeners();
    });
    this.#lateEdits.add(done);
    this.#tellListeners();
  }

  /** Shows a server's messages, by field. One whose field has no column is for the row. Each stays until its cell is changed. */
  setServerErrors(row: RowEdit, messages: Readonly<Record<string, string>>): void {
    const shown = new Set(this.#editing.grid.columns.map(({ path }) => path));
    this.#fromServer.delete(row);
    for (const [name, words] of Object.entries(messages)) {
      const field = shown.has(name) ? name : '';
      const message = [this.#fromServer.get(row)?.get(field)?.message ?? [], words].flat().join(' ');
      put(this.#fromServer, row, field, { row, field: field || undefined, message, blocks: false, level: 'error' });
    }
    this.#announce();
  }

  /** Removes the server's messages from some rows, by default all. */
  clearServerErrors(rows: Iterable<RowEdit> = this.#fromServer.keys()): void {
    if ([...rows].filter((row) => this.#fromServer.delete(row)).length) this.#announce();
  }

  /** Calls `listener` whenever the problems have changed, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** The columns may have other rules after they were declared again. */
  beforeRead(): void {
    const { grid, edits } = this.#editing;
    if (this.#columnsVersion !== grid.columnsVersion) this.#check(edits.unsaved);
    this.#columnsVersion = grid.columnsVersion;
  }

  stop(): void {
    this.#unsubscribe();
    this.#unchecked.clear();
  }

  #follow(step?: Step): void {
    // A save or the source can only make edits needless, and so can only end problems.
    if (!step) return this.#check(this.#found.keys());
    for (const { row, field } of this.#fromServer.size ? step.cells : []) {
      put(this.#fromServer, row, field);
      put(this.#fromServer, row, '');
      if (!row.change) this.#fromServer.delete(row);
    }
    for (const row of step.removed) this.#fromServer.delete(row);
    this.#check([...changedRows(step), ...step.added, ...step.removed]);
  }

  #check(rows: Iterable<RowEdit>): void {
    for (const row of rows) this.#unchecked.add(row);
    if (this.#running || !this.#unchecked.size) return;
    const run = runSliced(this.#checkAll());
    if (run instanceof Promise) {
      this.#running = run.then(() => {
        this.#running = undefined;
        this.#check([]);
        this.#announce();
      });
    }
    this.#announce();
  }

  *#checkAll(): PausableWork {
    // A step with many rows is shown before it is checked.
    if (this.#unchecked.size > MANY_ROWS) yield afterPaint();
    for (const row of this.#unchecked) {
      this.#unchecked.delete(row);
      this.#checkRow(row);
      if (this.#unchecked.size) yield this.#waiting.size >= MAX_WAITING ? Promise.race(this.#waiting) : undefined;
    }
  }

  #checkRow(row: RowEdit): void {
    this.#found.delete(row);
    if (!row.change || row.isRemoved) return;
    for (const [column, check] of this.#currentChecks()) {
      const field = column.path;
      if (!row.cells.has(field) && !(row.isNew && column.allows({ data: row.data, index: row.index }))) continue;
      const verdict = this.#verdictOf(row, column, check);
      if (verdict) put(this.#found, row, field, { ...verdict, row, field, blocks: verdict.level === 'error' });
    }
  }

  /** A check that has to wait gives no verdict now. The row is checked again once the answer has come. */
  #verdictOf(row: RowEdit, { id, path }: EditableColumn, check: CellCheck): Verdict | undefined {
    const value = row.valueAt(path);
    const rejected = this.#rejected.get(row)?.get(path);
    if (rejected && rejected.value === value) return { message: rejected.message, level: 'error' };
    const question = (): string => `${id} ${typeof value} ${String(value)}`;
    const isAsked = this.#answers.size > 0 && this.#answers.has(question());
    let verdict = isAsked ? this.#answers.get(question()) : check(value);
    if (!(verdict instanceof Promise)) return verdict;
    if (!isAsked) {
      const answer: Promise<unknown> = verdict.then((result) => {
        this.#waiting.delete(answer);
        if (this.#answers.get(question()) === answer) this.#answers.set(question(), result as Verdict | undefined);
      });
      this.#answers.set(question(), answer);
      this.#waiting.add(answer);
      verdict = answer;
    }
    void verdict.then(() => this.#check([row]));
    return undefined;
  }

  #currentChecks(): (readonly [EditableColumn, CellCheck])[] {
    const { grid, columns } = this.#editing;
    if (this.#checks?.version !== grid.columnsVersion) {
      const list = [...columns.values()].map((column) => [column, cellCheck(column, grid.table)] as const);
      this.#checks = { version: grid.columnsVersion, list };
      this.#answers.clear();
    }
    return this.#checks.list;
  }

  #announce(): void {
    this.#editing.grid.invalidate();
    this.#tellListeners();
  }

  #tellListeners(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}
