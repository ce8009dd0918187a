// What any feature needs whose columns have `groups`: the header's rows, the lines between groups, and their styles.
import { css, html, unsafeCSS } from 'lit';
import { parts } from '../../../../core/styles/parts.js';
import { cellList } from '../../api/column-window.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import { groupParts, layOut, type HeadCell } from './group-layout.js';

/** These styles build on `lineStyles`, so adopt them after those. */
export const groupStyles = css`
  div:where(.x-skinned) {
    th:where(.x-header.x-group) {
      border-bottom: var(--_multiHeaderSeparator0, var(--_line));
    }
    :where(.x-header-row:has(+ * > .x-group)) > th:where(.x-group) {
      border-bottom: var(--_multiHeaderSeparator1, var(--_line));
    }
    td:where(.x-footer.x-group) {
      border-top: var(--_multiFooterSeparator0, var(--_line));
    }
    :where(.x-footer-row:has(> .x-group) + *) > td:where(.x-group) {
      border-top: var(--_multiFooterSeparator1, var(--_line));
    }
    ${unsafeCSS(
      [1, 2]
        .map(
          (level) => `
    td:where(.x-cell.x-edge-${level}) { --_edge: var(--_verticalGridLines${level}, 1px solid var(--x-table-border-color)); }
    :is(th, td):where(.x-edge-${level}:is(.x-header, .x-filter-cell)) { --_edge: var(--_headerVertSeparator${level}, var(--_line)); }
    td:where(.x-footer.x-edge-${level}) { --_edge: var(--_footerVertSeparator${level}, var(--_line)); }`,
        )
        .join(''),
    )}
  }
`;

/** In a wide table the text has a box of its own, which stays in view. */
const groupHeader = ({ view }: GridApi, cell: HeadCell): unknown =>
  html`<th scope="colgroup" .group=${cell.group?.element} colspan=${cell.colSpan!} ${parts(groupParts(cell, 'header'))}>
    ${view.columnWindow ? html`<span>${cell.group?.header}</span>` : cell.group?.header}
  </th>`;

/** Returns the header's rows of cells, with each group above its columns. It implements the hook `headerRows`. */
export function groupHeaderRows(
  grid: GridApi,
  columnHeader: (column: GridColumn, rowSpan?: number) => unknown,
): unknown[][] {
  return layOut(grid.view.columns).map((cells) =>
    cellList(grid, cells, (cell) => (cell.group ? groupHeader(grid, cell) : columnHeader(cell.column, cell.rowSpan))),
  );
}

/** Marks the last column of each group, so that it gets the line for that level. A second call changes nothing. */
export function markGroupEdges(columns: readonly GridColumn[]): void {
  columns.forEach((column, at) => {
    const next = columns[at + 1];
    if (!next) return;
    const shared = column.groups.filter(({ element }, level) => next.groups[level]?.element === element).length;
    const level = Math.min(Math.max(column.groups.length, next.groups.length) - shared, 2);
    if (level && !column.parts.includes(`edge-${level}`)) column.parts = [...column.parts, `edge-${level}`];
  });
}
