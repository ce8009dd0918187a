import { RowEdit, valueIn } from './row-edit.js';
import {
  emptyStep,
  isEmptyStep,
  reverse,
  setCell,
  setPrepared,
  setRemoved,
  togglePlacement,
  type Place,
  type Placement,
  type PreparedCells,
  type Step,
} from './steps.js';

/** What the user or a script did. */
export type EditCause =
  | 'edit'
  | 'clear'
  | 'cut'
  | 'paste'
  | 'fill'
  | 'add'
  | 'remove'
  | 'move'
  | 'undo'
  | 'redo'
  | 'revert'
  | 'conflict'
  | 'script';

/**
 * Is told of each step. It gets neither argument if the edits have changed through a save or through the source,
 * and only the cause if the user has kept their own value in a conflict.
 */
export type EditListener = (step?: Step, cause?: EditCause) => void;

/** The number of steps that can be undone. */
export const MAX_STEPS = 200;

/** `crypto.randomUUID` is missing on pages without HTTPS. */
export const randomText = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

/** Holds what the user has changed in a table's rows, by row key, with its history. It knows nothing of their source. */
export class Edits {
  /** The rows that the user has changed at some time, and those next to which others were put. */
  readonly rows = new Map<string, RowEdit>();
  /** Where rows were added and moved, in the order in which that happened. */
  placements: Placement[] = [];
  /** Goes up with each change. */
  version = 0;

  readonly #listeners = new Set<EditListener>();
  readonly #done: Step[] = [];
  #undone: Step[] = [];
  /** The step that is being made. */
  #open?: Step;
  /** The step that the listeners are being told of. What they change in turn is undone together with it. */
  #announced?: Step;
  /** The keys of new rows are unique across pages and users, so that a server can tell a repeated request by them. */
  readonly #keyPrefix = `new-${randomText()}-`;
  #newCount = 0;

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** The rows that have something to save. */
  get unsaved(): RowEdit[] {
    return [...this.rows.values()].filter((row) => row.change);
  }

  /** Whether a key is one that was made up for a new row. */
  isTemporary(key: string): boolean {
    return key.startsWith(this.#keyPrefix);
  }

  /** Calls `listener` after each change, until the returned function is called. */
  subscribe(listener: EditListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Returns the record of a source's row, and makes one if there is none. */
  track(key: string, data: unknown): RowEdit {
    if (!this.rows.has(key)) this.rows.set(key, new RowEdit(key, data));
    return this.rows.get(key)!;
  }

  /** Runs `work`, which calls `set`, `add`, `remove` and `move`, as one step. If it throws, nothing is changed. */
  step<Result>(cause: EditCause, work: () => Result): Result {
    if (this.#open) return work();
    const step = emptyStep();
    let result: Result;
    this.#open = step;
    try {
      result = work();
    } catch (error) {
      reverse(step);
      throw error;
    } finally {
      this.#open = undefined;
    }
    if (!isEmptyStep(step)) this.#record(step, cause);
    return result;
  }

  /** @param before - The value that the user saw, if the source may have changed it since an editor was opened. */
  set(row: RowEdit, field: string, value: unknown, before?: { value: unknown }): void {
    if (this.#open) setCell(this.#open, row, field, value, before);
    else this.step('edit', () => this.set(row, field, value, before));
  }

  /** Makes changes that `prepareCells` has worked out. */
  setPrepared(rows: readonly PreparedCells[]): void {
    this.step('edit', () => {
      for (const prepared of rows) setPrepared(this.#open!, prepared);
    });
  }

  /** Adds rows with these values, under temporary keys. */
  add(values: readonly object[], place: Place = {}): RowEdit[] {
    return this.step('add', () => {
      const rows = values.map((data) => {
        const row = this.track(this.#keyPrefix + ++this.#newCount, data);
        Object.assign(row, { isNew: true, isRemoved: true });
        setRemoved(this.#open!, row, false);
        return row;
      });
      this.move(rows, place);
      return rows;
    });
  }

  remove(rows: readonly RowEdit[]): void {
    this.step('remove', () => {
      for (const row of rows) setRemoved(this.#open!, row, true);
    });
  }

  /** Puts rows between two others, which must not be among them. */
  move(rows: readonly RowEdit[], place: Place): void {
    if (!rows.length) return;
    const placement = { ...place, rows, isActive: false, holds: true };
    this.placements.push(placement);
    this.step('move', () => togglePlacement(this.#open!, placement));
  }

  /** Takes back the last step. Returns what that changed. */
  undo(): Step | undefined {
    return this.#reverseLast(this.#done, this.#undone, 'undo');
  }

  redo(): Step | undefined {
    return this.#reverseLast(this.#undone, this.#done, 'redo');
  }

  /** Discards what is not saved, as a step that can be undone. By default that covers all rows. */
  revert(rows?: readonly RowEdit[]): void {
    this.step('revert', () => {
      const step = this.#open!;
      for (const row of rows ?? this.unsaved) {
        setRemoved(step, row, row.isNew);
        if (!row.isNew) for (const field of [...row.cells.keys()]) this.set(row, field, valueIn(row.base, field));
      }
      for (const each of rows ? [] : this.placements) if (each.isActive && !each.isSaved) togglePlacement(step, each);
    });
  }

  /** Forgets all edits and their history, because the table now shows other rows that they do not apply to. */
  clear(): void {
    for (const row of this.rows.values()) {
      row.cells.clear();
      row.isRemoved = row.isNew;
    }
    this.rows.clear();
    this.placements = [];
    this.#done.length = 0;
    this.#undone = [];
    this.notify();
  }

  /** Settles a conflict in a cell. Taking the source's value can be undone. */
  resolve(row: RowEdit, field: string, choice: 'mine' | 'theirs'): void {
    const theirs = valueIn(row.base, field);
    if (choice === 'theirs') return this.step('conflict', () => this.set(row, field, theirs));
    row.set(field, row.valueAt(field), { value: theirs });
    this.notify(undefined, 'conflict');
  }

  /** Gives a row another key, as a server does with a new one. */
  rekey(row: RowEdit, key: string, base: unknown): void {
    this.rows.delete(row.key);
    this.rows.set(key, row);
    row.rebase(base, key);
  }

  /** Gives a deleted row that has come back a temporary key, and the values that it is to be added with. */
  renew(row: RowEdit, base: unknown): void {
    row.hasDeletedKey = false;
    this.rekey(row, this.#keyPrefix + ++this.#newCount, base);
  }

  /** Lets the rows go to where the sort and the filters put them. Returns false if none was being held. */
  release(): boolean {
    const held = [...this.rows.values()].filter(({ standIn }) => standIn !== undefined);
    const holding = this.placements.filter(({ holds }) => holds);
    for (const row of held) row.standIn = undefined;
    for (const placement of holding) placement.holds = false;
    return held.length + holding.length > 0;
  }

  /** Leaves the order to a source that has been loaded again, except for the rows that are still unsaved. */
  forgetOrder(): void {
    this.placements = this.placements.filter(({ rows }) => rows.some((row) => row.isNew || row.change));
  }

  /** Tells the listeners of a change. Call it after changing a `RowEdit` for a save or for the source. */
  notify(step?: Step, cause?: EditCause): void {
    this.version++;
    for (const listener of [...this.#listeners]) listener(step, cause);
  }

  #record(step: Step, cause: EditCause): void {
    const joined = this.#announced;
    if (joined) {
      for (const name of ['cells', 'added', 'removed', 'placements'] as const)
        for (const item of step[name]) (joined[name] as unknown[]).push(item);
      return this.notify(step, cause);
    }
    // The history has lists of its own, so that each listener is told of the same step.
    const { cells, added, removed, placements } = step;
    this.#announced = { cells: [...cells], added: [...added], removed: [...removed], placements: [...placements] };
    this.#done.push(this.#announced);
    if (this.#done.length > MAX_STEPS) this.#done.shift();
    this.#undone = [];
    try {
      this.notify(step, cause);
    } finally {
      this.#announced = undefined;
    }
  }

  /** Passes over the steps that have no effect any more, as when a colleague has made the same change. */
  #reverseLast(from: Step[], to: Step[], cause: EditCause): Step | undefined {
    for (let last = from.pop(); last; last = from.pop()) {
      const reversal = reverse(last);
      if (isEmptyStep(reversal)) continue;
      to.push(reversal);
      this.notify(reversal, cause);
      return reversal;
    }
    return undefined;
  }
}
