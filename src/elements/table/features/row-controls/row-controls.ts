import { announce } from '../../../../core/overlay/announce.js';
import { CLOSE_ICON } from '../../../../core/overlay/notice.js';
import { adopt } from '../../../../core/styles/styles.js';
import { isDataRow, type RowEntry } from '../../../../data/rows/row-model.js';
import { buttonColumn, buttonColumnStyles } from '../../api/button-column.js';
import { SELECTED_CELLS } from '../../api/cell-ranges.js';
import type { CellContext, DrawnRow, GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { styleLightDom } from '../../api/light-dom.js';
import { pageEntries } from '../../api/row-lookup.js';
import { stepHistory } from '../cell-editor/history.js';
import type { Editing } from '../editing/editing.js';
import { revealCell } from '../editing/reveal-cell.js';
import type { Neighbours } from '../edits/table-edits.js';
import { SELECTION } from '../selection/service.js';
import { text } from './text.js';
import { toolbar, toolbarStyles, type ToolbarAction } from './toolbar.js';

const REMOVE = 'remove-row';

/** Lets the user add and remove rows by pointer and by keyboard, and draws the buttons below the table. */
export class RowControls implements GridFeature {
  readonly #editing: Editing;
  readonly #grid: GridApi;

  constructor(editing: Editing) {
    this.#editing = editing;
    this.#grid = editing.grid;
    styleLightDom(editing.grid.table, buttonColumnStyles);
  }

  adjustColumns(columns: GridColumn[]): GridColumn[] {
    const editing = this.#editing;
    const { host } = editing;
    if (!host.removable || !columns.length) return columns;
    const column = buttonColumn({
      id: REMOVE,
      label: text(host, 'row-controls.remove'),
      path: CLOSE_ICON,
      shortcut: 'Control+Delete',
      labelOf: ({ rowIndex }) => text(host, 'row-controls.remove-row', rowIndex + 1),
      isEnabled: () => editing.canRemove,
    });
    return [...columns, { ...column, fixed: columns.length > 1 && columns.at(-1)!.fixed }];
  }

  belowFrame(): unknown {
    if (this.#editing.table.refusal) return undefined;
    adopt(this.#grid.table.shadowRoot!, toolbarStyles);
    return toolbar(this.#editing, (action) => this.#run(action));
  }

  handleEvent(event: Event, context: CellContext): boolean {
    const { row, column, inControl } = context;
    if (!row || !isDataRow(row)) return false;
    if (event.type === 'keydown') return this.#handleKey(event as KeyboardEvent, row, context);
    if (event.type !== 'click' || column?.id !== REMOVE || !inControl) return false;
    // The second click of a double click would remove the row that has moved up under the pointer.
    if ((event as MouseEvent).detail < 2) this.#remove([row]);
    context.cell?.focus({ preventScroll: true });
    return true;
  }

  #handleKey(event: KeyboardEvent, row: DrawnRow, { column, inControl }: CellContext): boolean {
    const { key, shiftKey, altKey, repeat, isComposing } = event;
    const { canAdd, canRemove } = this.#editing;
    const command = (event.ctrlKey || event.metaKey) && !altKey && !isComposing;
    const adds = command && key === 'Enter' && canAdd;
    const removesAll = command && (key === 'Delete' || key === 'Backspace') && !inControl && canRemove;
    const pressesButton = column?.id === REMOVE && (key === 'Enter' || key === ' ') && !command;
    if (!adds && !removesAll && !pressesButton) return false;
    event.preventDefault();
    // A key that is held down would run through the whole table.
    if (repeat) return true;
    if (adds) void this.#add(shiftKey ? { before: row } : { after: row });
    else this.#remove(removesAll ? this.#chosenRows(row) : [row]);
    return true;
  }

  #run(action: ToolbarAction): void {
    this.#editing.finishEditor();
    if (action === 'add') void this.#add(this.#usualPlace());
    else void stepHistory(this.#editing, action, false);
  }

  /** A new row goes last if all rows are on one page and at hand. Otherwise it goes above those that the user sees. */
  #usualPlace(): Neighbours {
    const { paging, view, cursor } = this.#grid;
    const [last] = paging.pageCount < 2 ? pageEntries(this.#grid, paging.length - 1) : [];
    if (last) return { after: last };
    return {
      before: view.rows.find((row) => row.key === cursor.rowKey && isDataRow(row)) ?? view.rows.find(isDataRow),
    };
  }

  async #add(neighbours: Neighbours): Promise<void> {
    const editing = this.#editing;
    editing.finishEditor();
    const [row] = editing.addRows([{}], neighbours);
    const entry = { data: row!.data, index: -1 };
    const first = this.#grid.columns.find(({ id }) => editing.editableAt(entry, id));
    announce(text(editing.host, 'row-controls.added'));
    await revealCell(this.#grid, row!.key, first?.id);
  }

  #remove(rows: readonly RowEntry[]): void {
    const editing = this.#editing;
    if (!editing.canRemove) return;
    editing.finishEditor();
    editing.removeRows(rows);
    announce(text(editing.host, 'row-controls.removed', rows.length));
  }

  /** Returns the rows of the selected cells or, if `row` is one of them, the selected rows of this page. */
  #chosenRows(row: DrawnRow): RowEntry[] {
    const grid = this.#grid;
    const { paging, source } = grid;
    const choice = grid.get(SELECTION)?.choice;
    const inRanges = (grid.get(SELECTED_CELLS)?.rectangles ?? []).flatMap(
      ({ top, bottom }) => source.model?.readNow(paging.query, top, bottom - top + 1).entries.filter(isDataRow) ?? [],
    );
    const hasOthers = choice?.has(row) && (choice.marks.all || choice.marks.size > 1);
    const selected = hasOthers ? pageEntries(grid).filter((entry) => choice!.has(entry)) : [];
    return [...new Map([row, ...inRanges, ...selected].map((entry) => [grid.keyOf(entry), entry])).values()];
  }
}
