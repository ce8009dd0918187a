import { directionOf } from '../../../../core/dom/direction.js';
import { focusedElement, listen } from '../../../../core/dom/dom.js';
import type { OwnField } from '../../../../core/element/form-value.js';
import { followAnchor } from '../../../../core/overlay/follow-anchor.js';
import { valueIn, type RowEdit } from '../../../../data/editing/row-edit.js';
import { sameCellValue } from '../../../../data/editing/row-values.js';
import type { DrawnRow } from '../../api/columns.js';
import type { EditableColumn } from '../editing/editable-column.js';
import type { Editing } from '../editing/editing.js';
import type { EditorField } from './editor-field.js';
import { createLayer } from './layer.js';
import { editorTemplateOf, TemplateField } from './template-field.js';
import { TextField } from './text-field.js';
import { isCharacter, isTextControl } from './typing.js';

/** The events that the form, and the behaviours around the table, would take for a change of one of their fields. */
const FIELD_EVENTS = ['input', 'change', 'select'];

/** One editor, from its opening until its value is written. It lies over its cell, wherever that is drawn. */
export class OpenEditor {
  /** The editor was opened by typing, so the arrow keys commit and move. */
  isTyping = false;
  /** The cell, while it is drawn. */
  td?: HTMLTableCellElement | undefined;

  readonly #editing: Editing;
  /** The cell's value, and that of the source, when the editor was opened. */
  readonly #seen: { value: unknown; original: unknown };
  /** The query and the page under which the cell was last drawn. */
  #resultKey?: string;
  #stopFollowing?: (() => void) | undefined;

  /** Returns nothing if the column's template has no field. */
  static create(editing: Editing, drawn: DrawnRow, column: EditableColumn): OpenEditor | undefined {
    const { grid, table } = editing;
    const box = createLayer(editing, 'cell-editor');
    const value = valueIn(drawn.data, column.path);
    const hasTemplate = !!editorTemplateOf(column);
    box.classList.add(hasTemplate ? 'x-editor-custom' : `x-editor-of-${column.type}`);
    for (const type of FIELD_EVENTS) box.addEventListener(type, (event) => event.stopPropagation());
    grid.view.scroller.append(box);
    const field = hasTemplate
      ? TemplateField.stamp(grid, box, drawn, column, value)
      : new TextField(box, column, value);
    if (field) return new OpenEditor(editing, table.track(drawn), column, box, field, value);
    box.remove();
    return undefined;
  }

  private constructor(
    editing: Editing,
    readonly row: RowEdit,
    readonly column: EditableColumn,
    readonly box: HTMLElement,
    readonly field: EditorField,
    value: unknown,
  ) {
    this.#editing = editing;
    this.#seen = { value, original: valueIn(row.base, column.path) };
    const { element } = field;
    if (!element.matches('[label],[aria-label],[aria-labelledby],label *'))
      element.setAttribute('aria-label', column.label);
    if (field instanceof TextField) {
      const problem = editing.problems.at(row, column.path);
      if (column.element.required) element.ariaRequired = 'true';
      if (problem) element.setAttribute('aria-description', problem.message);
      if (problem?.level === 'error') element.ariaInvalid = 'true';
    }
    this.attach();
    if (field instanceof TextField) field.fit();
  }

  /** The row as it is drawn now. Its key may have changed since the editor was opened. */
  get drawn(): DrawnRow | undefined {
    return this.#editing.grid.view.rows.find(({ key, kind }) => key === this.row.key && kind === 'data');
  }

  /** Whether the row is on another page or outside the result, as opposed to being scrolled away or loaded again. */
  get hasLeftPage(): boolean {
    const { view, paging, source } = this.#editing.grid;
    if (this.drawn || paging.busy || source.loading) return false;
    return paging.resultKey !== this.#resultKey || view.rows.length >= paging.length;
  }

  /** Whether someone else has changed the cell since the editor was opened. */
  get isOutdated(): boolean {
    const present = valueIn(this.row.base, this.column.path);
    return !sameCellValue(present, this.#seen.original) && !sameCellValue(present, this.#seen.value);
  }

  /** This is set while the field waits for a server to turn its text into a value. */
  get valueSettled(): Promise<boolean> | undefined {
    return (this.field.element as OwnField).valueSettled;
  }

  /** This is set while the field's list is being filled. */
  get listSettled(): Promise<boolean> | undefined {
    return (this.field.element as { listSettled?: Promise<boolean> }).listSettled;
  }

  /** Gives the field the focus, with its text selected or with the caret at its end. */
  focus(selects: boolean): void {
    this.field.element.focus({ preventScroll: true });
    const control = focusedElement();
    if (!isTextControl(control)) return;
    // A list that is searched by typing shows a label, which is of no use to add to.
    if (selects || control.role === 'combobox') control.select();
    else if (control.selectionStart !== null) control.setSelectionRange(control.value.length, control.value.length);
    if (selects || control.role !== 'combobox') return;
    // The list may show its label only later, and Firefox then drops the selection. The first character replaces it anyway.
    const stops = [
      listen<KeyboardEvent>(control, 'keydown', (event) => {
        if (isCharacter(event)) control.select();
        if (event.key !== 'Shift') stop();
      }),
      listen(control, 'pointerdown', () => stop()),
    ];
    const stop = (): void => stops.forEach((each) => each());
  }

  /** Lays the editor over its cell. While that is not drawn, the editor is unseen, and keeps its text and the focus. */
  attach(): void {
    const { box } = this;
    const td = this.drawn?.cells.get(this.column.id)?.td;
    box.classList.toggle('x-editor-away', !td);
    if (td) this.#resultKey = this.#editing.grid.paging.resultKey;
    if (td && td === this.td) return this.#place(td);
    this.#detach();
    this.td = td;
    // Screen readers then find the field in its cell.
    td?.setAttribute('aria-owns', box.id);
    this.#stopFollowing = td && followAnchor(td, box, () => this.#place(td));
  }

  /** Writes what the user has entered into the row, as an edit. */
  write(): void {
    const { row, column } = this;
    const entered = this.field.read();
    if (!entered) return;
    if (entered.fault) this.#editing.problems.reject(row, column.path, entered.value, entered.fault);
    // A cell that has an edit remembers by itself what the user saw first.
    const before = row.cells.has(column.path) ? undefined : { value: this.#seen.value };
    this.#editing.edits.set(row, column.path, entered.value, before);
  }

  remove(): void {
    this.#detach();
    this.box.remove();
  }

  #detach(): void {
    this.#stopFollowing?.();
    this.td?.removeAttribute('aria-owns');
  }

  #place(td: HTMLElement): void {
    const { box } = this;
    const { scroller, tableElement } = this.#editing.grid.view;
    const [cell, table, frame] = [td, tableElement!, scroller].map((each) => each.getBoundingClientRect()) as [
      DOMRect,
      DOMRect,
      DOMRect,
    ];
    const { paddingInline, textAlign, position, font } = getComputedStyle(td);
    Object.assign(box.style, { width: `${cell.width}px`, minHeight: `${cell.height}px`, textAlign, font });
    box.style.setProperty('--_inset', paddingInline);
    // The editor of a cell that scrolls passes under the fixed columns, as its cell does.
    box.style.zIndex = position === 'sticky' ? '1' : '';
    // An editor may be wider than its cell, but must not stick out of the table.
    const { width } = box.getBoundingClientRect();
    const wanted = directionOf(td) > 0 ? cell.left : cell.right - width;
    const left = Math.max(Math.min(wanted, table.right - width), table.left);
    box.style.left = `${left - frame.left - scroller.clientLeft + scroller.scrollLeft}px`;
    box.style.top = `${cell.top - frame.top - scroller.clientTop + scroller.scrollTop}px`;
  }
}
