import type { FacetryElement } from '../../../../core/element/element.js';
import { report } from '../../../../core/element/report.js';
import type { EditCause, Edits } from '../../../../data/editing/edits.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { isDataRow, type RowEntry } from '../../../../data/rows/row-model.js';
import type { GridApi } from '../../api/grid-api.js';
import type { DrawHooks, GridFeature } from '../../api/grid-feature.js';
import { useEdits, type Neighbours, type TableEdits } from '../edits/table-edits.js';
import { CellProblems } from './cell-problems.js';
import { editableColumns, type EditableColumn } from './editable-column.js';
import { EDITING } from './service.js';

/** The `x-cell-editing` tag, as far as the editing itself depends on it. */
export interface EditingHost extends FacetryElement {
  readonly insertable: boolean;
  readonly removable: boolean;
  readonly disabled: boolean;
  readonly url?: string;
}

/** A value for one cell, as its column's codec gives it. */
export interface CellInput {
  entry: RowEntry;
  columnId: string;
  value: unknown;
}

/** Decides what the user may change in a table, and makes those changes. The editor, the clipboard and saving share it. */
export class Editing implements GridFeature {
  readonly grid: GridApi;
  readonly host: EditingHost;
  readonly table: TableEdits;
  readonly edits: Edits;
  readonly problems: CellProblems;
  /** The rows that are on their way to a server. Invalidate the grid after changing it. */
  readonly saving: Set<RowEdit>;
  /** Settles when the pastes and fills that are under way have been made. It is absent if there are none. */
  writing?: Promise<void> | undefined;
  /** Commits what the user has typed into an open editor. Call it before reading the edits to save or to change them. */
  finishEditor: () => void = () => {};
  /** Whether an open editor holds a change. */
  hasDraft: () => boolean = () => false;
  /** Is called when a key would take the user out of their row, but there is no row to go to. */
  leaveRow?: (() => void) | undefined;
  /** Draws what saving has to say among the buttons below the table. */
  toolbarNote?: (() => unknown) | undefined;
  /** The page is about to be replaced, so an edit would be lost. Invalidate the grid after changing it. */
  isLocked = false;

  #columns?: { version: number; byId: Map<string, EditableColumn> };

  constructor(grid: GridApi, host: EditingHost) {
    this.grid = grid;
    this.host = host;
    this.table = useEdits(grid);
    this.edits = this.table.edits;
    this.saving = this.table.saving;
    this.problems = new CellProblems(this);
    EDITING.register(this);
  }

  /** The editable columns by their ids, hidden ones included. */
  get columns(): ReadonlyMap<string, EditableColumn> {
    const version = this.grid.columnsVersion;
    if (this.#columns?.version !== version) this.#columns = { version, byId: editableColumns(this.grid) };
    return this.#columns.byId;
  }

  /** Whether the user can change anything now. */
  get isEnabled(): boolean {
    return this.isActive && !this.isLocked;
  }

  /** Whether the tag has rows and is not disabled. */
  get isActive(): boolean {
    return !this.host.disabled && !this.host.matches(':disabled') && !!this.table.rows;
  }

  get canAdd(): boolean {
    return this.isEnabled && this.host.insertable;
  }

  get canRemove(): boolean {
    return this.isEnabled && this.host.removable;
  }

  /** Returns the column if the user may edit its cell in that row. */
  editableAt(entry: RowEntry, columnId: string): EditableColumn | undefined {
    const column = this.columns.get(columnId);
    return column && this.isEnabled && column.allows(entry) ? column : undefined;
  }

  /** Changes cells as one step. Returns the number of cells that were skipped because they are read-only. */
  write(cause: EditCause, cells: Iterable<CellInput>): number {
    const { columns, isEnabled, edits } = this;
    let skipped = 0;
    let last: [RowEntry, RowEdit] | undefined;
    edits.step(cause, () => {
      for (const { entry, columnId, value } of cells) {
        const column = columns.get(columnId);
        if (!isEnabled || !column?.allows(entry)) {
          skipped++;
          continue;
        }
        if (last?.[0] !== entry) last = [entry, this.table.track(entry)];
        edits.set(last[1], column.path, value);
      }
    });
    return skipped;
  }

  /** Adds rows with these values, by field. They stay between their neighbours under the present sort and filters. */
  addRows(values: readonly object[], neighbours: Neighbours = {}): RowEdit[] {
    return this.edits.add(values, this.table.placeOf(neighbours));
  }

  removeRows(entries: readonly RowEntry[]): void {
    this.edits.remove(entries.filter(isDataRow).map((entry) => this.table.track(entry)));
  }

  /** Throws an error that says why nothing can be edited, if that is so. */
  requireRows(): void {
    const { refusal } = this.table;
    if (refusal) throw new Error(`<${this.host.localName}>: ${refusal}`);
  }

  describeGrid(): ReturnType<DrawHooks['describeGrid']> {
    return { role: 'grid' };
  }

  beforeDraw(): void {
    const { refusal } = this.table;
    if (refusal) report(this.host, refusal);
  }
}
