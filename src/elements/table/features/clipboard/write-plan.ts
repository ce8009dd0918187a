import type { ClipCell } from '../../../../data/clipboard/clip.js';
import type { EditCause } from '../../../../data/editing/edits.js';
import { prepareCells, type PreparedCells } from '../../../../data/editing/steps.js';
import { withValues } from '../../../../data/editing/row-values.js';
import { isDataRow, type RowEntry } from '../../../../data/rows/row-model.js';
import type { CellRectangle } from '../../api/cell-ranges.js';
import type { EditableColumn } from '../editing/editable-column.js';
import type { Editing } from '../editing/editing.js';

/** Returns what a column stores for a cell. An exact value of the column's type comes before the text. */
function valueFor({ type, path, codec }: EditableColumn, cell: ClipCell): unknown {
  if (cell.stored?.field === path) return codec.normalize(cell.stored.value);
  const exact = type === 'text' ? undefined : cell[type];
  return exact === undefined ? codec.read(cell.text) : codec.normalize(exact);
}

/** Gathers what a command will change. That may take many slices of time, and nothing is changed until `commit`. */
export class WritePlan {
  /** The number of cells that are to be written. */
  cellCount = 0;
  readOnlyCount = 0;
  rowsLeftOut = 0;
  columnsLeftOut = 0;
  /** The cells to select afterwards. */
  area?: CellRectangle | undefined;
  readonly newRows: object[] = [];
  /** The row that the new rows follow. */
  lastRow?: RowEntry | undefined;

  readonly #editing: Editing;
  readonly #changes: PreparedCells[] = [];

  constructor(editing: Editing) {
    this.#editing = editing;
  }

  isEditable(columnId: string): boolean {
    return this.#editing.columns.has(columnId);
  }

  /** Plans to write cells of a row, unless it is that of a group or a total. */
  setRow(entry: RowEntry, columnIds: readonly string[], cellAt: (at: number) => ClipCell): void {
    if (!isDataRow(entry)) return;
    const values = this.#valuesOf(columnIds, cellAt, (column) => column.allows(entry));
    if (!values.length) return;
    const row = this.#editing.table.track(entry);
    this.#changes.push(prepareCells(row, values));
    this.cellCount += values.length;
  }

  /** Plans a new row. Where `editable` is an expression, it sees the row with the cells before its own. */
  addRow(columnIds: readonly string[], cellAt: (at: number) => ClipCell): void {
    let known = 0;
    let data: object = {};
    const values = this.#valuesOf(columnIds, cellAt, (column, earlier) => {
      if (column.element.editable !== true && column.element.editable !== '') {
        data = withValues(data, earlier.slice(known));
        known = earlier.length;
      }
      return column.allows({ data, index: -1 });
    });
    if (values.length) this.newRows.push(withValues({}, values));
    this.cellCount += values.length;
  }

  /** Makes all changes, as one step. */
  commit(cause: EditCause): void {
    const editing = this.#editing;
    const { edits } = editing;
    edits.step(cause, () => {
      edits.setPrepared(this.#changes);
      if (this.newRows.length) editing.addRows(this.newRows, { after: this.lastRow });
    });
  }

  #valuesOf(
    columnIds: readonly string[],
    cellAt: (at: number) => ClipCell,
    allows: (column: EditableColumn, earlier: readonly [string, unknown][]) => boolean,
  ): [field: string, value: unknown][] {
    const { columns } = this.#editing;
    const values: [string, unknown][] = [];
    columnIds.forEach((id, at) => {
      const column = columns.get(id);
      if (column && allows(column, values)) values.push([column.path, valueFor(column, cellAt(at))]);
      else this.readOnlyCount++;
    });
    return values;
  }
}
