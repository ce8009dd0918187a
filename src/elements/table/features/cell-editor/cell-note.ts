import { html, nothing, render } from 'lit';
import { directionOf } from '../../../../core/dom/direction.js';
import { listen } from '../../../../core/dom/dom.js';
import { hasFocusWithin } from '../../../../core/dom/focus-within.js';
import { tether } from '../../../../core/overlay/anchor.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { withValues } from '../../../../data/editing/row-values.js';
import type { CellContext } from '../../api/columns.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { Editing } from '../editing/editing.js';
import { revealCell } from '../editing/reveal-cell.js';
import type { CellEditor } from './cell-editor.js';
import { conflictLabels, shownValue, stateOf } from './cell-state.js';
import { createLayer } from './layer.js';
import { text } from './text.js';
import { isCommand } from './typing.js';

interface Note {
  td: HTMLElement;
  messages: string[];
  choices: [label: string, choose: () => void][];
}

/** Shows the message of the active or the hovered cell, and lets the user settle a conflict there. */
export class CellNote implements GridFeature {
  readonly #editing: Editing;
  readonly #editor: CellEditor;
  readonly #element: HTMLElement;
  readonly #stops: (() => void)[];
  #hovered?: HTMLElement | undefined;
  /** The cell whose note the user has closed with Escape. */
  #dismissed?: HTMLElement | undefined;
  #shown?: { td: HTMLElement; isAbove: boolean; stop(): void };

  constructor(editing: Editing, editor: CellEditor) {
    this.#editing = editing;
    this.#editor = editor;
    this.#element = Object.assign(createLayer(editing, 'cell-note'), { popover: 'manual' });
    const view = editing.grid.view.element;
    this.#stops = [
      listen(view, 'focusin', () => this.#update()),
      // The focus is nowhere until the next element has got it.
      listen(view, 'focusout', () => setTimeout(() => this.#update())),
      listen(view, 'mouseleave', () => this.#hover(undefined)),
      listen<KeyboardEvent>(this.#element, 'keydown', (event) => this.#onKeyInside(event)),
      // Safari does not focus a pressed button, and the note would close before the click.
      listen(this.#element, 'mousedown', (event) => event.preventDefault()),
    ];
  }

  handleEvent(event: Event, { cell, row, inControl }: CellContext): boolean {
    if (event.type === 'mousemove') this.#hover(row && cell);
    if (event.type === 'focusin' || event.type === 'pointerdown') this.#dismissed = undefined;
    if (event.type !== 'keydown' || inControl || isCommand(event as KeyboardEvent)) return false;
    const { key, shiftKey } = event as KeyboardEvent;
    if (key === 'Escape' && this.#shown) {
      this.#dismissed = this.#shown.td;
      event.preventDefault();
    }
    const chooses = key === 'Enter' && !shiftKey && !!this.#noteAt(cell)?.choices.length;
    if (chooses) this.#dismissed = undefined;
    this.#hovered = undefined;
    this.#update();
    if (!chooses) return false;
    event.preventDefault();
    this.#buttons[0]?.focus();
    return true;
  }

  afterDraw(): void {
    this.#update();
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#hide();
  }

  get #buttons(): HTMLElement[] {
    return [...this.#element.querySelectorAll('button')];
  }

  #hover(td: HTMLElement | undefined): void {
    if (td === this.#hovered) return;
    this.#hovered = td;
    this.#update();
  }

  #noteAt(td: HTMLElement | undefined): Note | undefined {
    const editing = this.#editing;
    const { grid, edits, host } = editing;
    const drawn = td?.isConnected ? grid.view.rowOf(td.parentNode) : undefined;
    const row = drawn && edits.rows.get(drawn.key);
    const column = row && [...drawn.cells.values()].find((cell) => cell.td === td)?.column;
    if (!td || !row || !column) return undefined;
    const { problem, hasConflict } = stateOf(editing, row, column);
    const note: Note = { td, messages: problem ? [problem.message] : [], choices: [] };
    const { open } = this.#editor;
    if (open?.td === td) {
      if (row.isGone) note.messages.push(text(host, 'cell-editor.gone'));
      else if (open.isOutdated || hasConflict)
        note.messages.push(text(host, 'cell-editor.changed-meanwhile', shownValue(editing, column, row.base)));
    } else if (row.isGone) {
      note.messages.push(text(host, 'cell-editor.gone'));
      if (editing.canAdd) note.choices.push([text(host, 'cell-editor.keep-as-new'), () => this.#keepAsNew(row)]);
      note.choices.push([text(host, 'cell-editor.discard'), () => edits.revert([row])]);
    } else if (hasConflict) {
      const [mine, theirs] = conflictLabels(editing, row, column);
      note.messages.push(text(host, 'cell-editor.conflict'));
      note.choices.push([mine, () => edits.resolve(row, column.path!, 'mine')]);
      note.choices.push([theirs, () => edits.resolve(row, column.path!, 'theirs')]);
    }
    if (!editing.isEnabled) note.choices = [];
    return note.messages.length ? note : undefined;
  }

  #keepAsNew(row: RowEdit): void {
    const { grid, edits, table } = this.#editing;
    const values = withValues(row.data, table.keyField ? [[table.keyField, null]] : []);
    const [added] = edits.step('conflict', () => {
      edits.revert([row]);
      return edits.add([values]);
    });
    void revealCell(grid, added!.key);
  }

  /** The cell that has the focus, or whose editor or note has it. */
  get #activeCell(): HTMLElement | undefined {
    const { view } = this.#editing.grid;
    if (hasFocusWithin(this.#element)) return this.#shown?.td;
    return this.#editor.open?.td ?? view.body.querySelector<HTMLElement>(':scope>tr>td:focus') ?? undefined;
  }

  #update(): void {
    if (!this.#stops.length) return;
    const active = this.#noteAt(this.#activeCell);
    // The pointer may cross other cells on its way to a button.
    const staysActive = active?.choices.length || this.#editor.open;
    const note = staysActive ? active : (this.#noteAt(this.#hovered) ?? active);
    if (!note || note.td === this.#dismissed) return this.#hide();
    const { td, messages, choices } = note;
    const button = ([label, choose]: Note['choices'][number]): unknown =>
      html`<button type="button" class="x-button" @click=${() => this.#choose(td, choose)}>${label}</button>`;
    const buttons = html`<div>${choices.map(button)}</div>
      <small>${text(this.#editing.host, 'cell-editor.choose')}</small>`;
    this.#element.role = choices.length ? 'group' : 'status';
    this.#element.ariaLabel = choices.length ? messages.at(-1)! : null;
    render([messages.map((message) => html`<p>${message}</p>`), choices.length ? buttons : nothing], this.#element);
    this.#show(td);
  }

  #choose(td: HTMLElement, choose: () => void): void {
    this.#editing.finishEditor();
    this.#editing.grid.cursor.enter({
      row: this.#editing.grid.view.rowOf(td.parentNode),
      cell: td as HTMLTableCellElement,
    });
    td.focus({ preventScroll: true });
    choose();
  }

  #show(td: HTMLElement): void {
    const element = this.#element;
    // An editor's own popup opens below the cell.
    const isAbove = !!this.#editor.open;
    if (this.#shown?.td === td && this.#shown.isAbove === isAbove && element.matches(':popover-open')) return;
    this.#hide();
    this.#editing.grid.view.element.append(element);
    element.showPopover();
    const { stop } = tether(element, td, isAbove ? 'top-start' : 'bottom-start', 0);
    // The note must not stay behind when its cell is scrolled out of sight.
    const observer = new IntersectionObserver((entries) => (element.hidden = !entries.at(-1)!.isIntersecting));
    observer.observe(td);
    this.#shown = {
      td,
      isAbove,
      stop() {
        stop();
        observer.disconnect();
      },
    };
  }

  #hide(): void {
    const shown = this.#shown;
    if (!shown) return;
    this.#shown = undefined;
    shown.stop();
    if (hasFocusWithin(this.#element))
      (shown.td.isConnected ? shown.td : this.#editing.grid.view.scroller).focus({ preventScroll: true });
    this.#element.remove();
    this.#element.hidden = false;
  }

  #onKeyInside(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const forward = directionOf(this.#element);
    const steps = { ArrowDown: 1, ArrowUp: -1, ArrowRight: forward, ArrowLeft: -forward, Tab: shiftKey ? -1 : 1 };
    const step = steps[key as keyof typeof steps];
    if (!step && key !== 'Escape') return;
    event.preventDefault();
    const buttons = this.#buttons;
    const next = step ? buttons[buttons.indexOf(event.target as HTMLElement) + step] : undefined;
    if (next) next.focus();
    else if (!key.startsWith('Arrow')) this.#shown?.td.focus();
  }
}
