import { listen } from '../../../../core/dom/dom.js';
import type { CellContext } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { hasCellFocus } from '../clipboard/clipboard-events.js';
import { RANGE_FILLING } from '../clipboard/service.js';
import { endOf, rangeColumnIds } from '../clipboard/target-cells.js';
import { EDITING } from '../editing/service.js';
import { dragOverCells, fillTarget } from './pointer.js';
import type { SelectedRange, CellPlace } from './range-list.js';
import { holds, type SelectionController } from './selection-controller.js';

const MOVES = /^(Arrow|Page|Home$|End$)/;

const isAt = (a: CellPlace | undefined, b: CellPlace): boolean =>
  a?.position === b.position && a.columnId === b.columnId;

/** Returns the letter of a shortcut. On a keyboard with another script, that is the letter in the key's place. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[^\0-~]$/.test(key) ? code.replace('Key', '') : key).toLowerCase();

/** Turns what the user does into a selection. The selection follows the cell cursor, whatever has moved that. */
export class SelectionInput implements GridFeature {
  readonly #selection: SelectionController;
  readonly #grid: GridApi;
  readonly #stops: (() => void)[];
  /** A key with Shift is moving the cursor, which may have to wait for rows. */
  #extends = false;
  /** The cell that had the focus last. */
  #focused = '';
  /** The table is being drawn, so a change of the focus is not the user's. */
  #isDrawing = false;
  /** The number of moves that are under way to a cell which is selected already. */
  #jumps = 0;
  #cancelDrag?: () => void;

  constructor(selection: SelectionController) {
    this.#selection = selection;
    this.#grid = selection.grid;
    const { element } = selection.grid.view;
    this.#stops = [
      // This runs before the features that move the cursor, whichever tag comes first.
      listen<KeyboardEvent>(element, 'keydown', (event) => selection.host.enabled && this.#key(event), true),
      listen<FocusEvent>(element, 'focusout', ({ relatedTarget }) => {
        if (relatedTarget && !element.contains(relatedTarget as Node)) this.#extends = false;
      }),
    ];
  }

  beforeDraw(): void {
    this.#isDrawing = true;
    queueMicrotask(() => (this.#isDrawing = false));
  }

  handleEvent(event: Event, context: CellContext): boolean {
    if (!this.#selection.host.enabled) return false;
    const { type } = event;
    if (type === 'pointerdown') this.#extends = false;
    const { row, column, cell, inControl } = context;
    if (!row || !column || !cell) return false;
    const spot = { position: row.position, columnId: column.id };
    const isSelectable = row.kind === 'data' && rangeColumnIds(this.#grid).includes(column.id);
    // A drawing gives back a focus that was lost. One that comes from another element is a move, as after an edit.
    if (type === 'focusin' && (event as FocusEvent).relatedTarget) this.#isDrawing = false;
    if (type === 'focusin') this.#focusIn(spot, `${row.key} ${column.id}`, isSelectable);
    if (inControl || !isSelectable) return false;

    const isOnHandle = event.target === this.#selection.painter.handle;
    if (type === 'pointerdown' && isOnHandle) this.#pressHandle(event as PointerEvent);
    else if (type === 'pointerdown') this.#press(event as PointerEvent, spot, cell, `${row.key} ${column.id}`);
    else if (type === 'click' && context.isTap && !isOnHandle) this.#choose([this.#rangeAt(spot)]);
    return isOnHandle;
  }

  stop(): void {
    this.#cancelDrag?.();
    for (const stop of this.#stops) stop();
  }

  get #isMultiple(): boolean {
    return this.#selection.host.selects === 'many';
  }

  get #ranges(): readonly SelectedRange[] {
    return this.#selection.list.ranges;
  }

  #rangeAt(spot: CellPlace): SelectedRange {
    return this.#selection.list.between(spot, spot);
  }

  /** Returns the ranges with the head of the last one at another cell. */
  #extendedTo(spot: CellPlace): SelectedRange[] {
    const anchor = this.#ranges.at(-1)?.anchor ?? spot;
    return [...this.#ranges.slice(0, -1), this.#selection.list.between(anchor, spot)];
  }

  #choose(ranges: readonly SelectedRange[]): void {
    this.#selection.set(ranges);
    this.#selection.announce();
  }

  #focusIn(spot: CellPlace, identity: string, isSelectable: boolean): void {
    const { paging } = this.#grid;
    const head = this.#ranges.at(-1)?.head;
    const hasMoved = identity !== this.#focused;
    this.#focused = identity;
    if (this.#jumps) return;
    if (this.#extends && head) {
      this.#extends = this.#isDrawing;
      // The label of a group spans several columns, so it says nothing of the range's.
      this.#choose(this.#extendedTo(isSelectable ? spot : { ...head, position: spot.position }));
      return;
    }
    const isOnPage = this.#ranges.some(
      ({ top, bottom }) => bottom >= paging.start && top < paging.start + paging.length,
    );
    const stays = this.#isDrawing ? isOnPage : !hasMoved || isAt(head, spot);
    if (!stays || !head) this.#choose(isSelectable ? [this.#rangeAt(spot)] : []);
  }

  #press(down: PointerEvent, spot: CellPlace, cell: HTMLElement, identity: string): void {
    const selection = this.#selection;
    const before = this.#ranges;
    const isTouch = down.pointerType === 'touch';
    // A context menu is for the selected cells.
    if (down.button !== 0) {
      if (before.some((range) => holds(range, spot))) this.#focused = identity;
      return;
    }
    if (!isTouch) {
      const adds = this.#isMultiple && (down.ctrlKey || down.metaKey);
      const others = adds ? before.filter(({ anchor, head }) => !isAt(anchor, spot) || !isAt(head, spot)) : [];
      this.#focused = identity;
      // Ctrl and a click on a cell that was added by itself take it out again.
      if (adds && others.length && others.length < before.length) return this.#choose(others);
      this.#choose(this.#isMultiple && down.shiftKey ? this.#extendedTo(spot) : [...others, this.#rangeAt(spot)]);
    }
    if (!this.#isMultiple) return;
    this.#cancelDrag = dragOverCells(this.#grid, down, cell, {
      start: () => isTouch && selection.set([this.#rangeAt(spot)]),
      reach: (reached) => selection.set(this.#extendedTo(reached)),
      end: (dropped) => {
        if (!dropped) selection.set([this.#rangeAt(spot)]);
        selection.announce();
        const head = this.#ranges.at(-1)?.head;
        if (head) selection.focus(head);
      },
    });
  }

  #pressHandle(down: PointerEvent): void {
    const selection = this.#selection;
    const grid = this.#grid;
    // The cell under the handle must not take the focus, which would select it alone.
    down.preventDefault();
    const show = (filling?: ReturnType<typeof fillTarget>): void => {
      selection.filling = filling;
      selection.afterDraw();
    };
    this.#cancelDrag = dragOverCells(grid, down, selection.painter.handle, {
      reach: (spot) => show(this.#ranges[0] && fillTarget(grid, this.#ranges[0], spot)),
      end: (dropped) => {
        const { filling } = selection;
        const [source] = this.#ranges;
        show();
        if (dropped && filling && source) grid.get(RANGE_FILLING)?.fill(source, filling);
      },
    });
  }

  /** The cursor itself moves for the arrow keys and the page keys. */
  #key(event: KeyboardEvent): void {
    const { key, shiftKey, altKey, defaultPrevented } = event;
    const isOnCell = hasCellFocus(this.#grid) && !altKey && !defaultPrevented;
    const moves = isOnCell && MOVES.test(key);
    this.#extends = moves && shiftKey && this.#isMultiple;
    // The key may have nowhere to go, and a range shrinks to the cursor's cell all the same.
    if (moves && !shiftKey) this.#collapse();
    if (isOnCell && (this.#jump(event) || (this.#isMultiple && this.#shortcut(event)))) event.preventDefault();
  }

  /** Moves the cursor to an end of its row, of its column or of the table. Returns false for any other key. */
  #jump({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const grid = this.#grid;
    const command = ctrlKey || metaKey;
    const head = this.#ranges.at(-1)?.head;
    const isAcross = key === 'Home' || key === 'End';
    const isDown = command && shiftKey && (key === 'ArrowUp' || key === 'ArrowDown');
    // Without Shift, the editing has the same keys, and also holds back what is typed until the cursor has arrived.
    if (!head || !(isAcross || isDown) || (!shiftKey && grid.get(EDITING))) return false;
    const isBack = key === 'Home' || key === 'ArrowUp';
    const end = isBack ? grid.table.first : endOf(grid) - 1;
    const columnId = isAcross ? rangeColumnIds(grid).at(isBack ? 0 : -1)! : head.columnId;
    const spot = { position: command ? end : head.position, columnId };
    this.#choose(this.#extends ? this.#extendedTo(spot) : [this.#rangeAt(spot)]);
    void this.#goTo(spot);
    return true;
  }

  /** Takes the cursor to a cell on any page, and leaves the selection as it is. */
  async #goTo({ position, columnId }: CellPlace): Promise<void> {
    const grid = this.#grid;
    const { paging, view, cursor } = grid;
    this.#jumps++;
    try {
      if (!view.rowAt(position - paging.start)) await grid.reveal(position);
      const column = [...(view.rowAt(position - paging.start)?.cells.keys() ?? [])].indexOf(columnId);
      await cursor.moveTo(position - paging.start, column < 0 ? undefined : column);
    } finally {
      this.#jumps--;
      this.#extends = false;
    }
  }

  #shortcut(event: KeyboardEvent): boolean {
    const grid = this.#grid;
    const { key, shiftKey } = event;
    const command = event.ctrlKey || event.metaKey;
    const letter = command && !shiftKey ? letterOf(event) : '';
    const ids = rangeColumnIds(grid);
    const [first, last] = [grid.table.first, endOf(grid) - 1];
    if (!ids.length || last < first) return false;
    const { top = first, bottom = first, columnIds = ids } = this.#ranges.at(-1) ?? {};
    const span = (from: number, to: number, columns: readonly string[]): void =>
      this.#choose([
        this.#selection.list.between(
          { position: from, columnId: columns[0]! },
          { position: to, columnId: columns.at(-1)! },
        ),
      ]);
    // Space belongs to the selection of rows, in a table that has one.
    const isSpace = key === ' ' && !grid.featuresWith('isRowSelected').length;

    if (letter === 'a') span(first, last, ids);
    else if (isSpace && command) span(first, last, columnIds);
    else if (isSpace && shiftKey) span(top, bottom, ids);
    else if ((letter === 'd' || letter === 'r') && this.#selection.canFill)
      grid.get(RANGE_FILLING)!.fillSelection(letter === 'd' ? 'down' : 'forward');
    else return key === 'Escape' && this.#collapse();
    return true;
  }

  /** Leaves only the cursor's cell selected. Returns false if no more than one cell was. */
  #collapse(): boolean {
    const { view, cursor } = this.#grid;
    const [range, another] = this.#ranges;
    if (!range || (!another && isAt(range.anchor, range.head))) return false;
    const row = view.rows.find(({ key }) => key === cursor.rowKey);
    const columnId = rangeColumnIds(this.#grid).find((id) => id === cursor.columnId);
    this.#choose([this.#rangeAt(row && columnId ? { position: row.position, columnId } : this.#ranges.at(-1)!.head)]);
    return true;
  }
}
