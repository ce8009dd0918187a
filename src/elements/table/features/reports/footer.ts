import { css, html, nothing } from 'lit';
import type { ReportWindow } from '../../../../data/reports/outline.js';
import { withPivotCells } from '../../../../data/reports/pivot.js';
import type { Summaries } from '../../../../data/reports/report-query.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { styleLightDom } from '../../api/light-dom.js';
import { summaryIn, summaryText } from './labels.js';
import { text } from './text.js';

const styles = css`
  div:where(.x-table-view) {
    td:where(.x-footer:has(> .x-summary)):is(td) {
      vertical-align: bottom;
      white-space: normal;
    }
    span:where(.x-summary) {
      white-space: nowrap;
    }
  }
  div:where(.x-skinned) {
    span:where(.x-summary-name) {
      color: var(--x-muted-text-color);
      font-size: 0.85em;
      font-weight: normal;
    }
    :where([aria-busy] > tfoot) span:where(.x-summary) {
      opacity: 0.55;
      transition: opacity 0.15s 0.2s;
    }
  }
`;

/** Shows the grand totals in the columns' footers. */
export class SummaryFooter implements GridFeature {
  readonly #grid: GridApi;
  #totals?: Summaries;

  constructor(grid: GridApi) {
    this.#grid = grid;
    styleLightDom(grid.table, styles);
  }

  beforeDraw(): void {
    const { paging, source } = this.#grid;
    const { summaries, pivot, groupBy }: ReportWindow = paging.window;
    // A pivot without groups has its totals in its only row. After an error, they would be those of other rows.
    const isHidden = (pivot && !groupBy?.length) || source.error || !paging.dataCount;
    this.#totals = isHidden ? undefined : withPivotCells(summaries, pivot?.cells);
  }

  footerExtra(column: GridColumn): unknown {
    const grid = this.#grid;
    const { summary, footer, inPivot } = column;
    const total = summaryIn(this.#totals, column);
    if (total === undefined) return undefined;
    // The author's own footer takes the place of the function's name. A pivot has that name in its headers.
    const name = typeof summary === 'string' && !footer && !inPivot && text(grid.table, `report.${summary}`);
    return html`${name ? html`<span class="x-summary-name">${name}</span>` : nothing}
      <span class="x-summary">${summaryText(grid, column, total) || '–'}</span>`;
  }
}
