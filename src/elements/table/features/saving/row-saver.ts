import { listen } from '../../../../core/dom/dom.js';
import { hasFocusWithin } from '../../../../core/dom/focus-within.js';
import { native } from '../../../../core/dom/native.js';
import type { EditCause } from '../../../../data/editing/edits.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { changedRows, type Step } from '../../../../data/editing/steps.js';
import type { Editing } from '../editing/editing.js';
import type { SavingHost } from './host.js';
import { LeaveGuard } from './leave-guard.js';
import { checked, obstaclesIn, reveal } from './obstacles.js';
import { RowRequests, type Outcome } from './row-requests.js';
import type { StoredPage, StoredRequest } from './stored-edits.js';
import { WaitingRows } from './waiting-rows.js';

/** After a move and after these steps, the row that the user is in is saved at once. */
const COMPLETE_STEPS: readonly EditCause[] = ['paste', 'fill', 'remove', 'conflict'];

/** A server that finds a stale version again and again is asked again no more than this many times. */
const MAX_REPEATS = 3;

/** Decides when the changed rows are sent to the tag's `url`. One request is under way at a time. */
export class RowSaver {
  readonly #editing: Editing;
  readonly #requests: RowRequests;
  readonly #onSend: () => void;
  readonly #leaveGuard: LeaveGuard;
  readonly #waiting: WaitingRows;
  readonly #stops: (() => void)[];
  /** The rows that may have something to save. */
  readonly #unsaved = new Set<RowEdit>();
  /** The rows that have changed since they were last sent. */
  readonly #changed = new Set<RowEdit>();
  /** The rows of a request that failed. They go along with the next, but cause none. */
  readonly #failed = new Set<RowEdit>();
  /** The rows that are sent even though the user is in them. */
  readonly #released = new Set<RowEdit>();
  #visited?: RowEdit;
  #timer?: ReturnType<typeof setTimeout>;
  #running?: Promise<void>;
  /** The user or a script has asked for a save, so a request whose reply was lost is repeated in any case. */
  #isAsked = false;
  #isStopped = false;

  /** @param onSend - Is called when a request has started. */
  constructor(editing: Editing, onSend: () => void) {
    const { edits, grid, problems } = editing;
    this.#editing = editing;
    this.#onSend = onSend;
    const save = (): void => void this.save();
    this.#requests = new RowRequests(editing, save);
    this.#leaveGuard = new LeaveGuard(
      editing,
      () => this.#hasUnsaved(),
      () => void this.#saveChanged(),
    );
    this.#waiting = new WaitingRows(editing, (counted) => this.#findWaiting(counted), save);
    this.#takeOver(edits.unsaved);
    editing.leaveRow = () => this.#leaveRow();
    this.#stops = [
      () => (editing.leaveRow = undefined),
      () => this.#leaveGuard.stop(),
      () => this.#waiting.stop(),
      listen(window, 'online', () => this.#tryAgain()),
      edits.subscribe((step, cause) => this.#onChange(step, cause)),
      problems.subscribe(() => this.schedule()),
      listen(grid.table, 'focusin', () => this.schedule()),
      listen(grid.table, 'focusout', () => this.schedule()),
      listen(document, 'visibilitychange', () => native(document).hidden && this.#saveChanged()),
    ];
  }

  get stored(): Pick<StoredPage, 'request' | 'isExpired'> {
    return this.#requests.stored;
  }

  /** Takes over the edits that were restored from an earlier page. They wait for the user, as after a failure. */
  resume(request?: StoredRequest): void {
    const { unsaved, rows } = this.#editing.edits;
    this.#requests.resume(unsaved, request);
    // A new row that the user has removed needs saving if the request turns out to have added it.
    this.#takeOver([...unsaved, ...(request?.rows.flatMap(({ key }) => rows.get(key) ?? []) ?? [])]);
  }

  /** Repeats a request whose reply was lost, if one of its new rows may now be in the table twice. */
  lookForTwin(): void {
    if (!this.#running && this.#requests.noticeTwin()) this.#tryAgain();
  }

  /** Sends every unsaved row that can be saved. Resolves to true if nothing is left to save. */
  async save(): Promise<boolean> {
    const editing = this.#editing;
    const rows = editing.edits.unsaved;
    // A row that is on its way is not sent again if that request fails.
    for (const row of rows) if (!editing.saving.has(row)) this.#changed.add(row);
    this.#isAsked = !this.#running;
    await this.#saveChanged();
    const [obstacle] = obstaclesIn(editing, rows);
    if (obstacle) await reveal(editing, obstacle);
    return !this.#requests.hasUnconfirmed && ![...rows, ...this.#failed].some((row) => row.change);
  }

  /** Looks for rows to send once the focus has settled. */
  schedule(): void {
    clearTimeout(this.#timer);
    this.#showState();
    if (this.#isStopped || !(this.#changed.size || this.#failed.size)) return;
    this.#timer = setTimeout(async () => {
      await this.#editing.grid.table.updateComplete;
      this.#noteVisit();
      await this.#run();
    });
  }

  /** Forgets what was waiting, because the table shows another record. */
  reset(): void {
    for (const rows of [this.#changed, this.#failed, this.#released, this.#unsaved]) rows.clear();
    this.#requests.reset();
    this.#showState();
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    clearTimeout(this.#timer);
    this.#isStopped = true;
    // The user has left the rows if the page has removed the table.
    void this.#saveChanged();
  }

  /** The row that the user is in, if it has been edited. */
  get #currentRow(): RowEdit | undefined {
    const { grid, edits } = this.#editing;
    const head = grid.view.tableElement?.tHead;
    const isInBody = hasFocusWithin(grid.view.element) && !(head && hasFocusWithin(head));
    return isInBody ? edits.rows.get(grid.cursor.rowKey ?? '') : undefined;
  }

  #takeOver(rows: readonly RowEdit[]): void {
    for (const row of rows) for (const set of [this.#failed, this.#unsaved]) set.add(row);
    this.#showState();
  }

  #showState(): void {
    if (this.#isStopped) return;
    this.#leaveGuard.update();
    this.#waiting.update();
  }

  #hasUnsaved(): boolean {
    // A row that has no change now gets one if an open request saves what the user has taken back.
    if (this.#requests.isOpen) return true;
    for (const row of this.#unsaved) {
      if (row.change) return true;
      if (!this.#running) this.#unsaved.delete(row);
    }
    return false;
  }

  /** Returns the rows that will not be saved until the user acts. One that is still being filled in is not among them. */
  #findWaiting(counted: ReadonlySet<RowEdit>): RowEdit[] {
    const editing = this.#editing;
    const current = this.#currentRow;
    const rows = [...this.#unsaved].filter((row) => row.change && !editing.saving.has(row));
    const blocked = new Set(obstaclesIn(editing, rows).map(({ row }) => row));
    if (current && !counted.has(current) && !this.#released.has(current)) blocked.delete(current);
    return rows.filter((row) => blocked.has(row) || this.#failed.has(row) || !this.#changed.has(row));
  }

  #leaveRow(): void {
    const row = this.#currentRow;
    if (row && (this.#changed.has(row) || this.#failed.has(row))) this.#sendAgain(row);
    this.schedule();
  }

  /** Sends what has failed, and leaves the focus where it is. */
  #tryAgain(): void {
    this.#isAsked = this.#requests.hasUnconfirmed;
    for (const row of this.#failed) if (!this.#editing.saving.has(row)) this.#changed.add(row);
    this.schedule();
  }

  #onChange(step?: Step, cause?: EditCause): void {
    if (step && cause) {
      const moved = step.placements.flatMap(({ rows }) => rows);
      const rows = new Set([...step.added, ...step.removed, ...moved]);
      for (const row of changedRows(step)) rows.add(row);
      // An undo of a step that has changed several rows is saved as a whole, as that step was.
      const isMove = cause === 'move' && moved.length > 0;
      const isWhole =
        isMove || COMPLETE_STEPS.includes(cause) || (/^(undo|redo|cut|clear)$/.test(cause) && rows.size > 1);
      // A removal is saved at once, and so is its undo.
      if (isWhole || (cause === 'undo' && step.added.length)) for (const row of rows) this.#released.add(row);
      for (const row of rows) this.#changed.add(row);
      for (const row of rows) this.#unsaved.add(row);
    } else if (cause === 'conflict' && !this.#running && this.#currentRow) this.#sendAgain(this.#currentRow);
    this.#requests.updateNotice();
    this.schedule();
  }

  /** Going into a row whose save has failed, and leaving it, tries again. */
  #noteVisit(): void {
    const row = this.#currentRow;
    if (row && row !== this.#visited && this.#failed.has(row)) this.#changed.add(row);
    this.#visited = row;
  }

  #saveChanged(): Promise<void> {
    for (const row of this.#changed) this.#released.add(row);
    return this.#run();
  }

  #run(): Promise<void> {
    this.#running ??= this.#drain();
    return this.#running;
  }

  async #drain(): Promise<void> {
    const requests = this.#requests;
    let repeats = 0;
    try {
      for (;;) {
        await checked(this.#editing);
        const due = this.#sendable(this.#changed);
        const mustConfirm = requests.hasUnconfirmed && (this.#isAsked || due.length > 0 || this.#hasTakenBack());
        this.#isAsked = false;
        if (!(this.#editing.host as SavingHost).url || !(due.length || mustConfirm)) return;
        const request = mustConfirm ? requests.confirm() : this.#send(due, repeats < MAX_REPEATS);
        this.#showState();
        this.#onSend();
        const outcome = await request;
        if (outcome.failed) return this.#giveUp(outcome.failed);
        repeats = outcome.again ? repeats + 1 : 0;
        for (const row of outcome.again ?? []) this.#sendAgain(row);
        // The server works again, so what has waited behind the lost reply follows.
        if (mustConfirm) for (const row of this.#failed) this.#changed.add(row);
      }
    } finally {
      this.#running = undefined;
      this.lookForTwin();
      this.#showState();
    }
  }

  /** Whether the user has taken back a change that the server may have saved. */
  #hasTakenBack(): boolean {
    return [...this.#changed].some((row) => !row.change && this.#failed.has(row));
  }

  #send(due: RowEdit[], mayRepeat: boolean): Promise<Outcome> {
    const rows = [...new Set([...this.#sendable(this.#failed), ...due])];
    for (const row of rows) for (const set of [this.#changed, this.#failed, this.#released]) set.delete(row);
    return this.#requests.send(rows, mayRepeat);
  }

  #sendAgain(row: RowEdit): void {
    this.#changed.add(row);
    this.#released.add(row);
  }

  /** Leaves rows until the user saves again. So do those that were waiting behind them, which would fail too. */
  #giveUp(rows: readonly RowEdit[]): void {
    const current = this.#currentRow;
    for (const row of [...rows, ...this.#sendable(this.#changed)]) {
      this.#failed.add(row);
      if (row !== current || this.#released.has(row) || !row.change) this.#changed.delete(row);
      this.#released.delete(row);
    }
  }

  /** Returns those of some rows that can be sent now, and forgets those that have nothing to save. */
  #sendable(among: Set<RowEdit>): RowEdit[] {
    const current = this.#currentRow;
    if (!this.#requests.hasUnconfirmed) {
      for (const row of among) if (!row.change) among.delete(row);
      for (const row of this.#released) if (!row.change) this.#released.delete(row);
    }
    const rows = [...among].filter(
      (row) => row.change && (row !== current || row.isRemoved || this.#released.has(row)),
    );
    const blocked = new Set(obstaclesIn(this.#editing, rows).map(({ row }) => row));
    return rows.filter((row) => !blocked.has(row) && !this.#editing.saving.has(row));
  }
}
