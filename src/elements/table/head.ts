import { html, nothing } from 'lit';
import { CONTROLS } from '../../core/dom/dom.js';
import { parts } from '../../core/styles/parts.js';
import { icon } from '../../core/styles/view.js';
import { partsOf } from './cells.js';
import type { Grid } from './grid.js';
import { text } from './text.js';
import type { GridColumn } from './types.js';

/** The header's content in a button that sorts. Content with controls of its own stands beside the button. */
function sortButton(grid: Grid, column: GridColumn): unknown {
  const { table, sorting } = grid;
  const { id, header, label } = column;
  const rank = sorting.keys.indexOf(sorting.of(column)!);
  const ascending = sorting.keys[rank]?.ascending;
  const own = grid.installed?.sortIcon(grid, id, ascending);
  const apart =
    column.live || (header instanceof Element && !!header.querySelector(`${CONTROLS},x-select-all-checkbox`));
  const sort = ({ shiftKey }: MouseEvent): void =>
    sorting.by(id, undefined, table.sortMode ? table.sortMode === 'single' : !shiftKey);
  const path = rank < 0 ? 'M5 6l3-3 3 3M5 10l3 3 3-3' : ascending ? 'M8 13V3M4 7l4-4 4 4' : 'M8 3v10M4 9l4 4 4-4';
  return html`${apart ? header : nothing}<button
      type="button"
      class="x-sort"
      aria-label=${apart || !label ? text(table, 'table.sort-by', label || id) : nothing}
      @click=${sort}
      >${apart ? nothing : header}<span class="x-sort-icon" aria-hidden="true" data-rank=${sorting.keys.length > 1 && rank >= 0 ? rank + 1 : nothing}
        >${own ?? icon(path)}</span
      ></button>`; // prettier-ignore
}

function headerCell(grid: Grid, column: GridColumn, rowSpan = 1): unknown {
  const { table, sorting, plugins } = grid;
  const key = column.sort && sorting.of(column);
  const own = partsOf(grid, column, 'header');
  // An empty header is read out as one, so it gets its column's name.
  const unnamed = !column.header && !column.sort;
  return html`<th
    scope="col"
    role=${unnamed && !column.label ? (grid.selection ? 'gridcell' : 'cell') : nothing}
    rowspan=${rowSpan > 1 ? rowSpan : nothing}
    data-column=${column.id}
    aria-sort=${key ? (key.ascending ? 'ascending' : 'descending') : nothing}
    ${parts(column.sort ? [[table, 'sortable-header'], ...own] : own)}
  >${column.sort ? sortButton(grid, column) : unnamed ? html`<span class="x-unseen">${column.label}</span>` : column.header}${plugins.map((plugin) => plugin.headerExtra?.(column))}</th>`; // prettier-ignore
}

export function head(grid: Grid): unknown {
  const { table, columns, filters, plugins } = grid;
  const titled = columns.some((column) => column.header || column.sort || column.groups.length);
  const filtered = columns.some((column) => column.subHeader ?? filters.shows(column));
  const filterCell = (column: GridColumn): unknown =>
    html`<td data-column=${column.id} ${parts(partsOf(grid, column, 'filter-cell'))}>
      ${filters.control(column)}${column.subHeader}
    </td>`;
  const own = (column: GridColumn, rowSpan?: number): unknown => headerCell(grid, column, rowSpan);
  const rows = plugins.find((plugin) => plugin.headerRows)?.headerRows?.(own) ?? [columns.map((column) => own(column))];
  return html`<thead ${parts([[table, 'header-section']])}>
    ${plugins.map((plugin) => plugin.sectionRows?.('header'))}
    ${
      titled
        ? rows.map(
            (cells) =>
              html`<tr ${parts([[table, 'header-row']])}>
                ${cells}
              </tr>`,
          )
        : nothing
    }
    ${
      filtered
        ? html`<tr ${parts([[table, 'sub-header-row']])}>
            ${columns.map(filterCell)}
          </tr>`
        : nothing
    }
  </thead>`;
}
