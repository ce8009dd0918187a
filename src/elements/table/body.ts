import { arrange, CONTROLS, place, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { markGenerated } from '../../core/dom/rerender.js';
import { report } from '../../core/element/report.js';
import { styleParts, type Part } from '../../core/styles/parts.js';
import { bindScope, idPrefix, scopeAt } from '../../core/template/scope.js';
import { Template } from '../../core/template/template.js';
import type { RowEntry } from '../../data/rows/row-model.js';
import { drawCells, partsOf } from './cells.js';
import type { Grid } from './grid.js';
import type { DrawnRow } from './types.js';

/** Draws the rows of a table. Each keeps its nodes for as long as it is on screen, and after that if it was edited. */
export class Body {
  readonly element = document.createElement('tbody');
  /** Holds the edited rows that are off screen, so that their fields keep their values and stay in the form. */
  readonly parking = Object.assign(document.createElement('div'), { hidden: true });
  rows: DrawnRow[] = [];

  readonly #grid: Grid;
  readonly #byElement = new WeakMap<Node, DrawnRow>();
  /** The rows that have nodes, drawn or parked. By key or, for a child table, by the author's `<tr>`. */
  known = new Map<unknown, DrawnRow>();

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** The row that a `<tr>` belongs to. */
  rowOf(tr?: Node | null): DrawnRow | undefined {
    return tr ? this.#byElement.get(tr) : undefined;
  }

  draw(repaint: boolean): void {
    const grid = this.#grid;
    const { table, paging, source, columns, plugins } = grid;
    const shared = columns.map((column) =>
      grid.sorting.of(column) ? partsOf(grid, column, 'body') : (column.bodyParts ??= partsOf(grid, column, 'body')),
    );
    const ids = new Set(columns.flatMap(({ content }) => (content instanceof Template ? content.ids : [])));
    const parent = scopeAt(table);
    const drawn = new Map<unknown, DrawnRow>();

    const keys = paging.window.entries.map((entry) => grid.keyOf(entry));
    const reuse = paging.viewport?.recycler(this.known, keys);

    paging.window.entries.forEach((entry, at) => {
      const key = keys[at]!;
      const own = source.childTable?.rowOf(entry.data);
      let identity: unknown = own ?? key;
      if (drawn.has(identity)) {
        report(table, `two rows have the key "${key}". row-key must give each row its own.`);
        identity = `${key} ${entry.index}`;
      }
      const row = this.known.get(identity) ?? reuse?.() ?? this.#create(entry, own);
      const position = paging.window.start + at;
      const stale = row.data !== entry.data || row.version !== grid.contentVersion;
      const moved = row.position !== position;
      drawn.set(identity, row);
      if (!stale && !moved && !repaint && row.tr.parentNode === this.element) return;
      Object.assign(row, entry, { key, position, version: grid.contentVersion });
      Object.assign(row.scope, { parent, ids, key, row: entry.data, idPrefix: idPrefix(table, key) });
      this.#setVariables(row);
      const old = row.trs;
      row.trs = drawCells(grid, row, shared, stale || moved);
      this.#paint(row);
      row.trs.push(...plugins.flatMap((plugin) => plugin.rowAfter?.(row) ?? []));
      for (const tr of old) if (!row.trs.includes(tr)) tr.remove();
      for (const tr of row.trs) this.#byElement.set(tr, row);
    });

    this.rows = [...drawn.values()];
    for (const [identity, row] of this.known) {
      if (drawn.has(identity)) continue;
      if (row.edited && !source.childTable) {
        for (const tr of row.trs) if (tr.parentNode !== this.parking) place(this.parking, tr, null);
        drawn.set(identity, row);
      } else this.remove(row);
    }
    this.known = drawn;
    const trs = this.rows.flatMap((row) => row.trs);
    arrange(this.element, paging.viewport?.around(trs) ?? trs);
  }

  /** Runs `change`. If the row with the focus goes, the focus moves to the same place in the row that is there now. */
  keepingFocus(change: () => void): void {
    const focused = native(rootOf(this.element)).activeElement;
    const at = this.rows.findIndex(({ trs }) => trs.some((tr) => tr.contains(focused)));
    const old = this.rows[at];
    const [id, cell] = [...(old?.cells ?? [])].find(([, { td }]) => td.contains(focused)) ?? [];
    const inside = this.#grid.view.element.contains(focused);
    change();
    const now = native(rootOf(this.element)).activeElement;
    if (!inside || (now && now !== native(document).body && !native(now).closest('[hidden]'))) return;
    const td = this.rows[Math.min(at, this.rows.length - 1)]?.cells.get(id ?? '')?.td;
    const same = this.rows.includes(old!) && native(focused)?.isConnected ? (focused as HTMLElement) : undefined;
    // A field of another row is no place for what the user types next.
    const counterpart =
      cell?.td === focused
        ? td
        : td?.querySelector<HTMLElement>(`:is(${CONTROLS}):not(input,textarea,select,:state(field))`);
    (same ?? (this.#grid.paging.viewport?.scrolling ? undefined : counterpart) ?? this.#grid.view.scroller).focus({
      preventScroll: true,
    });
  }

  #create(entry: RowEntry, own?: HTMLTableRowElement): DrawnRow {
    const tr = own ?? markGenerated(document.createElement('tr'));
    const row: DrawnRow = { ...entry, key: '', position: -1, scope: { variables: {} }, tr, trs: [], cells: new Map() };
    bindScope(tr, row.scope);
    return row;
  }

  remove(row: DrawnRow): void {
    const adopted = this.#grid.source.childTable?.release(row);
    for (const tr of row.trs) if (!adopted || tr !== row.tr) tr.remove();
  }

  #setVariables(row: DrawnRow): void {
    const { table, plugins } = this.#grid;
    const {
      scope: { variables },
      data,
      key,
      position: index,
    } = row;
    for (const plugin of plugins) plugin.rowVariables?.(row);
    variables[table.var] = data;
    if (table.rowIndexVar) variables[table.rowIndexVar] = index;
    if (table.rowKeyVar) variables[table.rowKeyVar] = key;
  }

  #paint(row: DrawnRow): void {
    const { table, plugins, selection, paging, view } = this.#grid;
    const at = row.position - paging.start;
    const parts: Part[] = [
      [table, 'body-row'],
      // The manual counts from 0, so the second row is the odd one.
      ...(at % 2 ? [[table, 'body-odd-row'] as const] : []),
      ...plugins.flatMap((plugin) => plugin.rowParts?.(row) ?? []),
    ];
    const selected = selection?.choice.has(row.key);
    for (const tr of row.trs) {
      styleParts(tr, parts, { selected });
      tr.ariaSelected = selection ? String(selected) : null;
      tr.ariaRowIndex = String(view.headerRows + row.position + 1);
    }
  }
}
