import { arrange } from '../../../core/dom/arrange.js';
import { place } from '../../../core/dom/dom.js';
import { hasFocusWithin } from '../../../core/dom/focus-within.js';
import { markGenerated } from '../../../core/dom/rerender.js';
import { report } from '../../../core/element/report.js';
import { styleParts, type Part } from '../../../core/styles/parts.js';
import { bindScope, idPrefix, scopeAt } from '../../../core/template/scope.js';
import { Template } from '../../../core/template/template.js';
import { isDataRow, type RowEntry } from '../../../data/rows/row-model.js';
import { partsOf, rowVariablesOf } from '../api/cells.js';
import type { DrawnRow, GridColumn } from '../api/columns.js';
import type { GridApi } from '../api/grid-api.js';
import { VIEWPORT } from '../api/viewport.js';
import { drawCells } from './cells.js';

/** An entry leaves out the members that have their default. A recycled row must not keep those of its last entry. */
const ENTRY_DEFAULTS = {
  kind: 'data',
  level: 0,
  expanded: undefined,
  childCount: undefined,
  dataPosition: undefined,
  summaries: undefined,
} as const;

/** Whether a row's nodes hold nothing but text, so that they can serve another row without carrying state over. */
const isPlain = ({ tr, cells, edited }: DrawnRow): boolean =>
  !edited &&
  !hasFocusWithin(tr) &&
  [...cells.values()].every(({ lit, stamp, column }) => column.live || !(lit || stamp));

/** Draws the rows of a table. A row keeps its nodes while it is on screen, and afterwards too if it was edited. */
export class Body {
  readonly element = document.createElement('tbody');
  /** Edited rows wait here while they are off screen, so that their fields keep their values and stay in the form. */
  readonly offscreenRows = Object.assign(document.createElement('div'), { hidden: true });
  rows: DrawnRow[] = [];
  pinnedRows: DrawnRow[] = [];
  /** Goes up when the cells must be filled again although their rows are the same. */
  contentVersion = 0;
  /** The number of `<tr>` elements in the header, which `aria-rowindex` counts too. */
  headerRowCount = 0;

  readonly #grid: GridApi;
  readonly #rowsByElement = new WeakMap<Node, DrawnRow>();
  /** The rows that have nodes, on screen or off. A row's identity is its key or, in a child table, its own `<tr>`. */
  #rowsByIdentity = new Map<unknown, DrawnRow>();

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  rowOf(tr?: Node | null): DrawnRow | undefined {
    return tr ? this.#rowsByElement.get(tr) : undefined;
  }

  /** @param repaint - With false, only the range of rows has changed, so a row that stays in place is left alone. */
  draw(repaint: boolean): void {
    const grid = this.#grid;
    const { table, paging, source, store, columns } = grid;
    const viewport = grid.get(VIEWPORT);
    const columnParts = columns.map((column) => this.#partsOfCells(column));
    const ids = new Set(columns.flatMap(({ content }) => (content instanceof Template ? content.ids : [])));
    const parent = scopeAt(table);
    const rowVariables = rowVariablesOf(grid);
    const { start, ancestors = [] } = paging.window;
    const entries = [...ancestors, ...paging.window.entries];
    const keys = entries.map((entry) => grid.keyOf(entry));
    const recyclable = viewport ? this.#recyclableRows(keys) : [];
    const drawn = new Map<unknown, DrawnRow>();

    entries.forEach((entry, at) => {
      const key = keys[at]!;
      const authored = source.markup?.rowOf(entry.data);
      let identity: unknown = authored ?? key;
      if (drawn.has(identity)) {
        report(table, `two rows have the key "${key}". row-key must give each row its own.`);
        identity = `${key} ${entry.index}`;
      }
      const row = this.#rowsByIdentity.get(identity) ?? this.#recycle(recyclable) ?? this.#create(entry, authored);
      const position = ancestors[at]?.position ?? start + at - ancestors.length;
      const version = store?.versionOf(key) ?? 0;
      const refill =
        row.data !== entry.data ||
        row.summaries !== entry.summaries ||
        row.version !== version ||
        row.position !== position ||
        row.contentVersion !== this.contentVersion;
      drawn.set(identity, row);
      if (!refill && !repaint && row.tr.parentNode === this.element) return;

      const rowIndex = isDataRow(entry) ? (entry.dataPosition ?? position) : -1;
      const { contentVersion } = this;
      Object.assign(row, ENTRY_DEFAULTS, entry, { key, version, position, rowIndex, contentVersion });
      Object.assign(row.scope, {
        parent,
        ids,
        key,
        locale: grid.locale,
        row: entry.data,
        idPrefix: idPrefix(table, key),
      });
      row.scope.variables[table.var] = row.data;
      for (const [name, read] of rowVariables) row.scope.variables[name] = read(row);
      const oldTrs = row.trs;
      row.trs = drawCells(grid, row, columnParts, refill);
      this.#style(row);
      if (isDataRow(row))
        row.trs.push(...grid.featuresWith('rowAfter').flatMap((feature) => feature.rowAfter?.(row) ?? []));
      for (const tr of oldTrs) if (!row.trs.includes(tr)) tr.remove();
      for (const tr of row.trs) this.#rowsByElement.set(tr, row);
    });

    const rows = [...drawn.values()];
    this.pinnedRows = rows.slice(0, ancestors.length);
    this.rows = rows.slice(ancestors.length);
    this.#retireRows(drawn);
    const trs = rows.flatMap((row) => row.trs);
    arrange(this.element, viewport?.withSpacers(trs) ?? trs);
  }

  discardEditedRows(test: (row: DrawnRow) => boolean): void {
    for (const [identity, row] of this.#rowsByIdentity) {
      if (!row.edited || !test(row)) continue;
      this.#rowsByIdentity.delete(identity);
      this.#remove(row);
    }
  }

  #partsOfCells(column: GridColumn): Part[] {
    const grid = this.#grid;
    if (grid.sorting.keyFor(column.id)) return partsOf(grid, column, 'body');
    column.bodyParts ??= partsOf(grid, column, 'body');
    return column.bodyParts;
  }

  /** Returns the identities of the plain rows that are about to leave. Reusing their nodes saves styling new ones. */
  #recyclableRows(keys: readonly string[]): unknown[] {
    if (this.#grid.source.markup || this.#grid.featuresWith('rowAfter').length) return [];
    const staying = new Set<unknown>(keys);
    return [...this.#rowsByIdentity].filter(([key, row]) => !staying.has(key) && isPlain(row)).map(([key]) => key);
  }

  #recycle(recyclable: unknown[]): DrawnRow | undefined {
    const identity = recyclable.shift();
    const row = this.#rowsByIdentity.get(identity);
    if (!row) return undefined;
    this.#rowsByIdentity.delete(identity);
    row.contentVersion = undefined;
    return row;
  }

  #create(entry: RowEntry, authored?: HTMLTableRowElement): DrawnRow {
    const tr = authored ?? markGenerated(document.createElement('tr'));
    const unplaced = { key: '', version: 0, position: -1, rowIndex: -1, scope: { variables: {} } };
    const row: DrawnRow = { ...ENTRY_DEFAULTS, ...entry, ...unplaced, tr, trs: [], cells: new Map() };
    bindScope(tr, row.scope);
    return row;
  }

  /** Removes the rows that are no longer drawn, except for the edited ones, which move off screen. */
  #retireRows(drawn: Map<unknown, DrawnRow>): void {
    for (const [identity, row] of this.#rowsByIdentity) {
      if (drawn.has(identity)) continue;
      // A child table takes its rows back, so their fields stay in the form anyway.
      if (!row.edited || this.#grid.source.markup) {
        this.#remove(row);
        continue;
      }
      for (const tr of row.trs) if (tr.parentNode !== this.offscreenRows) place(this.offscreenRows, tr, null);
      drawn.set(identity, row);
    }
    this.#rowsByIdentity = drawn;
  }

  #remove(row: DrawnRow): void {
    const givenBack = this.#grid.source.markup?.release(row);
    for (const tr of row.trs) if (!givenBack || tr !== row.tr) tr.remove();
  }

  #style(row: DrawnRow): void {
    const grid = this.#grid;
    const { table, paging } = grid;
    const parts: Part[] = [[table, 'body-row']];
    // The original manuals count from 0, so the second row is the odd one.
    if ((row.position - paging.start) % 2) parts.push([table, 'body-odd-row']);
    for (const feature of grid.featuresWith('rowParts')) parts.push(...feature.rowParts!(row));
    let selected: boolean | undefined;
    for (const feature of grid.featuresWith('isRowSelected')) selected ??= feature.isRowSelected!(row);
    for (const tr of row.trs) {
      styleParts(tr, parts, { selected });
      tr.ariaSelected = selected === undefined ? null : String(selected);
      tr.ariaRowIndex = String(this.headerRowCount + row.position + 1);
    }
  }
}
