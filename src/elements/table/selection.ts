import { attr } from '../../core/element/attributes.js';
import { emit } from '../../core/element/events.js';
import { dropFalseFlag } from '../../core/element/form-value.js';
import { lazy, modulesOf } from '../../core/element/lazy.js';
import type { Part } from '../../core/styles/parts.js';
import { RowKeySet } from '../../data/rows/row-key-set.js';
import { OptimisticState } from '../ajax/optimistic-state.js';
import { Requesting, sendFrom, wantsRequest } from '../ajax/requesting.js';
import { detailOf, RowChoice, type AllScope } from './choice.js';
import { Declaration } from './feature.js';
import { pageEntries } from './row-lookup.js';
import { TabStop } from './tab-stop.js';
import type { DrawnRow, Place } from './types.js';

const keys = lazy(() => import('./grid-keys.js'));

/** The modifier keys of a click or a key. */
export interface Gesture {
  /** Adds or removes one row, and leaves the others. */
  toggle?: boolean;
  /** Takes all rows from the one picked last. */
  range?: boolean;
}

/**
 * Lets the user select rows. The selection is held by row key, and is submitted with the form. With `render`, `url`
 * or `action`, each change sends a request. Its `style` and `class` are for the selected rows.
 *
 * @fires {CustomEvent<SelectionDetail>} beforechange - The selection is about to become `detail`. Cancel it to keep the old.
 * @fires {CustomEvent<SelectionDetail>} change - The user or a method of the table changed the selection.
 */
export abstract class RowSelection extends Requesting(Declaration) {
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
  readonly choice = new RowChoice(this);
  /** @internal */
  readonly stop = new TabStop();
  /**
   * The place among all rows at which a range starts.
   * @internal
   */
  anchor?: number;

  readonly #onServer = new OptimisticState<RowKeySet>();
  #resultKey = '';

  /** @internal */
  get changeable(): boolean {
    return this.enabled && !this.disabled && !this.matches(':disabled');
  }

  /**
   * With checkboxes on screen, a plain click or an arrow key must not wipe out the ticks.
   * @internal
   */
  get ticks(): boolean {
    return this.selects === 'many' && !!this.grid?.plugins.some((plugin) => plugin.togglesRows?.());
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
   * Selects as the user does.
   * @internal
   */
  pick(row: DrawnRow, { toggle, range }: Gesture = {}): void {
    const { grid, choice, anchor } = this;
    if (!grid || !this.changeable) return;
    const many = this.selects === 'many';
    if (range && many && anchor !== undefined) {
      return this.#withKeys(({ pickRange }) => pickRange(this, anchor, row.position, toggle));
    }
    this.anchor = row.position;
    const base = toggle && many ? choice.marks : new RowKeySet();
    this.change(base.with([[row.key, row.data]], !toggle || !choice.has(row.key)));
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
   * Makes a change and tells of it.
   * @internal
   */
  change(marks: RowKeySet): void {
    const { grid, choice } = this;
    // A checkbox that was clicked in vain is drawn again as it was.
    grid?.invalidate();
    if (!grid || marks.equals(choice.marks)) return;
    const detail = detailOf(marks);
    if (!this.emit('beforechange', { detail }) || !emit(grid.table, 'beforeselectedchange', { detail })) return;
    const old = choice.marks;
    this.#show(marks, detail);
    if (!wantsRequest(this)) return;
    const request = sendFrom(this, { target: grid.table, yieldsToNewer: true }, { event: new Event('change') });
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
    this.choice.sync();
    const key = JSON.stringify(this.grid?.paging.query);
    if (key !== this.#resultKey) this.anchor = undefined;
    this.#resultKey = key;
  }

  /** @internal */
  afterDraw(): void {
    if (this.grid) this.stop.place(this.grid);
  }

  /** @internal */
  rowParts(row: DrawnRow): Part[] {
    return [
      ...(this.changeable && this.mouseSupport ? ['selectable'] : []),
      ...(this.choice.has(row.key) ? ['selected', [this, '', 'selected'] as const] : []),
    ];
  }

  /** @internal */
  hear(event: Event, place: Place): void {
    if (event.type === 'keydown') return this.#hearKey(event as KeyboardEvent, place);
    if (this.grid && /^(pointerdown|focusin)$/.test(event.type)) {
      this.stop.enter(this.grid, place);
      keys(this.grid.table);
    }
    const { row, column, inControl } = place;
    if (!row || inControl || !this.mouseSupport) return;
    const { shiftKey, ctrlKey, metaKey, pointerType, detail } = event as PointerEvent;
    // Shift would select the text between the rows as well.
    if (event.type === 'mousedown' && shiftKey && this.selects === 'many') {
      event.preventDefault();
      place.cell?.focus({ preventScroll: true });
    }
    if (event.type !== 'click' || event.defaultPrevented) return;
    const toggles = this.ticks || (pointerType === 'touch' && this.selects === 'many');
    // The second click of a double click would undo the first.
    if (detail === 2 && toggles && !column?.live) return;
    this.pick(row, { range: shiftKey, toggle: ctrlKey || metaKey || toggles });
  }

  #hearKey(event: KeyboardEvent, place: Place): void {
    const { key, ctrlKey, metaKey } = event;
    const target = event.target as Element;
    const table = this.grid?.table;
    if (!table || event.defaultPrevented || event.altKey) return;
    // The first key may wait for its handlers, and must not scroll the page meanwhile.
    if (!keys(table) && !place.inControl && (ctrlKey || metaKey ? key === 'a' : /^(Arrow|Home|End| )/.test(key)))
      event.preventDefault();
    this.#withKeys(({ hearKey }) => hearKey(this, event, target, place));
  }

  /** Runs `use` as soon as the code for keys and ranges is here. */
  #withKeys(use: (module: NonNullable<ReturnType<typeof keys>>) => void): void {
    const { table } = this.grid!;
    const attempt = (module = keys(table)): unknown => module && (use(module), true);
    if (!attempt()) void modulesOf(table).then(() => attempt());
  }
}
