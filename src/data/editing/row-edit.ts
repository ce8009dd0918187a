import { fieldReader } from '../../core/template/expression/access.js';
import { assignedKeys } from '../rows/assigned-keys.js';
import { revisionOf } from '../rows/row-revisions.js';
import { sameCellValue, sameFields, withValues } from './row-values.js';

export interface CellEdit {
  readonly value: unknown;
  /** The value that the user saw before changing the cell. */
  readonly before: unknown;
}

const readers = new Map<string, (row: unknown) => unknown>();

/** Returns the value of a field such as `qty` or `address.city`. */
export function valueIn(row: unknown, field: string): unknown {
  if (!readers.has(field)) readers.set(field, fieldReader(field));
  return readers.get(field)!(row);
}

/** What the user has done to one row. It stays after the row is saved, so that the history can refer to it. */
export class RowEdit {
  /** The changed cells, by field. Only `Edits` may change them. */
  cells = new Map<string, CellEdit>();
  /** The source does not have the row, because the user added it. */
  isNew = false;
  isRemoved = false;
  /** The row is new because the source has deleted it, and it still has the key that it had there. */
  hasDeletedKey = false;
  /** The source no longer has the row. It stays on screen for as long as it has changed cells. */
  isGone = false;
  /** The row as it was before the user changed it. Filters, sorting and grouping see this one, so the row stays put. */
  standIn?: unknown;
  /** Where the row was last found in the source's data. It spares a search, and may be out of date. */
  sourceIndex = -1;
  /** The row's index among the rows in memory with all edits applied, or -1 if that is not known. */
  index = -1;

  #key: string;
  #base: unknown;
  #revision: number;
  #data?: object;

  constructor(key: string, base: unknown) {
    this.#key = key;
    this.#base = base;
    this.#revision = revisionOf(base);
  }

  /** A new row has a temporary key until it is saved. */
  get key(): string {
    return this.#key;
  }

  /** The row as the source has it or, for a new row, as it was added. */
  get base(): unknown {
    return this.#base;
  }

  /** The row with its edits. It is another object after each change. */
  get data(): unknown {
    if (!this.cells.size && !this.isNew) return this.#base;
    if (!this.#data) {
      this.#data = withValues(this.#base, this.#values());
      assignedKeys.set(this.#data, this.#key);
    }
    return this.#data;
  }

  /** What saving the row would do. A row with nothing to save has none. */
  get change(): 'add' | 'update' | 'remove' | undefined {
    if (this.isNew) return this.isRemoved ? undefined : 'add';
    if (this.isRemoved) return 'remove';
    return this.cells.size ? 'update' : undefined;
  }

  /** Whether the row belongs in the table. */
  get isShown(): boolean {
    return !this.isRemoved && (!this.isGone || this.cells.size > 0);
  }

  /** Notes that the source has deleted a removed row. An undo can bring it back only as a new one. */
  markDeleted(): void {
    this.isNew = true;
    this.isGone = false;
    this.hasDeletedKey = true;
  }

  valueAt(field: string): unknown {
    const cell = this.cells.get(field);
    return cell ? cell.value : valueIn(this.#base, field);
  }

  /** Whether the source's value of a changed cell is no longer the one that the user saw. */
  hasConflict(field: string): boolean {
    const cell = this.cells.get(field);
    return !!cell && !sameCellValue(cell.before, valueIn(this.#base, field));
  }

  /**
   * Changes a cell. A value that the source has already is no edit.
   *
   * @param before - The value that the user saw. By default, the cell keeps the one that it has.
   */
  set(field: string, value: unknown, before?: { value: unknown }): void {
    const original = valueIn(this.#base, field);
    const cell = this.cells.get(field);
    const seen = before ? before.value : cell ? cell.before : original;
    if (sameCellValue(value, original)) this.cells.delete(field);
    else this.cells.set(field, { value, before: seen });
    this.#data = undefined;
  }

  /** Returns a copy on which changes can be tried out. */
  draft(): RowEdit {
    return Object.assign(new RowEdit(this.#key, this.#base), { cells: new Map(this.cells), isNew: this.isNew });
  }

  /** Takes over the cells of a draft. The row must not have changed since the draft was made. */
  adopt(draft: RowEdit): void {
    this.cells = draft.cells;
    this.#data = draft.#data;
  }

  /** Keeps the row in its place. The stand-in is a copy, because the author may change the source's row in place. */
  hold(): void {
    if (this.standIn !== undefined) return;
    const standIn = withValues(this.data, []);
    if (assignedKeys.has(this.data as object)) assignedKeys.set(standIn, this.#key);
    this.standIn = standIn;
  }

  /** Whether `base` is this row of the source, and has not been updated in place since it was taken. */
  isBasedOn(row: unknown): boolean {
    return row === this.#base && revisionOf(row) === this.#revision;
  }

  /** Takes the source's present row, and drops the edits that it has made needless. */
  rebase(base: unknown, key = this.#key): void {
    if (this.isBasedOn(base) && key === this.#key) return;
    if (!this.cells.size && (base === this.#base || !sameFields(base, this.#base))) this.standIn = undefined;
    this.#base = base;
    this.#revision = revisionOf(base);
    this.#key = key;
    this.#data = undefined;
    for (const [field, { value }] of this.cells) this.set(field, value);
  }

  *#values(): Generator<[string, unknown]> {
    for (const [field, { value }] of this.cells) yield [field, value];
  }
}
