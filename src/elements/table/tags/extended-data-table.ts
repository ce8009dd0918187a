import type { PropertyValues } from 'lit';
import { hasFocusWithin } from '../../../core/dom/focus-within.js';
import { attr } from '../../../core/element/attributes.js';
import { length } from '../../../core/element/length.js';
import { adopt } from '../../../core/styles/styles.js';
import { dataOf } from '../../../core/template/expression/interpolate.js';
import { RowKeySet } from '../../../data/rows/row-key-set.js';
import { ColumnReordering } from '../features/column-controls/column-reordering.js';
import { ColumnResizing } from '../features/column-controls/column-resizing.js';
import { Column } from '../features/columns/column.js';
import { DataTable } from './data-table.js';
import { grids, type FeatureElement } from '../api/feature-element.js';
import type { GridFeature } from '../api/grid-feature.js';
import { CLICK_TOGGLES, SELECTION } from '../features/selection/service.js';
import type { GridColumn } from '../api/columns.js';
import type { Grid } from './grid.js';
import { MultipleRowSelection } from '../features/selection/multiple-row-selection.js';
import type { TableState } from '../api/public-types.js';
import { pageEntries } from '../api/row-lookup.js';
import { Scrolling } from '../features/scrolling/scrolling.js';
import { SingleRowSelection } from '../features/selection/single-row-selection.js';

const MODES = ['none', 'single', 'multiple', 'multiple-keyboard-free'] as const;
const SELECTIONS = {
  none: undefined,
  single: SingleRowSelection,
  multiple: MultipleRowSelection,
  'multiple-keyboard-free': MultipleRowSelection,
};
const FEATURES = [Scrolling, ColumnResizing, ColumnReordering, SingleRowSelection, MultipleRowSelection];

/** Applies `frozen-columns`, and the `selection-mode` in which a plain click toggles a row. */
class ExtendedAttributes implements GridFeature {
  readonly invalidatedBy = { frozenColumns: 'layout' } as const;

  constructor(private readonly table: ExtendedDataTable) {
    CLICK_TOGGLES.register(this);
  }

  get togglesOnClick(): boolean {
    return this.table.selectionMode === 'multiple-keyboard-free';
  }

  columnsArranged(columns: GridColumn[]): void {
    for (const column of columns.slice(0, this.table.frozenColumns)) column.fixed = true;
  }
}

/**
 * A table that scrolls, and lets the user resize and move columns and select rows, with no tags for that. A child
 * tag for one of these takes the place of the built-in one.
 */
export class ExtendedDataTable extends DataTable {
  static override tag = 'x-extended-data-table';
  static override uses = [Column, ...FEATURES];

  /** The number of columns at the start that stay in view while the others scroll sideways. */
  @attr.number({ min: 0, integer: true }) frozenColumns = 0;

  /** How many rows the user can select. With `multiple-keyboard-free`, a plain click adds or removes a row. */
  @attr.oneOf(MODES) selectionMode: (typeof MODES)[number] = 'multiple';

  /** The rows to fetch at a time from a server while scrolling. */
  @attr.number({ min: 1, integer: true }) clientRows?: number;

  /** The table's width: a CSS length, or a number of pixels. */
  @attr.custom(length) width?: string;

  /** The table's height: a CSS length, or a number of pixels. */
  @attr.custom(length) height?: string;

  /** The keys of the selected rows. */
  @attr.list()
  get selection(): readonly string[] {
    return this.#wanted ?? this.#grid.get(SELECTION)?.choice.detail.rowKeys ?? [];
  }

  set selection(keys: readonly string[]) {
    this.#wanted = keys;
  }

  /** The same as `state`, and also an attribute. */
  @attr.data()
  get tableState(): TableState {
    return this.state;
  }

  set tableState(state: TableState) {
    this.state = dataOf(this, 'table-state', state) as TableState;
  }

  readonly #grid = grids.get(this) as Grid;
  readonly #builtIn = new Map<unknown, FeatureElement>();
  readonly #size = new CSSStyleSheet();
  #wanted?: readonly string[];

  constructor() {
    super();
    this.#grid.addFeature(new ExtendedAttributes(this));
  }

  /** Adds the row at that place on the page to the selection. */
  selectRow(index: number): void {
    this.#mark(index, index, true);
  }

  /** Takes the row at that place on the page out of the selection. */
  deselectRow(index: number): void {
    this.#mark(index, index, false);
  }

  /** Adds the rows from one place on the page to another, both included. With neither, all of the page. */
  selectRows(startIndex = 0, endIndex = Infinity): void {
    this.#mark(startIndex, endIndex, true);
  }

  /** Makes the row at that place on the page the one from which the keys move and a range starts. */
  setActiveRow(index: number): void {
    const { paging, cursor } = this.#grid;
    const selection = this.#grid.get(SELECTION);
    if (!selection) return;
    selection.anchor = paging.start + index;
    void cursor.moveTo(index, undefined, hasFocusWithin(this));
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    if (this.isConnected) this.#supplyFeatures();
    const selection = this.#grid.get(SELECTION);
    if (this.#wanted && selection) {
      selection.choice.request('keys', this.#wanted);
      this.#wanted = undefined;
    }
    if (changed.has('width') || changed.has('height')) this.#applySize();
    return super.shouldUpdate(changed);
  }

  /** The size goes into a style sheet of the shadow root, because the `style` attribute is the author's. */
  #applySize(): void {
    this.#size.replaceSync(':host{}');
    const { style } = this.#size.cssRules[0] as CSSStyleRule;
    style.width = this.width ?? '';
    style.height = this.height ?? '';
    adopt(this.shadowRoot!, { styleSheet: this.#size });
  }

  /**
   * Adds the built-in feature tags that the author has not supplied, and removes the others. They go into the generated
   * view, so that they are inside the table and its form.
   */
  #supplyFeatures(): void {
    const { view, features } = this.#grid;
    view.mount();
    const builtIn = new Set<unknown>(this.#builtIn.values());
    const authored = features.filter((feature) => !builtIn.has(feature));
    const selection = authored.some((feature) => SELECTION.has(feature)) ? undefined : SELECTIONS[this.selectionMode];
    for (const Tag of FEATURES) {
      const isSelection = Tag === SingleRowSelection || Tag === MultipleRowSelection;
      const wanted = isSelection ? Tag === selection : !authored.some((feature) => feature instanceof Tag);
      if (wanted === this.#builtIn.has(Tag)) continue;
      this.#builtIn.get(Tag)?.remove();
      this.#builtIn.delete(Tag);
      if (!wanted) continue;
      const element = new Tag();
      if (element instanceof Scrolling) Object.assign(element, { horizontal: true, autoScrollbars: true });
      this.#builtIn.set(Tag, view.element.appendChild(element));
    }
  }

  #mark(from: number, to: number, marked: boolean): void {
    const selection = this.#grid.get(SELECTION);
    if (!selection) throw new TypeError(`<${this.localName}> has selection-mode="none".`);
    const { choice, selects } = selection;
    const rows = pageEntries(this.#grid, from, to + 1);
    selection.change(
      selects === 'one' && marked ? new RowKeySet(choice.keyed(rows.slice(-1))) : choice.with(rows, marked),
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-extended-data-table': ExtendedDataTable;
  }
}
