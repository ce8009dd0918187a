import type { PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { length } from '../../core/element/length.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import { RowKeySet } from '../../data/rows/row-key-set.js';
import { ColumnReordering } from './column-reordering.js';
import { ColumnResizing } from './column-resizing.js';
import { Column } from './column.js';
import { DataTable } from './data-table.js';
import { grids, type TableFeature } from './feature.js';
import { moveTo } from './grid-keys.js';
import type { Grid } from './grid.js';
import { MultipleRowSelection } from './multiple-row-selection.js';
import type { TableState } from './public-types.js';
import { pageEntries } from './row-lookup.js';
import { Scrolling } from './scrolling.js';
import { SingleRowSelection } from './single-row-selection.js';

const MODES = ['none', 'single', 'multiple', 'multiple-keyboard-free'] as const;
const FEATURES = [Scrolling, ColumnResizing, ColumnReordering, SingleRowSelection, MultipleRowSelection];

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

  /** The table's height, likewise. */
  @attr.custom(length) height?: string;

  /** The keys of the selected rows. */
  @attr.list()
  get selection(): readonly string[] {
    return this.#wanted ?? this.#grid.selection?.choice.detail.rowKeys ?? [];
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
  readonly #builtIn = new Map<unknown, TableFeature>();
  readonly #size = new CSSStyleSheet();
  #wanted?: readonly string[];

  constructor() {
    super();
    this.#grid.plugins.push({
      togglesRows: () => this.selectionMode === 'multiple-keyboard-free',
      columnsArranged: (columns) => columns.slice(0, this.frozenColumns).forEach((column) => (column.fixed = true)),
    });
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
    const { selection, paging } = this.#grid;
    if (!selection) return;
    selection.anchor = paging.start + index;
    void moveTo(this.#grid, selection.stop, index, undefined, this.matches(':focus-within'));
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    const grid = this.#grid;
    if (changed.has('frozenColumns')) grid.invalidate(true);
    if (this.frozenColumns) grid.extras();
    if (this.isConnected) this.#supplyFeatures();
    if (this.#wanted && grid.selection) this.#wanted = void grid.selection.choice.want('keys', this.#wanted);
    if (changed.has('width') || changed.has('height')) {
      const sheets = this.shadowRoot!.adoptedStyleSheets;
      if (!sheets.includes(this.#size)) sheets.push(this.#size);
      this.#size.replaceSync(':host{}');
      const size = {
        width: this.width ?? '',
        height: this.height ?? '',
      };
      Object.assign((this.#size.cssRules[0] as CSSStyleRule).style, size);
    }
    return super.shouldUpdate(changed);
  }

  /** Keeps one of each feature in the generated view, where it is inside the table and its form. */
  #supplyFeatures(): void {
    const { view, plugins } = this.#grid;
    view.mount();
    const authored = plugins.filter((plugin) => ![...this.#builtIn.values()].includes(plugin as TableFeature));
    const chosen = authored.some((plugin) => 'selects' in plugin) ? 'none' : this.selectionMode.split('-')[0];
    for (const feature of FEATURES) {
      const mode = feature === SingleRowSelection ? 'single' : feature === MultipleRowSelection ? 'multiple' : chosen;
      const wanted = mode === chosen && !authored.some((plugin) => plugin instanceof feature);
      if (wanted === this.#builtIn.has(feature)) continue;
      this.#builtIn.get(feature)?.remove();
      this.#builtIn.delete(feature);
      if (!wanted) continue;
      const element =
        feature === Scrolling
          ? Object.assign(new Scrolling(), { horizontal: true, autoScrollbars: true })
          : new feature();
      this.#builtIn.set(feature, view.element.appendChild(element));
    }
  }

  #mark(from: number, to: number, marked: boolean): void {
    const { selection } = this.#grid;
    if (!selection) throw new TypeError(`<${this.localName}> has selection-mode="none".`);
    const { choice, selects } = selection;
    const rows = choice.keyed(pageEntries(this.#grid, from, to + 1));
    selection.change(selects === 'one' && marked ? new RowKeySet(rows.slice(-1)) : choice.marks.with(rows, marked));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-extended-data-table': ExtendedDataTable;
  }
}
