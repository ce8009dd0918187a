import type { PropertyValues } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { toText } from '../../../../core/template/expression/conversions.js';
import type { EditCause, Edits } from '../../../../data/editing/edits.js';
import type { Step } from '../../../../data/editing/steps.js';
import { changesOf, submissionOf, type EditChanges } from '../../../../data/editing/submission.js';
import type { RowEntry } from '../../../../data/rows/row-model.js';
import type { GridFeature, Invalidation } from '../../api/grid-feature.js';
import { CellEditor } from '../cell-editor/cell-editor.js';
import { editorParts } from '../cell-editor/parts.js';
import { RangeEditing } from '../clipboard/range-editing.js';
import { Editing } from '../editing/editing.js';
import { RowControls } from '../row-controls/row-controls.js';
import { SavingElement } from '../saving/saving-element.js';
import { Saving } from '../saving/saving.js';

/** The `detail` of `cellchange`. A paste or a fill is one event, however many cells it changes. */
export interface CellChangeDetail {
  cause: EditCause;
  cells: { rowKey: string; row: unknown; field: string; value: unknown; oldValue: unknown }[];
  /** The keys of the rows that have come into the table. */
  added: string[];
  /** The keys of the rows that have left it. */
  removed: string[];
}

/** A part of the editing that has hooks of its own. */
interface EditingPart extends GridFeature {
  /** Ends whatever the part has started, because the tag has left the table. */
  stop?(): void;
}

function detailOf({ cells, added, removed }: Step, cause: EditCause): CellChangeDetail {
  let listed: CellChangeDetail['cells'] | undefined;
  return {
    cause,
    // A paste may have 200,000 cells, so they are listed only for a listener that reads them.
    get cells() {
      listed ??= cells.map(({ row, field, value, oldValue }) => ({
        rowKey: row.key,
        row: row.data,
        field,
        value,
        oldValue,
      }));
      return listed;
    },
    added: added.map(({ key }) => key),
    removed: removed.map(({ key }) => key),
  };
}

/**
 * Lets the user edit the cells of a table's `editable` columns, as in a spreadsheet. The edits lie over the rows until
 * they are saved, and the author's array is never changed. The table needs a `row-key`.
 *
 * @fires {CustomEvent<BeforeEditDetail>} beforeedit - The user is about to edit, toggle or clear a cell. Cancel it to prevent that.
 * @fires {CustomEvent<CellChangeDetail>} cellchange - Cells have changed, or rows were added or removed.
 * @fires {CustomEvent<SaveDetail>} success - A server has saved the edits in `detail.changes`.
 * @fires {CustomEvent<SaveDetail>} error - A save has failed or was refused, and the edits stay. Cancel it to show no notice.
 * @csspart editable-cell - A cell that the user can edit.
 * @csspart changed-cell - A cell whose change is not saved yet.
 * @csspart saving-cell - A changed cell that is on its way to the server.
 * @csspart invalid-cell - A cell with an error.
 * @csspart warning-cell - A cell with a warning.
 * @csspart conflict-cell - A changed cell that someone else has changed too.
 * @csspart new-row - A row that is not saved yet.
 * @csspart gone-row - A changed row that someone else has deleted.
 * @csspart cell-editor - The box around the field that edits a cell.
 * @csspart cell-note - The popup with a cell's message, or with the choice in a conflict.
 */
export class CellEditing extends SavingElement {
  static override tag = 'x-cell-editing';
  static override events = ['beforeedit', 'cellchange', 'success', 'error'];
  static override parts = [
    ...['editable-cell', 'changed-cell', 'saving-cell', 'invalid-cell', 'warning-cell', 'conflict-cell'],
    ...['new-row', 'gone-row', 'cell-editor', 'cell-note'],
  ];

  /** Lets the user add rows. */
  @attr.boolean() insertable = false;

  /** Lets the user remove rows. */
  @attr.boolean() removable = false;

  /** Makes every cell read-only. The edits that were made stay. */
  @attr.boolean() disabled = false;

  #session?: { editing: Editing; parts: EditingPart[] };

  /** The edits that are not saved yet. */
  get changes(): EditChanges {
    const editing = this.#session?.editing;
    if (!editing) return { add: [], update: [], remove: [] };
    return changesOf(submissionOf(editing.edits, editing.edits.unsaved), editing.table.keyField);
  }

  /**
   * Scrolls to a cell and opens its editor. Without `columnId`, that is the row's first editable cell. Resolves to false
   * if the cell is read-only, or if `beforeedit` is cancelled.
   */
  async edit(rowKey: unknown, columnId?: string): Promise<boolean> {
    const entry = this.#entryOf(rowKey);
    return this.#session!.parts.find((part) => part instanceof CellEditor)!.edit(entry, columnId);
  }

  /** Adds a row with these values, after the row that has the key `after`, or else last. Returns its temporary key. */
  addRow(values: object = {}, after?: unknown): string {
    const neighbours = after === undefined ? {} : { after: this.#entryOf(after) };
    return this.#editing.addRows([{ ...values }], neighbours)[0]!.key;
  }

  /** Removes the rows that have these keys. */
  removeRows(rowKeys: readonly unknown[]): void {
    this.#editing.removeRows([rowKeys].flat().map((key) => this.#entryOf(key)));
  }

  /**
   * Changes fields of a row, editable or not, as an edit. In a listener for `cellchange`, the change is undone together
   * with the user's.
   */
  setValues(rowKey: unknown, values: Record<string, unknown>): void {
    const { edits, table } = this.#editing;
    const row = table.track(this.#entryOf(rowKey));
    edits.step('script', () => {
      for (const [field, value] of Object.entries(values)) edits.set(row, field, value);
    });
  }

  /** Takes back the last step. Returns false if there is none. */
  undo(): boolean {
    return !!this.#allEdits.undo();
  }

  /** Repeats the last step that was undone. Returns false if there is none. */
  redo(): boolean {
    return !!this.#allEdits.redo();
  }

  /** Discards all edits that are not saved. It can be undone. */
  revert(): void {
    this.#allEdits.revert();
  }

  /** @internal */
  protected override invalidation(changed?: PropertyValues): Invalidation {
    return changed?.has('removable') ? 'columns' : 'view';
  }

  /** Posts the edits to `url` now, or else submits the form. Resolves to true once a reply says that they are saved. */
  async save(): Promise<boolean> {
    this.#editing.finishEditor();
    return this.saving!.save();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.grid !== this.#session?.editing.grid) this.#restart();
  }

  /** What a method works on. An open editor stays open, because a script may act while the user types. */
  get #editing(): Editing {
    this.performUpdate();
    if (!this.#session?.editing.table.rows) this.grid?.table.updateNow();
    const editing = this.#session?.editing;
    if (!editing) throw new Error(`<${this.localName}> must be inside a table.`);
    editing.requireRows();
    return editing;
  }

  /** The edits, with what the user has typed into an open editor. */
  get #allEdits(): Edits {
    const editing = this.#editing;
    editing.finishEditor();
    return editing.edits;
  }

  #entryOf(rowKey: unknown): RowEntry {
    const { table, grid } = this.#editing;
    // The script may just have given the table other rows.
    if (!table.entryOf(toText(rowKey))) grid.table.updateNow();
    const entry = table.entryOf(toText(rowKey));
    if (!entry) throw new Error(`<${this.localName}>: the table has no row with the key "${toText(rowKey)}".`);
    return entry;
  }

  #restart(): void {
    for (const part of this.#session?.parts ?? []) {
      part.stop?.();
      this.#session!.editing.grid.removeFeature(part, 'columns');
    }
    const { grid } = this;
    this.#session = undefined;
    this.saving = undefined;
    if (!grid) return;
    const editing = new Editing(grid, this);
    const stop = editing.edits.subscribe((step, cause) => {
      if (step && cause) this.emit('cellchange', { detail: detailOf(step, cause) });
    });
    const parts: EditingPart[] = [editing, editing.problems, new RowControls(editing), { stop }];
    this.saving = new Saving(editing);
    parts.push(new RangeEditing(editing), ...editorParts(editing), this.saving);
    this.#session = { editing, parts };
    for (const part of parts) grid.addFeature(part, 'columns');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-cell-editing': CellEditing;
  }
}
