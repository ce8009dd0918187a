import { CONTROLS, focusedElement, listen } from '../../../../core/dom/dom.js';
import { announce } from '../../../../core/overlay/announce.js';
import { valueIn } from '../../../../data/editing/row-edit.js';
import { isDataRow } from '../../../../data/rows/row-model.js';
import { nextTask } from '../../../../data/slices.js';
import type { CellContext, DrawnRow } from '../../api/columns.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { positionOf } from '../../api/row-lookup.js';
import type { Editing } from '../editing/editing.js';
import type { CellEditor } from './cell-editor.js';
import { historyKey, stepHistory } from './history.js';
import { goTo, isOnPage, type Move } from './moves.js';
import { editorTemplateOf } from './template-field.js';
import { text } from './text.js';
import { isCharacter, isCommand, isComposing, isTextControl, sendKey, typeText } from './typing.js';

/** Handles the keys, clicks and taps on a cell that is not being edited. */
export class CellInput implements GridFeature {
  readonly stop: () => void;

  readonly #editing: Editing;
  readonly #editor: CellEditor;
  /** The cell in which the last press began, and whether it was the active one before that. */
  #pressed?: { cell: Element | undefined; wasActive: boolean };

  constructor(editing: Editing, editor: CellEditor) {
    this.#editing = editing;
    this.#editor = editor;
    const { element } = editing.grid.view;
    const stops = [
      listen<FocusEvent>(element, 'focusout', ({ relatedTarget }) => {
        if (relatedTarget && !element.contains(relatedTarget as Node)) editor.tabsThroughCells = false;
      }),
      // This runs before any feature can move the focus.
      listen(
        element,
        'pointerdown',
        (event) => {
          const cell = (event.target as Element).closest('td') ?? undefined;
          this.#pressed = { cell, wasActive: cell === focusedElement() };
        },
        true,
      ),
    ];
    this.stop = () => stops.forEach((stop) => stop());
  }

  handleEvent(event: Event, context: CellContext): boolean {
    const { row, column, inControl } = context;
    if (inControl || event.defaultPrevented || this.#editing.table.refusal) return false;
    if (event.type === 'keydown') {
      if (row && column) return this.#onKey(event as KeyboardEvent, row, column.id);
      return event.target === this.#editing.grid.view.scroller && this.#onKeyWithoutCell(event as KeyboardEvent);
    }
    if (row && column && /^(dbl)?click$/.test(event.type)) this.#onClick(event as MouseEvent, context, row, column.id);
    return false;
  }

  /** Space types only if no selection has a use for it. */
  handleCellKey(event: KeyboardEvent, row?: DrawnRow): boolean {
    const { columnId = '' } = this.#editing.grid.cursor;
    if (event.key !== ' ' || isCommand(event) || event.shiftKey || !row) return false;
    if (this.#editor.start(row, columnId, true)) typeText(' ');
    return true;
  }

  #onClick(event: MouseEvent, { cell, isTap }: CellContext, row: DrawnRow, columnId: string): void {
    const { type, shiftKey, ctrlKey, metaKey, detail } = event;
    if (shiftKey || ctrlKey || metaKey || !this.#editing.isEnabled) return;
    this.#editor.tabsThroughCells = true;
    // A screen reader's click has no press, and means the cell that it is on.
    const isRepeated =
      type === 'click' && (!detail || (isTap && this.#pressed?.cell === cell && this.#pressed?.wasActive));
    if (this.#toggles(row, columnId)) {
      if (type === 'click') this.#toggle(row, columnId);
    } else if ((type === 'dblclick' || isRepeated) && !this.#editor.open) this.#editor.start(row, columnId, false);
  }

  /** Returns true if the key was used. A character is not cancelled, so that the browser types it into the editor. */
  #onKey(event: KeyboardEvent, row: DrawnRow, columnId: string): boolean {
    const { key } = event;
    if (isComposing(event) || key === 'Dead' || key === 'Process') {
      // A cell that takes a composition by itself must keep the focus.
      const takesText = row.cells.get(columnId)?.td.isContentEditable;
      return takesText || this.#editor.start(row, columnId, true);
    }
    if (key !== ' ' && isCharacter(event)) return this.#type(event, row, columnId);
    if (/^(Arrow|Page)(Up|Down)$/.test(key)) this.#editor.heldKeys.until(this.#cursorArrival());
    const isUsed = this.#stepHistory(event) || this.#move(event, row, columnId) || this.#change(event, row, columnId);
    if (isUsed) event.preventDefault();
    return isUsed;
  }

  /** The table moves the cursor for some keys by itself, and may have to fetch the row first. */
  async #cursorArrival(): Promise<boolean> {
    const { table, paging, source } = this.#editing.grid;
    // The table gets the key after this feature.
    await Promise.resolve();
    if (table.isUpdatePending) table.updateNow();
    if (!paging.busy) return true;
    await table.updateComplete;
    await nextTask();
    return !source.error;
  }

  /** The table itself has the focus while the cursor's row is scrolled out of the drawn range, or if it has no rows. */
  #onKeyWithoutCell(event: KeyboardEvent): boolean {
    const { grid } = this.#editing;
    const { rowKey, columnId } = grid.cursor;
    const isForCell = isCharacter(event) || /^(Enter|F2|Delete|Backspace|Home|End)$/.test(event.key);
    if (!this.#stepHistory(event)) {
      const position = isForCell && rowKey !== undefined ? positionOf(grid, rowKey) : -1;
      if (!isOnPage(grid, position)) return false;
      this.#editor.heldKeys.until(goTo(grid, { position, columnId }), event);
    }
    event.preventDefault();
    return true;
  }

  #type(event: KeyboardEvent, row: DrawnRow, columnId: string): boolean {
    if (!this.#editor.start(row, columnId, true)) return this.#refuse(row, columnId);
    // A list without a text control searches on `keydown`, and this one has gone to the cell.
    if (!isTextControl(focusedElement()) && !sendKey(event)) event.preventDefault();
    return true;
  }

  #refuse(row: DrawnRow, columnId: string): false {
    const { host } = this.#editing;
    if (isDataRow(row) && !this.#editing.editableAt(row, columnId)) announce(text(host, 'cell-editor.read-only'));
    return false;
  }

  #stepHistory(event: KeyboardEvent): boolean {
    const direction = historyKey(event);
    if (!direction || !this.#editing.isEnabled) return false;
    this.#editor.heldKeys.until(stepHistory(this.#editing, direction).then(() => true));
    return true;
  }

  #move(event: KeyboardEvent, row: DrawnRow, columnId: string): boolean {
    const editing = this.#editing;
    const editor = this.#editor;
    const { grid } = editing;
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const { position } = row;
    if ((key === 'Home' || key === 'End') && !shiftKey && !altKey) {
      const [first, last] = [grid.table.first, grid.table.first + grid.paging.count - 1];
      const end = key === 'Home' ? first : last;
      const column = grid.columns.at(key === 'Home' ? 0 : -1);
      editor.heldKeys.until(goTo(grid, { position: ctrlKey || metaKey ? end : position, columnId: column?.id }));
      return true;
    }
    if (isCommand(event)) return false;
    if (key === 'Escape' && editor.tabsThroughCells) {
      editor.tabsThroughCells = false;
      return true;
    }
    const move = (by: Move['by']): boolean => editor.move({ position, columnId }, { by, step: shiftKey ? -1 : 1 });
    if (key === 'Tab') return editor.tabsThroughCells && move('editable');
    if (key !== 'Enter' || !isDataRow(row) || (!shiftKey && this.#hasControl(row, columnId))) return false;
    const opens = !shiftKey && editing.editableAt(row, columnId) && !this.#toggles(row, columnId);
    if (opens) editor.start(row, columnId, false);
    else move('row');
    return true;
  }

  #change(event: KeyboardEvent, row: DrawnRow, columnId: string): boolean {
    const { key, shiftKey } = event;
    if (isCommand(event) || shiftKey) return false;
    if (key === 'F2') return this.#editor.start(row, columnId, false);
    if (key === ' ' && this.#toggles(row, columnId)) {
      this.#toggle(row, columnId);
      return true;
    }
    if (key !== 'Delete' && key !== 'Backspace') return false;
    const column = this.#editor.admit(row, columnId);
    if (column) this.#editing.write('clear', [{ entry: row, columnId, value: column.codec.read('') }]);
    else this.#refuse(row, columnId);
    return true;
  }

  /** Enter follows a link or presses a button in a cell, editable or not. */
  #hasControl(row: DrawnRow, columnId: string): boolean {
    return !!row.cells.get(columnId)?.td.querySelector(`${CONTROLS},x-collapsible-sub-table-toggler`);
  }

  #toggles(row: DrawnRow, columnId: string): boolean {
    const column = this.#editing.editableAt(row, columnId);
    return column?.type === 'boolean' && !editorTemplateOf(column);
  }

  #toggle(row: DrawnRow, columnId: string): void {
    const column = this.#editor.admit(row, columnId);
    if (!column) return;
    const value = column.codec.normalize(valueIn(row.data, column.path)) !== true;
    this.#editing.write('edit', [{ entry: row, columnId, value }]);
    announce(column.codec.write(value));
  }
}
