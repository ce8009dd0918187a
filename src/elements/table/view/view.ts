import { html, nothing, render } from 'lit';
import { createHolder, removeStaleClones } from '../../../core/dom/host-page.js';
import { slotted } from '../../../core/element/children.js';
import { setState } from '../../../core/element/element.js';
import { parts, styleParts } from '../../../core/styles/parts.js';
import type { ColumnWindow } from '../api/column-window.js';
import type { DrawnRow, GridColumn } from '../api/columns.js';
import type { ColumnWidthsApi, GridApi, ViewApi } from '../api/grid-api.js';
import type { DrawHooks } from '../api/grid-feature.js';
import { styleLightDom } from '../api/light-dom.js';
import { Body } from './body.js';
import { ColumnWidths } from './column-widths.js';
import type { Cursor } from './cursor.js';
import { listenToView } from './events.js';
import { head } from './head.js';
import { HeaderFocus } from './header-focus.js';
import { messageSection, statusOf } from './message.js';
import { fitToPaper } from './print.js';
import { RowFocus } from './row-focus.js';

/** Draws the `<table>`. It is in the light DOM, so that the page's CSS, forms and scripts reach its cells. */
export class View implements ViewApi {
  readonly element = createHolder('div', { slot: 'x-view' });
  readonly scroller = Object.assign(document.createElement('div'), { className: 'x-scroller', tabIndex: -1 });
  columnWindow?: ColumnWindow;

  readonly #widths: ColumnWidths;
  readonly #grid: GridApi;
  readonly #cursor: Cursor;
  readonly #body: Body;
  readonly #rowFocus: RowFocus;
  readonly #headerFocus: HeaderFocus;

  constructor(grid: GridApi, cursor: Cursor) {
    this.#grid = grid;
    this.#cursor = cursor;
    this.#body = new Body(grid);
    this.#rowFocus = new RowFocus(grid, this.element);
    this.#widths = new ColumnWidths(grid);
    this.element.append(this.scroller, this.offscreenRows);
    listenToView(grid, cursor, this.element);
    this.#headerFocus = new HeaderFocus(grid, this.element);
    styleLightDom(grid.table);
    fitToPaper(grid);
  }

  get tableElement(): HTMLTableElement | undefined {
    return (this.body.parentNode as HTMLTableElement | null) ?? undefined;
  }

  get body(): HTMLTableSectionElement {
    return this.#body.element;
  }

  get offscreenRows(): HTMLElement {
    return this.#body.offscreenRows;
  }

  get rows(): readonly DrawnRow[] {
    return this.#body.rows;
  }

  get columns(): readonly GridColumn[] {
    return (this.columnWindow ?? this.#grid).columns;
  }

  get widths(): ColumnWidthsApi {
    return this.columnWindow?.widths ?? this.#widths;
  }

  get pinnedRows(): readonly DrawnRow[] {
    return this.#body.pinnedRows;
  }

  rowOf(tr?: Node | null): DrawnRow | undefined {
    return this.#body.rowOf(tr);
  }

  rowAt(at: number): DrawnRow | undefined {
    const position = this.#grid.paging.start + at;
    return this.rows.find((row) => row.position === position);
  }

  keepingFocus(change: () => void): void {
    this.#rowFocus.keep(change);
  }

  discardEditedRows(test: (row: DrawnRow) => boolean): void {
    this.#body.discardEditedRows(test);
  }

  /** Makes the next drawing fill every cell again. */
  columnsChanged(): void {
    this.#body.contentVersion++;
    this.#widths.columnsChanged();
  }

  /** Puts the generated child into the table, or puts it back after a script has emptied the table. */
  mount(): void {
    const { table } = this.#grid;
    if (this.element.parentNode === table) return;
    removeStaleClones(table, '[slot=x-view]');
    this.keepingFocus(() => table.append(this.element));
  }

  draw(): void {
    this.keepingFocus(() => {
      this.mount();
      this.#showStatus();
      this.#drawTable();
      this.#drawRows(true);
      this.#headerFocus.update();
    });
  }

  drawRows(): void {
    this.#drawRows(false);
  }

  #drawRows(repaint: boolean): void {
    this.#body.draw(repaint);
    this.#cursor.afterDraw();
    for (const feature of this.#grid.featuresWith('afterDraw')) feature.afterDraw?.();
  }

  get #busy(): boolean {
    const { source, paging } = this.#grid;
    return source.loading || !!paging.busy;
  }

  #showStatus(): void {
    const { table, source } = this.#grid;
    const status = statusOf(this.#grid);
    setState(table, 'loading', this.#busy);
    setState(table, 'empty', status === 'empty');
    setState(table, 'error', status === 'error');
    // The author's child table stays on display until its rows have been taken over.
    this.element.hidden =
      !source.dataset && !source.remote && status !== 'error' && !!table.querySelector(':scope>table');
  }

  #drawTable(): void {
    const grid = this.#grid;
    const { table, paging, source } = grid;
    const aria: Partial<NonNullable<ReturnType<DrawHooks['describeGrid']>>> = {};
    // A table with groups or branches stays a treegrid, whatever the order of its features.
    for (const feature of grid.featuresWith('describeGrid'))
      Object.assign(aria, feature.describeGrid?.(), aria.role === 'treegrid' && { role: aria.role });
    this.#cursor.enabled = !!aria.role;
    styleParts(this.element, ['table-view', ...(table.applyDefaultStyle ? ['skinned'] : [])]);
    styleParts(this.body, [[table, 'body-section']]);

    const widths = this.widths.styles();
    const label = table.label ?? (slotted(table, 'caption')[0]?.textContent.trim() || source.markup?.caption);
    const footer = grid.featuresWith('footerSection').flatMap((feature) => feature.footerSection?.() ?? []);
    render(
      html`<table
        role=${aria.role ?? nothing}
        aria-label=${label || nothing}
        aria-multiselectable=${aria.multiselectable || nothing}
        aria-busy=${this.#busy || nothing}
        ${parts(['table', { style: widths.table }])}
      >
        <colgroup>
          ${widths.columns.map((width = 'auto') => html`<col ${parts([{ style: `width:${width}` }])} />`)}
        </colgroup>
        ${head(grid, !!aria.role)}${messageSection(grid)}${this.body}${footer}
      </table>`,
      this.scroller,
    );

    const element = this.tableElement!;
    this.#body.headerRowCount = element.tHead?.rows.length ?? 0;
    const rowCount = this.#body.headerRowCount + paging.window.count + (element.tFoot?.rows.length ?? 0);
    element.ariaRowCount = paging.count ? String(rowCount) : null;
  }
}
