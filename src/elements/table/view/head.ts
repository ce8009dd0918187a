import { html, nothing } from 'lit';
import { CONTROLS } from '../../../core/dom/dom.js';
import { slotted } from '../../../core/element/children.js';
import { parts } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import { partsOf } from '../api/cells.js';
import { cellList } from '../api/column-window.js';
import type { GridColumn } from '../api/columns.js';
import { facetOf } from '../api/facets.js';
import type { GridApi } from '../api/grid-api.js';
import { text } from '../api/text.js';

const SORT_ICONS = {
  ascending: 'M8 13V3M4 7l4-4 4 4',
  descending: 'M8 3v10M4 9l4 4 4-4',
  unsorted: 'M5 6l3-3 3 3M5 10l3 3 3-3',
};

function sortDirection({ sorting }: GridApi, { id }: GridColumn): 'ascending' | 'descending' | undefined {
  const key = sorting.keyFor(id);
  return key && (key.ascending ? 'ascending' : 'descending');
}

function sortIcon(grid: GridApi, column: GridColumn): unknown {
  const { table } = grid;
  const direction = sortDirection(grid, column);
  if (!direction) return icon(SORT_ICONS.unsorted);
  const authored = facetOf(table, `icon ${column.id}`, slotted(table, `sorted-${direction}-icon`));
  return authored ?? icon(SORT_ICONS[direction]);
}

/** Puts the header's content in a button that sorts. Content with controls of its own stands beside the button. */
function sortButton(grid: GridApi, column: GridColumn): unknown {
  const { table, sorting } = grid;
  const { id, header, label } = column;
  const rank = sorting.keys.findIndex(({ columnId }) => columnId === id) + 1;
  const beside =
    column.live || (header instanceof Element && !!header.querySelector(`${CONTROLS},x-select-all-checkbox`));
  const sort = ({ shiftKey }: MouseEvent): void =>
    sorting.sortBy(id, undefined, table.sortMode ? table.sortMode === 'single' : !shiftKey);
  return html`${beside ? header : nothing}<button
      type="button"
      class="x-sort"
      aria-label=${beside || !label ? text(table, 'table.sort-by', label || id) : nothing}
      @click=${sort}
      >${beside ? nothing : header}<span class="x-sort-icon" aria-hidden="true" data-rank=${sorting.keys.length > 1 && rank ? rank : nothing}
        >${sortIcon(grid, column)}</span
      ></button>`; // prettier-ignore
}

function headerCell(grid: GridApi, isGrid: boolean, column: GridColumn, rowSpan = 1): unknown {
  const { table } = grid;
  const ownParts = partsOf(grid, column, 'header');
  // A screen reader announces an empty header. So it gets the column's name as hidden text, or else is a plain cell.
  const empty = !column.header && !column.sort;
  const plainRole = isGrid ? 'gridcell' : 'cell';
  const title = empty ? html`<span class="x-unseen">${column.label}</span>` : column.header;
  return html`<th
    scope="col"
    role=${empty && !column.label ? plainRole : nothing}
    rowspan=${rowSpan > 1 ? rowSpan : nothing}
    data-column=${column.id}
    aria-sort=${(column.sort && sortDirection(grid, column)) ?? nothing}
    ${parts(column.sort ? [[table, 'sortable-header'], ...ownParts] : ownParts)}
  >${column.sort ? sortButton(grid, column) : title}${grid.featuresWith('headerExtra').flatMap((feature) => feature.headerExtra?.(column) ?? [])}</th>`; // prettier-ignore
}

function headerRows(grid: GridApi, isGrid: boolean): unknown {
  const { table } = grid;
  const { columns } = grid.view;
  if (!columns.some((column) => column.header || column.sort || column.groups.length)) return nothing;
  const cell = (column: GridColumn, rowSpan?: number): unknown => headerCell(grid, isGrid, column, rowSpan);
  const rows = grid
    .featuresWith('headerRows')
    .find((each) => each.headerRows)
    ?.headerRows?.(cell) ?? [cellList(grid, columns, (column) => cell(column))];
  return rows.map(
    (cells) =>
      html`<tr ${parts([[table, 'header-row']])}>
        ${cells}
      </tr>`,
  );
}

/** Returns the row below the headers, which holds the filters, if any column has content for it. */
function subHeaderRow(grid: GridApi): unknown {
  const { table } = grid;
  const { columns } = grid.view;
  const extras = columns.map((column) =>
    grid.featuresWith('subHeaderExtra').flatMap((feature) => feature.subHeaderExtra?.(column) ?? []),
  );
  if (!columns.some((column, at) => column.subHeader ?? extras[at]!.length)) return nothing;
  const cell = (column: GridColumn, at: number): unknown =>
    html`<td data-column=${column.id} ${parts(partsOf(grid, column, 'filter-cell'))}>
      ${extras[at]}${column.subHeader}
    </td>`;
  return html`<tr ${parts([[table, 'sub-header-row']])}>
    ${cellList(grid, columns, cell)}
  </tr>`;
}

/** @param isGrid - Whether the table is an ARIA grid. */
export const head = (grid: GridApi, isGrid: boolean): unknown =>
  html`<thead ${parts([[grid.table, 'header-section']])}>
    ${grid.featuresWith('sectionRows').flatMap((feature) => feature.sectionRows?.('header') ?? [])}
    ${headerRows(grid, isGrid)} ${subHeaderRow(grid)}
  </thead>`;
