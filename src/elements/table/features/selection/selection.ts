import { attr } from '../../../../core/element/attributes.js';
import { emit } from '../../../../core/element/events.js';
import { dropFalseFlag } from '../../../../core/element/form-value.js';
import { isDataRow, type RowEntry } from '../../../../data/rows/row-model.js';
import { Requesting, wantsRequest } from '../../../ajax/request-attributes.js';
import type { DrawHooks } from '../../api/grid-feature.js';
import type { GridApi } from '../../api/grid-api.js';
import { prepareToSend, sendChange } from './send-change.js';
import { CLICK_TOGGLES, SELECTION } from './service.js';
import type { Part } from '../../../../core/styles/parts.js';
import { RowKeySet } from '../../../../data/rows/row-key-set.js';
import { OptimisticState } from '../../../ajax/optimistic-state.js';
import { detailOf } from './detail.js';
import { SELECTION_OWNER, SelectionModel, type AllScope } from './selection-model.js';
import { DeclarationElement } from '../../api/feature-element.js';
import { allEntries, pageEntries } from '../../api/row-lookup.js';
import type { DrawnRow, CellContext } from '../../api/columns.js';

/** Says what the modifier keys of a click or a key press ask for. */
export interface Gesture {
  /** The row is added or removed, and the others stay selected. */
  toggle?: boolean;
  /** All rows from the anchor to this row are selected. */
  range?: boolean;
}

/**
 * Lets the user select rows. The selection is held by row key, and is submitted with the form. With `render`, `url`
 * or `action`, each change sends a request. Its `style` and `class` are for the selected rows.
 *
 * @fires {CustomEvent<SelectionDetail>} beforechange - The selection is about to become `detail`. Cancel it to keep the old.
 * @fires {CustomEvent<SelectionDetail>} change - The user or a method of the table changed the selection.
 */
export abstract class RowSelection extends Requesting(DeclarationElement) {
  static formAssociated = true;
  static override events = ['beforechange', 'change'];

  /** The field name under which each selected key is submitted. */
  @attr.string() name?: string;

  /** With false, the user cannot change the selection. */
  @attr.boolean() enabled = true;

  /** Whether a click on a row selects it. */
  @attr.boolean() mouseSupport = true;

  /** Whether the keys select rows. */
  @attr.boolean() keyboardSupport = true;

  /** @internal */
  abstract readonly selects: 'one' | 'many';
  /** @internal */
  readonly choice = new SelectionModel(this, () => this.name ?? this.grid?.table.name);
  /**
   * The position of the row that was picked last, from which Shift selects a range.
   * @internal
   */
  anchor?: number;
  /**
   * Counts how often all rows or none were selected. A change that was waiting for rows then no longer applies.
   * @internal
   */
  resets = 0;

  readonly #onServer = new OptimisticState<RowKeySet>();
  #resultKey = '';

  constructor() {
    super();
    SELECTION.register(this);
    SELECTION_OWNER.register(this);
  }

  /** @internal */
  get changeable(): boolean {
    return this.enabled && !this.disabled && !this.matches(':disabled');
  }

  /**
   * Whether a plain click toggles one row. With checkboxes on screen, a click or an arrow key must not clear the
   * others.
   * @internal
   */
  get togglesRows(): boolean {
    return this.selects === 'many' && !!this.grid?.getAll(CLICK_TOGGLES).some((each) => each.togglesOnClick);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    dropFalseFlag(this, name, value);
  }

  /** @internal */
  formResetCallback(): void {
    this.choice.reset(['row-index', 'row-indexes', 'row-key', 'row-keys', 'row-data', 'row-datas']);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.grid?.invalidate();
  }

  /**
   * Selects a row as a click or a key does.
   * @internal
   */
  pick(row: DrawnRow, { toggle, range }: Gesture = {}): void {
    const { grid, choice, anchor } = this;
    if (!grid || !this.changeable || !isDataRow(row)) return;
    const many = this.selects === 'many';
    if (range && many && anchor !== undefined) return this.#pickRange(grid, anchor, row.position, toggle);
    this.anchor = row.position;
    const base = toggle && many ? choice.marks : new RowKeySet();
    this.change(choice.with([row], !toggle || !choice.has(row), base));
  }

  /** Selects the rows from one position to another, both included. Rows that are not loaded are fetched first. */
  #pickRange(grid: GridApi, anchor: number, to: number, keepOthers?: boolean): void {
    const { choice } = this;
    const from = Math.min(anchor, to);
    const size = Math.abs(anchor - to) + 1;
    const select = (entries: RowEntry[]): void =>
      this.change(choice.with(entries, true, keepOthers ? choice.marks : new RowKeySet()));
    const loaded = grid.source.model?.readNow(grid.paging.query, from, size).entries ?? [];
    if (loaded.length === size) select(loaded.filter(isDataRow));
    else allEntries(grid, from, size).then(select, (error) => grid.source.fail(error));
  }

  /** @internal */
  setAll(marked: boolean, scope: AllScope = 'all'): void {
    this.change(this.choice.withAll(marked, scope));
  }

  /** @internal */
  setIndexes(indexes: readonly number[]): void {
    const { grid } = this;
    if (grid) this.change(new RowKeySet(this.choice.keyed(indexes.flatMap((at) => pageEntries(grid, at, at + 1)))));
  }

  /**
   * Changes the selection, fires the events and sends the request, unless a listener cancels the change.
   * @internal
   */
  change(marks: RowKeySet): void {
    const { grid, choice } = this;
    // If the change is refused, drawing again puts the clicked checkbox back as it was.
    grid?.invalidate();
    if (!marks.size) this.resets++;
    if (!grid || marks.equals(choice.marks)) return;
    const detail = detailOf(marks);
    if (!this.emit('beforechange', { detail }) || !emit(grid.table, 'beforeselectedchange', { detail })) return;
    const old = choice.marks;
    this.#show(marks, detail);
    if (!wantsRequest(this)) return;
    const request = sendChange(this, grid.table);
    void this.#onServer.follow(old, marks, request).then((accepted) => {
      // The reply or the page's script may have chosen another selection meanwhile.
      if (accepted && marks.equals(choice.marks) && !accepted.equals(marks)) this.#show(accepted, detailOf(accepted));
    });
  }

  #show(marks: RowKeySet, detail: ReturnType<typeof detailOf>): void {
    this.choice.set(marks);
    this.emit('change', { detail });
    if (this.grid) emit(this.grid.table, 'selectedchange', { detail });
  }

  /** @internal */
  beforeDraw(): void {
    if (wantsRequest(this)) prepareToSend();
    this.choice.sync();
    const key = JSON.stringify(this.grid?.paging.query);
    if (key !== this.#resultKey) this.anchor = undefined;
    this.#resultKey = key;
  }

  /** @internal */
  describeGrid(): ReturnType<DrawHooks['describeGrid']> {
    return { role: 'grid', multiselectable: this.selects === 'many' };
  }

  /** @internal */
  isRowSelected(row: DrawnRow): boolean | undefined {
    return isDataRow(row) ? this.choice.has(row) : undefined;
  }

  /** @internal */
  rowParts(row: DrawnRow): Part[] {
    if (!isDataRow(row)) return [];
    return [
      ...(this.changeable && this.mouseSupport ? ['selectable'] : []),
      ...(this.choice.has(row) ? ['selected', [this, '', 'selected'] as const] : []),
    ];
  }

  /** @internal */
  handleEvent(event: Event, context: CellContext): void {
    const { row, column, inControl, isTap } = context;
    if (!row || inControl || !this.mouseSupport) return;
    const { shiftKey, ctrlKey, metaKey, detail } = event as MouseEvent;
    // Shift with a click would otherwise also select the text between the two rows.
    if (event.type === 'mousedown' && shiftKey && this.selects === 'many') {
      event.preventDefault();
      context.cell?.focus({ preventScroll: true });
    }
    if (event.type !== 'click' || event.defaultPrevented) return;
    const toggles = this.togglesRows || (isTap && this.selects === 'many');
    // The second click of a double click would undo the first.
    if (detail === 2 && toggles && !column?.live) return;
    this.pick(row, { range: shiftKey, toggle: ctrlKey || metaKey || toggles });
  }

  /** @internal */
  handleCellKey({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, row?: DrawnRow): boolean {
    if (!this.keyboardSupport) return false;
    const command = ctrlKey || metaKey;
    const many = this.selects === 'many';
    if (key === ' ' && row) this.pick(row, { range: shiftKey, toggle: command || many });
    else if (command && key.toLowerCase() === 'a' && many && this.changeable && !this.choice.isAllUnseen)
      this.setAll(true);
    else return false;
    return true;
  }

  /**
   * The selection follows the cursor, unless Ctrl is held with an arrow key or the rows have checkboxes.
   * @internal
   */
  cursorMoved(row: DrawnRow, from: number, { key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
    if (shiftKey) this.anchor ??= from;
    const movesOnly = (ctrlKey || metaKey) && key.startsWith('Arrow');
    if (!this.keyboardSupport || movesOnly || (this.togglesRows && !shiftKey)) return;
    this.pick(row, { range: shiftKey, toggle: shiftKey && this.togglesRows });
  }
}
