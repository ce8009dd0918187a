import { CONTROLS, create, listen } from '../../../../core/dom/dom.js';
import { hasFocusWithin } from '../../../../core/dom/focus-within.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import type { CellContext, CellPlan, DrawnRow } from '../../api/columns.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { Editing } from '../editing/editing.js';
import type { CellEditor } from './cell-editor.js';
import { isComposing, repeatKey, typeText } from './typing.js';

/** The milliseconds to wait for the next composition. In Korean, each syllable is one, and the next starts at once. */
const PAUSE = 150;

/** A cell that holds composed text. */
interface Draft {
  td: HTMLTableCellElement;
  /** The cell's own nodes. They are set aside, because the browser would merge them with the text. */
  content: Node[];
  row: RowEdit;
  drawn: DrawnRow;
  columnId: string;
}

/**
 * Lets an input method start on a cell that is not being edited. A browser turns the input method on only for an
 * editable element, and moving the focus would cancel a composition. So the active cell is `contenteditable`, takes the
 * composition in place of its content, and hands the text over to the editor afterwards. All other input is cancelled.
 */
export class Composition implements GridFeature {
  readonly #editing: Editing;
  readonly #editor: CellEditor;
  readonly #stops: (() => void)[];
  #active?: { td: HTMLTableCellElement; row: DrawnRow; columnId: string } | undefined;
  #draft?: Draft | undefined;
  #timer?: ReturnType<typeof setTimeout>;
  /** A finger gave the focus, and an editable cell would bring up the keyboard. */
  #isTouch = matchMedia('(pointer: coarse)').matches;

  constructor(editing: Editing, editor: CellEditor) {
    this.#editing = editing;
    this.#editor = editor;
    const view = editing.grid.view.element;
    // The listeners are above the view, which would take the input for that of a field in the row.
    const inCell = <E extends Event>(type: string, listener: (event: E) => void): (() => void) =>
      listen<E>(editing.grid.table, type, (event) => event.target === this.#active?.td && listener(event), true);
    this.#stops = [
      listen<PointerEvent>(view, 'pointerdown', ({ pointerType }) => (this.#isTouch = pointerType === 'touch'), true),
      inCell('compositionstart', () => this.#begin()),
      inCell('compositionend', () => (this.#timer = setTimeout(() => this.handOver(), PAUSE))),
      inCell<InputEvent>('beforeinput', (event) => this.#beforeInput(event)),
      inCell('input', (event) => event.stopPropagation()),
      inCell<KeyboardEvent>('keydown', (event) => this.#onKey(event)),
      inCell('focusout', () => this.#leave()),
    ];
  }

  handleEvent(event: Event, { cell, row, column }: CellContext): void {
    if (event.type === 'keydown' && !isComposing(event as KeyboardEvent)) this.#isTouch = false;
    if (event.type !== 'focusin' || event.target !== cell || !row || !column) return;
    this.#active = { td: cell, row, columnId: column.id };
    this.#offer();
  }

  /** A plan that brings its own cell keeps the table from filling it. */
  planCells(row: DrawnRow, plans: CellPlan[]): CellPlan[] {
    const draft = this.#draft;
    if (row !== draft?.drawn) return plans;
    return plans.map((plan) => (plan.column.id === draft.columnId ? { ...plan, td: draft.td } : plan));
  }

  afterDraw(): void {
    const draft = this.#draft;
    if (!draft) return this.#offer();
    if (!draft.td.isConnected) queueMicrotask(() => this.handOver());
  }

  /** Opens the editor with the text that has been composed, if there is any. */
  handOver(): void {
    const draft = this.#draft;
    if (!draft) return;
    const { td, content, row, drawn, columnId } = draft;
    const typed = td.textContent.replaceAll('\u00a0', ' ');
    const hasFocus = hasFocusWithin(this.#editing.grid.view.element);
    this.#draft = undefined;
    clearTimeout(this.#timer);
    td.replaceChildren(...content);
    td.classList.remove('x-composition');
    // The row may have changed meanwhile, so its cells are filled again.
    drawn.contentVersion = undefined;
    this.#editing.grid.invalidate();
    if (!typed) return;
    if (hasFocus && drawn.key === row.key && drawn.tr.isConnected) {
      if (this.#editor.start(drawn, columnId, true)) typeText(typed);
      return;
    }
    // The user has left, or the row is no longer drawn.
    const column = this.#editor.admit({ ...drawn, key: row.key, data: row.data }, columnId);
    if (column) this.#editing.edits.set(row, column.path, column.codec.read(typed));
  }

  stop(): void {
    this.#leave();
    for (const stop of this.#stops) stop();
  }

  /** Makes the active cell `contenteditable`, if it can be edited and holds no control that this would disable. */
  #offer(): void {
    if (!this.#active) return;
    const { td, row, columnId } = this.#active;
    const isWanted = !this.#isTouch && !!this.#editing.editableAt(row, columnId) && !td.querySelector(CONTROLS);
    if (isWanted === td.isContentEditable) return;
    if (!isWanted) return td.removeAttribute('contenteditable');
    Object.assign(td, { contentEditable: 'true', spellcheck: false });
    getSelection()?.collapse(td, 0);
  }

  #leave(): void {
    this.handOver();
    this.#active?.td.removeAttribute('contenteditable');
    this.#active?.td.removeAttribute('spellcheck');
    this.#active = undefined;
  }

  #begin(): void {
    clearTimeout(this.#timer);
    if (this.#draft) return;
    const { td, row, columnId } = this.#active!;
    this.#draft = { td, content: [...td.childNodes], row: this.#editing.table.track(row), drawn: row, columnId };
    td.classList.add('x-composition');
    td.replaceChildren(create('br', {}));
    getSelection()?.collapse(td, 0);
  }

  #beforeInput(event: InputEvent): void {
    event.stopPropagation();
    if (/composition/i.test(event.inputType)) return;
    event.preventDefault();
    if (event.inputType !== 'insertText' || !event.data) return;
    // Text also comes without a key, from dictation or from a panel of symbols.
    const { row, columnId } = this.#active!;
    this.handOver();
    if (this.#editor.open || this.#editor.start(row, columnId, true)) typeText(event.data);
  }

  /** The first plain key after a composition belongs to the editor. */
  #onKey(event: KeyboardEvent): void {
    if (!this.#draft || isComposing(event) || /^(Dead|Process|Shift)$/.test(event.key)) return;
    this.handOver();
    if (!this.#editor.open) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    repeatKey(event);
  }
}
