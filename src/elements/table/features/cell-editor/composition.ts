import { CONTROLS, create, listen } from '../../../../core/dom/dom.js';
import { hasFocusWithin } from '../../../../core/dom/focus-within.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import type { CellContext, DrawnRow } from '../../api/columns.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { Editing } from '../editing/editing.js';
import type { CellEditor } from './cell-editor.js';
import { isComposing, repeatKey, typeText } from './typing.js';

/** The milliseconds to wait for the next composition. In Korean, each syllable is one, and the next starts at once. */
const PAUSE = 150;

/**
 * Lets an input method start on a cell that is not being edited. A browser turns the input method on only for an
 * editable element, and moving the focus would cancel a composition. So the active cell is `contenteditable`, takes the
 * composition in an element of its own, and hands the text over to the editor afterwards. All other input is cancelled.
 */
export class Composition implements GridFeature {
  readonly #editing: Editing;
  readonly #editor: CellEditor;
  readonly #stops: (() => void)[];
  #active?: { td: HTMLElement; row: DrawnRow; columnId: string } | undefined;
  #draft?: { element: HTMLElement; row: RowEdit; drawn: DrawnRow; columnId: string } | undefined;
  #timer?: ReturnType<typeof setTimeout>;
  /** A finger gave the focus, and an editable cell would bring up the keyboard. */
  #isTouch = matchMedia('(pointer: coarse)').matches;

  constructor(editing: Editing, editor: CellEditor) {
    this.#editing = editing;
    this.#editor = editor;
    const view = editing.grid.view.element;
    const inCell = <E extends Event>(type: string, listener: (event: E) => void): (() => void) =>
      listen<E>(view, type, (event) => event.target === this.#active?.td && listener(event), true);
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

  afterDraw(): void {
    const draft = this.#draft;
    if (!draft) return this.#offer();
    if (!draft.element.isConnected) queueMicrotask(() => this.handOver());
  }

  /** Opens the editor with the text that has been composed, if there is any. */
  handOver(): void {
    const draft = this.#draft;
    if (!draft) return;
    const { element, row, drawn, columnId } = draft;
    const typed = element.textContent;
    const hasFocus = hasFocusWithin(this.#editing.grid.view.element);
    this.#draft = undefined;
    clearTimeout(this.#timer);
    element.remove();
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
    const element = create('div', { className: 'x-composition' });
    element.append(create('br', {}));
    td.append(element);
    getSelection()?.collapse(element, 0);
    this.#draft = { element, row: this.#editing.table.track(row), drawn: row, columnId };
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
