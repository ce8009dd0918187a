import type { PropertyValues } from 'lit';
import { declare } from '../../../core/element/attributes.js';
import { observeChildren } from '../../../core/element/children.js';
import { data } from '../../../core/element/coerce.js';
import { fetchModule } from '../../../core/element/fetch-module.js';
import { whenParsed, whileConnected } from '../../../core/element/lifetime.js';
import { paged } from '../../../core/element/pager.js';
import { toText } from '../../../core/template/expression/conversions.js';
import type { CompositeCriterion, Criterion } from '../../../data/criteria.js';
import type { CsvOptions } from '../../../data/files/write-csv.js';
import { pageOfRow } from '../../../data/pages.js';
import { ungrouped, type Summaries } from '../../../data/rows/row-model.js';
import { updateInTurn } from '../api/column-window.js';
import { Column } from '../features/columns/column.js';
import { grids } from '../api/feature-element.js';
import { Grid } from './grid.js';
import type { TableChanges, TableState } from '../api/public-types.js';
import { positionOf } from '../api/row-lookup.js';
import type { RowSelection } from '../features/selection/selection.js';
import { frame, frameStyles } from '../view/frame.js';
import { tableReaders } from '../../shared/table-reader.js';
import { pageEntries } from '../api/row-lookup.js';
import { COLUMN_MENU } from '../features/column-controls/column-menu-button.js';
import { Filters } from '../features/filters/filters.js';
import { SavedState } from '../features/saved-state/saved-state.js';
import { SELECTION } from '../features/selection/service.js';
import { SUB_TABLE } from '../features/sub-table/service.js';
import { DEFAULT_FEATURES } from './default-features.js';
import { TableAttributes } from '../api/table-attributes.js';
import { withTimeZone } from '../api/time-zone.js';

const exporter = (): Promise<typeof import('../features/export/export.js')> =>
  fetchModule(() => import('../features/export/export.js'));

/** All calls wait for one fetch, which keeps them in order. */
let liveChanges: Promise<typeof import('../features/live-changes/live-changes.js')> | undefined;

/**
 * A table that sorts, filters and pages its rows, and draws only those near the viewport.
 *
 * @slot above - Content before the table.
 * @slot below - Content after the table.
 * @slot caption - The table's title, which also names it for screen readers.
 * @slot header - A bar across the top of the table, or an `x-column-group` of free header rows.
 * @slot footer - A bar across the bottom of the table, or an `x-column-group` of free footer rows.
 * @slot no-data-message - What to show when there are no rows.
 * @slot no-data - The same as `no-data-message`.
 * @slot no-filter-data-message - What to show when the filters leave no rows.
 * @slot column-menu - An `x-column-menu`, another menu or a popover that a button in each header opens. `getCurrentColumn()` tells for which column.
 * @slot column-menu-button - The content of that button, or an `x-caption-button`.
 * @slot sorted-ascending-icon - The mark of a column that is sorted upward.
 * @slot sorted-descending-icon - The mark of a column that is sorted downward.
 * @fires {CustomEvent<{ sort: SortKey[] }>} sort - The user or `sort()` changed the sort.
 * @fires {CustomEvent<{ filterCriteria: CompositeCriterion }>} filter - The user or `filter()` changed a filter.
 * @fires {CustomEvent<{ pageIndex: number, pageSize: number }>} page - The user turned the page or changed its size.
 * @fires {CustomEvent<SelectionDetail>} beforeselectedchange - The selection is about to change. Cancel it to keep the old.
 * @fires {CustomEvent<SelectionDetail>} selectedchange - The user or a method changed the selection.
 * @fires {CustomEvent<{ order: string[], widths: Record<string, number>, visibility: Record<string, boolean> }>} columnschange - The user moved, resized, hid or showed a column.
 * @fires {CustomEvent<CellDetail>} rowclick - A click on a row.
 * @fires {CustomEvent<CellDetail>} rowdblclick - A double click on a row.
 * @fires {CustomEvent<CellDetail>} rowcontextmenu - A context menu was asked for on a row.
 * @fires {CustomEvent<CellDetail>} rowmousedown - A button went down on a row.
 * @fires {CustomEvent<CellDetail>} rowmouseup - A button went up on a row.
 * @fires {CustomEvent<CellDetail>} rowmouseover - The mouse came over a row.
 * @fires {CustomEvent<CellDetail>} rowmousemove - The mouse moved in a row.
 * @fires {CustomEvent<CellDetail>} rowmouseout - The mouse left a row.
 * @fires {CustomEvent<CellDetail<KeyboardEvent>>} rowkeydown - A key went down in a row.
 * @fires {CustomEvent<CellDetail<KeyboardEvent>>} rowkeyup - A key went up in a row.
 * @fires {CustomEvent<CellDetail<KeyboardEvent>>} rowkeypress - A character was typed in a row.
 * @fires {CustomEvent} focus - The focus came into the table.
 * @fires {CustomEvent} blur - The focus left the table.
 * @fires {CustomEvent<{ rowCount: number }>} load - New rows have arrived and are drawn.
 * @fires {CustomEvent<{ message: string }>} error - The rows could not be loaded.
 * @csspart header-section - The `<thead>`.
 * @csspart body-section - The `<tbody>`.
 * @csspart footer-section - The `<tfoot>`.
 * @csspart common-header-row - The bar or the free rows of the `header` slot.
 * @csspart common-footer-row - The bar or the free rows of the `footer` slot.
 * @csspart header-row - Each row of column headers.
 * @csspart sub-header-row - The row of filters.
 * @csspart body-row - Each row.
 * @csspart body-odd-row - Every second row.
 * @csspart footer-row - Each row of column footers.
 * @csspart no-data-row - The message that there are no rows.
 * @csspart sortable-header - The header of a column that can be sorted.
 * @csspart sorted-column - Every cell of a column that is sorted.
 * @csspart sorted-column-header - Its header.
 * @csspart sorted-column-body - Its body cells.
 * @csspart sorted-column-footer - Its footer.
 * @csspart editing-toolbar - The buttons below a table that has an `x-cell-editing`.
 * @cssstate loading - Rows are being loaded, sorted or filtered.
 * @cssstate exporting - `downloadCsv()` or `downloadXlsx()` is preparing its file.
 * @cssstate empty - There are no rows to show.
 * @cssstate error - The rows could not be loaded.
 */
export class DataTable extends TableAttributes {
  static override tag = 'x-data-table';
  static override kind = 'widget' as const;
  static override uses: typeof TableAttributes.uses = [Column];
  static override styles = frameStyles;
  static override parts = (
    'header-section body-section footer-section common-header-row common-footer-row header-row sub-header-row body-row ' +
    'body-odd-row footer-row no-data-row sortable-header sorted-column sorted-column-header sorted-column-body sorted-column-footer'
  ).split(' ');

  readonly #grid: Grid = new Grid(this);
  readonly #filters: Filters;
  readonly #savedState: SavedState;

  constructor() {
    super();
    const grid = this.#grid;
    for (const Feature of DEFAULT_FEATURES) grid.addFeature(new Feature(grid));
    this.#filters = grid.features.find((feature) => feature instanceof Filters)!;
    this.#savedState = grid.features.find((feature) => feature instanceof SavedState)!;
    grids.set(this, grid);
    paged.set(this, {
      table: this,
      paging: grid.paging,
      addPager: (pager) => grid.addFeature(pager),
      removePager: (pager) => grid.removeFeature(pager),
      invalidate: () => grid.invalidate(),
    });
    tableReaders.set(this, {
      filter: () => this.#filters.combined(),
      timeZone: () => withTimeZone(grid, { sort: [], filter: this.#filters.combined() }).timeZone,
      dataIdentity: () => (grid.source.remote ? grid.source.model : grid.source.dataset),
      read: (start, size) =>
        grid.source.model?.readNow(ungrouped(grid.paging.query), this.first + start, size).entries ?? [],
    });

    let order: Element[] = [];
    observeChildren(this, 'script,[slot*=icon i],[slot*=button i]', () => {
      const children = [...this.children].filter((child) => child !== grid.view.element);
      const reordered = children.length !== order.length || children.some((child, at) => child !== order[at]);
      order = children;
      grid.invalidate(reordered ? 'columns' : 'view');
    });
    whileConnected(this, () => {
      whenParsed(() => grid.invalidate());
      return () => grid.pause();
    });
  }

  /** The rows of the page, in their order. With a server behind the table, those that are loaded. */
  get displayedRowDatas(): unknown[] {
    return pageEntries(this.#grid).map(({ data }) => data);
  }

  /** The number of rows that pass the filters, on all pages. */
  get filteredRowCount(): number {
    return this.#grid.paging.dataCount;
  }

  /** The totals of the rows that pass the filters, by the id of each column that has a `summary`. */
  get summaries(): Summaries {
    return { ...this.#grid.paging.window.summaries };
  }

  /** The number of pages. */
  get pageCount(): number {
    return this.#grid.paging.pageCount;
  }

  /** What the rows are filtered by, apart from `extraCriteria`. Setting it empties the filters, and filters by that alone. */
  get filterCriteria(): CompositeCriterion {
    return this.#filters.criteria;
  }

  set filterCriteria(criterion: Criterion | undefined) {
    this.#filters.replace(criterion);
  }

  /**
   * A criterion that rows must meet besides the user's filters. The user cannot clear it, and it is not part of
   * `filterCriteria` or `state`. A change turns to the first page.
   */
  get extraCriteria(): Criterion | undefined {
    return this.#filters.extra;
  }

  set extraCriteria(criterion: Criterion | undefined) {
    this.#filters.extra = criterion;
  }

  /**
   * The user's column order, widths, sort, filters and page size, and a tree table's open nodes, as JSON with a version.
   * When it is set, whatever does not fit the table is ignored.
   */
  get state(): TableState {
    return this.#savedState.state;
  }

  set state(state: TableState | undefined) {
    this.#savedState.state = state;
  }

  /** Gets the rows again. Call it after changing rows of `value` in place, to sort, filter and draw them again. */
  refresh(): void {
    this.#grid.loader.retry();
    this.#grid.source.refresh();
  }

  /**
   * Adds, updates and removes rows that have changed elsewhere, and resolves once that is drawn. It needs a `row-key`,
   * leaves `value` as it is, and cannot be undone.
   */
  async applyChanges(changes: TableChanges): Promise<void> {
    const origin = this.value ?? this.src;
    // The lists are copied, because the caller may use them again before their turn has come.
    const lists = Object.entries(changes ?? {}).map(([name, list]) => [name, list?.slice?.() ?? list]);
    const copy = changes?.constructor === Object ? Object.fromEntries(lists) : changes;
    liveChanges ??= fetchModule(() => import('../features/live-changes/live-changes.js')).catch((error) => {
      liveChanges = undefined;
      throw error;
    });
    return (await liveChanges).applyChanges(this.#grid, copy, origin);
  }

  /** Sorts as the user does. With no direction it reverses. With `clearOthers` false it adds to the present sort. */
  sort(columnId: string, direction?: 'ascending' | 'descending', clearOthers = true): void {
    if (direction && !/^(a|de)scending$/.test(direction))
      throw new TypeError(`sort(): use "ascending" or "descending", not "${direction}".`);
    this.#withColumn(columnId, 'sort', () =>
      this.#grid.sorting.sortBy(columnId, direction && direction === 'ascending', clearOthers),
    );
  }

  /** Puts the rows back in the order of the data. */
  clearSorting(): void {
    this.#grid.sorting.change([]);
  }

  /**
   * Filters a column as if the user had typed `value`. With an array, a row must equal one of its items. A range
   * filter takes `{ from, to }`. With `clearOthers`, the other filters are emptied.
   */
  filter(columnId: string, value: unknown, clearOthers = false): void {
    const filters = this.#filters;
    this.#withColumn(columnId, 'filterField', () => {
      if (clearOthers && !toText(value)) return this.clearFiltering();
      if (clearOthers) filters.clear();
      filters.set(filters.shownFor(this.#grid.column(columnId)!), value);
    });
  }

  /** Empties every filter. */
  clearFiltering(): void {
    this.#filters.clear();
    this.#filters.changed();
  }

  /** Selects the rows that pass the filters, on all pages. */
  selectAllRows(): void {
    this.#selection('many').setAll(true);
  }

  /** Selects no row. */
  clearSelection(): void {
    this.#grid.get(SELECTION)?.setIndexes([]);
  }

  /** Whether no row is selected. */
  isSelectionEmpty(): boolean {
    return this.#grid.get(SELECTION)?.choice.isEmpty ?? true;
  }

  /** The position on the page of the first selected row, or -1 if none is selected there. */
  getSelectedRowIndex(): number {
    return this.getSelectedRowIndexes()[0] ?? -1;
  }

  /** Selects the row at a position on the page, and no other. */
  setSelectedRowIndex(index: number): void {
    this.#selection().setIndexes([index]);
  }

  /** The positions on the page of the selected rows. */
  getSelectedRowIndexes(): number[] {
    return this.#grid.get(SELECTION)?.choice.indexes ?? [];
  }

  /** Selects the rows at some positions on the page, and no others. */
  setSelectedRowIndexes(indexes: readonly number[]): void {
    this.#selection('many').setIndexes(indexes);
  }

  /** The number of rows on the page, drawn or not. */
  getRowCount(): number {
    return this.#grid.paging.length;
  }

  /** The column whose menu was opened last. */
  getCurrentColumn(): { index: number; id: string } | undefined {
    return this.#grid.get(COLUMN_MENU)?.currentColumn;
  }

  /** The page that a row is on, or -1 if it is filtered out or not loaded. */
  getPageIndexForRowKey(rowKey: unknown): number {
    const position = positionOf(this.#grid, toText(rowKey));
    return position < 0 ? -1 : pageOfRow(this, position);
  }

  /**
   * Turns to a row's page and scrolls it into view. A tree table first opens the branches above the row. Resolves to
   * whether there is such a row.
   *
   * @param row - The row's key as text, or as a number its position among the sorted and filtered rows.
   */
  async scrollToRow(row: string | number): Promise<boolean> {
    return this.#grid.reveal(row);
  }

  /** Opens the sub-tables of every row. */
  expandAllSubTables(): void {
    for (const each of this.#grid.getAll(SUB_TABLE)) each.expand();
  }

  /** Closes the sub-tables of every row. */
  collapseAllSubTables(): void {
    for (const each of this.#grid.getAll(SUB_TABLE)) each.collapse();
  }

  /** Opens or closes the sub-table with that id: in one row or, with no key, in all. */
  switchSubTable(id: string, rowKey?: unknown): void {
    const found = this.#grid.getAll(SUB_TABLE).find((each) => each.id === id);
    if (!found) throw new TypeError(`switchSubTable(): the table has no x-collapsible-sub-table with the id "${id}".`);
    found.switch(rowKey);
  }

  /** The filtered and sorted rows of all pages as CSV, with the columns on display. No cell of it runs as a formula. */
  async toCsv(options?: CsvOptions): Promise<string> {
    return (await exporter()).exportCsv(this.#grid, options);
  }

  /** Downloads the text that `toCsv()` returns as a file. */
  async downloadCsv(fileName?: string, options?: CsvOptions): Promise<void> {
    return (await exporter()).downloadCsv(this.#grid, fileName, options);
  }

  /** The same rows as an Excel workbook, with real numbers and dates in the columns' formats, and with groups and totals. */
  async toXlsx(): Promise<Blob> {
    return (await exporter()).exportXlsx(this.#grid);
  }

  /** Downloads the workbook that `toXlsx()` returns. If that takes a while, the user sees the progress and can cancel. */
  async downloadXlsx(fileName?: string): Promise<void> {
    return (await exporter()).downloadXlsx(this.#grid, fileName);
  }

  /** Moves the focus into the table. */
  override focus(options?: FocusOptions): void {
    const { scroller } = this.#grid.view;
    (scroller.querySelector<HTMLElement>('td[tabindex="0"]') ?? scroller).focus(options);
  }

  /** Takes the focus out of the table. */
  override blur(): void {
    this.querySelector<HTMLElement>(':focus')?.blur();
  }

  /** @internal */
  updateNow(): void {
    this.performUpdate();
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    return updateInTurn(this.#grid, () => super.scheduleUpdate());
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    const grid = this.#grid;
    if (changed.has('columnsOrder') && this.hasUpdated) grid.layout.order = undefined;
    if (this.isConnected) grid.prepare(changed);
    if (grid.loader.pending) return false;
    return !!grid.source.error || !grid.paging.postponesDraw();
  }

  protected override view(): unknown {
    return frame(this.#grid);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.isConnected) this.#grid.draw();
  }

  /** Also waits for a slow sort or filter, and for work that a feature has asked the table to wait for. */
  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      await Promise.all(this.#grid.pendingWork);
    } while (this.isUpdatePending || this.#grid.pendingWork.length);
    return true;
  }

  /** Runs `action` at once if the column exists. If the columns are still being loaded or built, it waits for them. */
  #withColumn(id: string, ability: 'sort' | 'filterField', action: () => void): void {
    const { source, paging, allColumns, loader } = this.#grid;
    if (this.#grid.column(id)?.[ability] && !loader.pending) return action();
    const retry = (): void => this.#withColumn(id, ability, action);
    if (this.isUpdatePending || this.#grid.hasPendingWork) return void this.updateComplete.then(retry);
    if (source.loading || paging.busy) return this.addEventListener('load', retry, { once: true });
    const able = allColumns.filter((column) => column[ability]).map((column) => column.id);
    throw new TypeError(
      `<${this.localName}> cannot ${ability === 'sort' ? 'sort' : 'filter'} by "${id}". Use one of: ${able.join(', ')}.`,
    );
  }

  #selection(mode?: 'many'): RowSelection {
    const selection = this.#grid.get(SELECTION);
    if (selection && (!mode || selection.selects === mode)) return selection;
    throw new TypeError(`<${this.localName}> needs an <x-${mode ? 'multiple' : 'single'}-row-selection> for that.`);
  }
}

// These are declared as properties, so that a value which a page set before the element was defined is not lost.
for (const name of ['filterCriteria', 'extraCriteria', 'state'])
  declare(DataTable.prototype, name, data, { attribute: false });

declare global {
  interface HTMLElementTagNameMap {
    'x-data-table': DataTable;
  }
}
