import { html } from 'lit';
import { rootOf } from '../../../../core/dom/dom.js';
import { adopt } from '../../../../core/styles/styles.js';
import { lineStyles } from '../../api/line-styles.js';
import { parts } from '../../../../core/styles/parts.js';
import { partsOf } from '../../api/cells.js';
import { cellList } from '../../api/column-window.js';
import type { GridApi } from '../../api/grid-api.js';
import { groupParts, layOut, type HeadCell } from './group-layout.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { GridColumn } from '../../api/columns.js';

/** Draws the footers of the columns, below them those of the groups, and last the free rows. */
export class Footers implements GridFeature {
  constructor(private readonly grid: GridApi) {}

  footerSection(): unknown {
    const { grid } = this;
    const { table } = grid;
    const { columns } = grid.view;
    const line = (cells: unknown): unknown =>
      html`<tr ${parts([[table, 'footer-row']])}>
        ${cells}
      </tr>`;
    const extras = (column: GridColumn): unknown[] =>
      grid.featuresWith('footerExtra').flatMap((each) => each.footerExtra?.(column) ?? []);
    // A cell without content holds no white space either, so that `:empty` matches it.
    const own = (column: GridColumn): unknown =>
      html`<td data-column=${column.id} ${parts(partsOf(grid, column, 'footer'))}>${column.footer}${extras(column)}</td>`; // prettier-ignore
    const grouped = (cell: HeadCell): unknown =>
      cell.group
        ? html`<td .group=${cell.group.element} colspan=${cell.colSpan!} ${parts(groupParts(cell, 'footer'))}>
            ${cell.group.footer}
          </td>`
        : html`<td ${parts(partsOf(grid, cell.column, 'footer'))}></td>`;
    // The header of a column outside the groups spans several rows, but the footer needs a cell for it in each.
    const levels = layOut(columns).map((cells, level, all) => [
      ...cells,
      ...all
        .slice(0, level)
        .flat()
        .filter(({ group }) => !group),
    ]);
    const groupRows = levels.filter((cells) => cells.some(({ group }) => group?.footer)).reverse();
    const rows = [
      ...(columns.some((column) => column.footer || extras(column).length) ? [line(cellList(grid, columns, own))] : []),
      ...groupRows.map((cells) =>
        line(
          cellList(
            grid,
            cells.sort((a, b) => columns.indexOf(a.column) - columns.indexOf(b.column)),
            grouped,
          ),
        ),
      ),
      ...grid.featuresWith('sectionRows').flatMap((feature) => feature.sectionRows?.('footer') ?? []),
    ];
    if (!rows.length) return undefined;
    adopt(rootOf(table), lineStyles);
    return html`<tfoot ${parts([[table, 'footer-section']])}>
      ${rows}
    </tfoot>`;
  }
}
