import { css, type ReactiveControllerHost } from 'lit';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { sameList } from '../../../shared/same-list.js';
import { headerStacks } from '../../api/cells.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';

export const trackStyles = css`
  div:where(.x-skinned) tr:where(.x-sub-table-row) > td {
    padding: calc(0.3 * var(--x-spacing)) var(--x-spacing) var(--x-spacing);
    padding-inline-start: calc(2.6 * var(--x-spacing));
  }
  :where(.x-table:has(> tbody > .x-aligned)) > thead th {
    min-width: 5em;
  }
  /* The first column also holds the indent. */
  :where(.x-table:has(> tbody > .x-aligned)) > thead > :where(:first-child) > th:where(:first-child) {
    min-width: 9em;
  }
  div:where(.x-table-view) tr:where(.x-sub-table-row.x-aligned) > td {
    padding: 0;
    & > x-data-table {
      /* The outer table decides the widths, and scrolls rather than let them become useless. */
      contain: inline-size;
      min-width: calc(var(--_tracks) * 7em);
      gap: 0;
    }
    & > x-data-table > * > * > table {
      table-layout: fixed;
    }
    & > x-data-table tr:where(:not(.x-sub-table-row)) > :where(:first-child) {
      padding-inline-start: calc(var(--x-control-height) + 0.45 * var(--x-spacing));
    }
    & > x-data-table::part(frame) {
      border-width: 1px 0 0;
      border-color: var(--x-table-border-color);
      border-radius: 0;
    }
    & > x-data-table::part(paginator),
    & > x-data-table > :where([slot='above'], [slot='below'], [slot='caption']) {
      padding: var(--x-table-cell-padding);
    }
  }
`;

/** Returns the cells that cover each track of a table: those of the header, and those of the first row. */
function stacksOf({ view }: GridApi): HTMLTableCellElement[][] {
  const head = view.tableElement?.tHead;
  const first = view.rows[0]?.trs.filter((tr) => tr.matches('.x-body-row')) ?? [];
  return headerStacks([...(head?.rows ?? []), ...first]);
}

/**
 * Measures a table's tracks, which are its columns as the browser lays them out. A cell that spans several makes more
 * tracks than there are column tags. The widths become custom properties of the body, which a sub-table with as many
 * columns uses.
 */
export class ColumnTracks {
  count = 0;

  readonly #observer = new ResizeObserver(() => this.#measure());
  readonly #subTables = new Set<GridApi>();
  #grid?: GridApi;
  /** The cell that is measured for each track. It is the one that spans the fewest tracks. */
  #cells: HTMLTableCellElement[] = [];

  constructor(host: ReactiveControllerHost) {
    whileConnected(host, () => () => {
      this.#observer.disconnect();
      this.#cells = [];
    });
  }

  /** Finds the outer table's tracks again. Call it after each drawing. */
  update(grid: GridApi): void {
    this.#grid = grid;
    const cells = stacksOf(grid).map((stack) =>
      stack.reduce((best, cell) => (cell.colSpan < best.colSpan ? cell : best)),
    );
    for (const inner of this.#subTables) {
      if (!inner.table.isConnected) this.#subTables.delete(inner);
      else if (cells.length !== this.count) inner.invalidate('layout');
    }
    this.count = cells.length;
    if (sameList(cells, this.#cells)) return;
    this.#cells = cells;
    this.#observer.disconnect();
    for (const cell of cells) this.#observer.observe(cell);
    grid.view.body.style.setProperty('--_tracks', String(this.count));
  }

  /** Makes a sub-table use the outer table's widths whenever it has one plain column for each track. */
  align(inner: GridApi, tr: HTMLTableRowElement): void {
    const feature: GridFeature = {
      columnsBuilt: (columns) => {
        const plain = columns.every(({ spans }) => !spans);
        if (tr.classList.toggle('x-aligned', plain && columns.length === this.count))
          columns.forEach((column, at) => (column.width = `var(--_track${at})`));
      },
      beforeDraw: () => this.#subTables.add(inner),
    };
    inner.addFeature(feature, 'layout');
  }

  #measure(): void {
    const widths = this.#cells.map((cell) => cell.getBoundingClientRect().width / cell.colSpan);
    const total = widths.reduce((sum, width) => sum + width, 0);
    if (!total) return;
    widths.forEach((width, at) =>
      this.#grid?.view.body.style.setProperty(`--_track${at}`, `${(width / total) * 100}%`),
    );
  }
}
