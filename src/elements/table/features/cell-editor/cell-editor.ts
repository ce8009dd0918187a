import { focusedElement, listen } from '../../../../core/dom/dom.js';
import { hasFocusWithin } from '../../../../core/dom/focus-within.js';
import { emit } from '../../../../core/element/events.js';
import { valueIn } from '../../../../data/editing/row-edit.js';
import type { RowEntry } from '../../../../data/rows/row-model.js';
import type { DrawnRow } from '../../api/columns.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { positionOf } from '../../api/row-lookup.js';
import type { EditableColumn } from '../editing/editable-column.js';
import type { Editing } from '../editing/editing.js';
import { revealCell } from '../editing/reveal-cell.js';
import { listenToEditor } from './editor-input.js';
import { HeldKeys } from './held-keys.js';
import { MovedRows } from './moved-rows.js';
import { goTo, moveFrom, placeAfter, type CellPlace, type Move } from './moves.js';
import { OpenEditor } from './open-editor.js';
import { TextField } from './text-field.js';
import { text } from './text.js';
import { isTextControl } from './typing.js';

/** The `detail` of `beforeedit`. */
export interface BeforeEditDetail {
  rowKey: string;
  row: unknown;
  columnId: string;
  field: string;
  value: unknown;
}

/** Opens, commits and cancels the editor of a cell. A table has one open at most. */
export class CellEditor implements GridFeature {
  readonly heldKeys: HeldKeys;
  open?: OpenEditor | undefined;
  /** The user is filling in cells, so Tab goes to the next one. Otherwise it leaves the grid, as the ARIA pattern says. */
  tabsThroughCells = false;

  readonly #editing: Editing;
  readonly #movedRows: MovedRows;

  constructor(editing: Editing) {
    this.#editing = editing;
    this.heldKeys = new HeldKeys(editing.grid);
    this.#movedRows = new MovedRows(editing);
  }

  /** Returns the column if the user may change its cell in a row, and no listener for `beforeedit` objects. */
  admit(row: DrawnRow, columnId: string): EditableColumn | undefined {
    const editing = this.#editing;
    const column = editing.editableAt(row, columnId);
    if (!column) return undefined;
    const { key: rowKey, data } = row;
    const detail: BeforeEditDetail = {
      rowKey,
      row: data,
      columnId,
      field: column.path,
      value: valueIn(data, column.path),
    };
    if (!emit(editing.host, 'beforeedit', { detail })) return undefined;
    this.tabsThroughCells = true;
    return column;
  }

  /**
   * Opens the editor of a drawn cell. Returns false if the cell cannot be edited.
   *
   * @param isTyping - What the user types next replaces the value.
   */
  start(row: DrawnRow, columnId: string, isTyping: boolean): boolean {
    this.finish();
    const column = this.admit(row, columnId);
    const open = column && OpenEditor.create(this.#editing, row, column);
    if (!open) return false;
    this.open = open;
    open.isTyping = isTyping;
    listenToEditor(this, open);
    listen<FocusEvent>(open.box, 'focusout', (event) => this.#onFocusOut(open, event));
    listen(open.box, 'input', () => this.#bringIntoView(open), true);
    open.td?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    open.focus(isTyping);
    const { field } = open;
    if (field instanceof TextField && column.type === 'date')
      field.addCalendar(this.#editing.grid.locale, () => this.open === open && this.finish());
    // A field that cannot be typed into is of no use without its list.
    if (!isTyping && !isTextControl(focusedElement())) (field.element as { showPopup?(): void }).showPopup?.();
    return true;
  }

  /** Scrolls to a cell and opens its editor. Resolves to false if it cannot be edited. */
  async edit(entry: RowEntry, columnId?: string): Promise<boolean> {
    const editing = this.#editing;
    const { grid, host } = editing;
    if (columnId !== undefined && !grid.column(columnId))
      throw new Error(`<${host.localName}>: the table has no column with the id "${columnId}".`);
    const id = columnId ?? grid.columns.find((column) => editing.editableAt(entry, column.id))?.id;
    if (!id || !editing.editableAt(entry, id)) return false;
    const td = await revealCell(grid, grid.keyOf(entry), id);
    const row = grid.view.rowOf(td?.parentNode);
    return !!row?.cells.has(id) && this.start(row, id, false);
  }

  /** Commits the open editor. If it has the focus, its cell gets it. */
  finish(): void {
    const open = this.#close();
    if (!open) return;
    const write = (): true => {
      open.remove();
      open.write();
      return true;
    };
    const { valueSettled } = open;
    if (!valueSettled) return void write();
    const written = valueSettled.then(write);
    this.heldKeys.until(written);
    this.#editing.problems.waitFor(written);
  }

  /** Closes the open editor, and discards what was typed. */
  cancel(): void {
    this.tabsThroughCells = false;
    this.#close()?.remove();
  }

  /** Commits the open editor and moves on. Returns false if there is no cell to go to. */
  finishAndMove(move: Move): boolean {
    const { grid } = this.#editing;
    const { row, column } = this.open!;
    this.finish();
    // A listener for `cellchange` may have added the row to go to.
    grid.table.updateNow();
    const from = { position: positionOf(grid, row.key), columnId: column.id };
    if (from.position < 0) return false;
    if (this.move(from, move)) return true;
    if (!grid.view.rowAt(from.position - grid.paging.start)) this.heldKeys.until(goTo(grid, from));
    return false;
  }

  /** Moves on from a cell, and holds the keys until then. Returns false if there is no cell to go to. */
  move(from: CellPlace, move: Move): boolean {
    const editing = this.#editing;
    const place = placeAfter(editing, from, move);
    if (!place && move.by === 'row') editing.leaveRow?.();
    if (!place) return false;
    const key = this.#movedRows.expectedKey(from.position, place.position);
    if (key === undefined && this.#stopIfRowsMoved()) return true;
    // The rows may also move while the next one is being drawn.
    const isExpected = (): boolean =>
      key === undefined || editing.grid.cursor.rowKey === key || !this.#stopIfRowsMoved();
    this.heldKeys.until(moveFrom(editing, from, move)!.then((hasArrived) => hasArrived && isExpected()));
    return true;
  }

  afterDraw(): void {
    this.#movedRows.afterDraw();
    const { open } = this;
    if (!open) return;
    open.attach();
    const { grid, host } = this.#editing;
    const hasColumn = grid.columns.some(({ id }) => id === open.column.id);
    const mustEnd = host.disabled || !hasColumn;
    if (!mustEnd && open.row.isShown && !open.hasLeftPage) return;
    queueMicrotask(() => {
      if (this.open !== open) return;
      if (mustEnd) return this.finish();
      // An edit keeps a row that the source has lost on screen, so that the user can go on typing.
      const isLost = open.row.isGone && !open.row.isShown;
      if (isLost) open.write();
      if (!open.row.isShown || (!isLost && open.hasLeftPage)) this.#finishWithoutRow(open);
    });
  }

  stop(): void {
    this.finish();
    this.heldKeys.stop();
    this.#movedRows.stop();
  }

  #stopIfRowsMoved(): boolean {
    const hasMoved = this.#movedRows.take();
    if (hasMoved) this.heldKeys.refuse(text(this.#editing.host, 'cell-editor.moved'));
    return hasMoved;
  }

  /** Commits an editor whose row is no longer there. What the user types next was meant for that row. */
  #finishWithoutRow(open: OpenEditor): void {
    if (this.open !== open) return;
    const hadFocus = hasFocusWithin(open.box);
    this.finish();
    if (hadFocus) this.heldKeys.refuse();
  }

  /** Takes the focus from the editor, which makes its field accept what was typed. */
  #close(): OpenEditor | undefined {
    const { open } = this;
    if (!open) return undefined;
    this.open = undefined;
    const { view, cursor } = this.#editing.grid;
    if (hasFocusWithin(open.box)) {
      cursor.enter({ row: open.drawn, cell: open.td });
      (open.td ?? view.scroller).focus({ preventScroll: true });
    }
    return open;
  }

  #onFocusOut(open: OpenEditor, { relatedTarget }: FocusEvent): void {
    const finishIfLeft = (): void => {
      if (this.open === open && !hasFocusWithin(open.box)) this.finish();
    };
    // With no next element, the user may have gone to another window, or a re-rendering is about to give the focus back.
    if (!relatedTarget) setTimeout(finishIfLeft);
    else if (!open.box.contains(relatedTarget as Node)) finishIfLeft();
  }

  #bringIntoView(open: OpenEditor): void {
    if (this.open !== open) return;
    if (open.td) open.td.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    else void this.#editing.grid.reveal(open.row.key).then((isFound) => isFound || this.#finishWithoutRow(open));
  }
}
