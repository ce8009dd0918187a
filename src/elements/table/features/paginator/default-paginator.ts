import { html } from 'lit';
import { define } from '../../../define.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { DataTablePaginator } from './paginator.js';

/** Puts a paginator below a table that has pages, unless the author has given it another tag that turns them. */
export class DefaultPaginator implements GridFeature {
  constructor(private readonly grid: GridApi) {}

  belowFrame(): unknown {
    const { table, features } = this.grid;
    const isAuthored = (feature: GridFeature): boolean =>
      !!feature.pages && feature instanceof Node && feature.getRootNode() !== table.shadowRoot;
    if (!table.pageSize || features.some(isAuthored)) return undefined;
    if (!customElements.get(DataTablePaginator.tag)) define(DataTablePaginator);
    return html`<x-data-table-paginator part="paginator"></x-data-table-paginator>`;
  }
}
