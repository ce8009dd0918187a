import { html, nothing, render } from 'lit';
import { dropDead, markGenerated } from '../../core/dom/rerender.js';
import { slotted } from '../../core/element/children.js';
import { setState } from '../../core/element/element.js';
import { lazy } from '../../core/element/lazy.js';
import { parts, styleParts } from '../../core/styles/parts.js';
import { spinner } from '../../core/styles/spinner.js';
import { define } from '../define.js';
import { hearEvents } from './grid-events.js';
import type { Grid } from './grid.js';
import { head } from './head.js';
import { styleLightDom } from './styles.js';
import { text } from './text.js';

const paginator = lazy(() =>
  import('./paginator.js').then(({ DataTablePaginator }) => (define(DataTablePaginator), true)),
);

const div = (className: string): HTMLDivElement => Object.assign(document.createElement('div'), { className });

/** Draws all of a table but its rows: the frame in the shadow root, and the `<table>` in the light DOM. */
export class View {
  /** The one generated child. */
  readonly element = markGenerated(Object.assign(div(''), { slot: 'x-view' }));
  readonly scroller = Object.assign(div('x-scroller'), { tabIndex: -1 });
  headerRows = 0;

  readonly #grid: Grid;

  constructor(grid: Grid) {
    this.#grid = grid;
    this.element.append(this.scroller, grid.body.parking);
    hearEvents(grid, this.element);
    styleLightDom(grid.table);
  }

  /** The extras, if a slot that only they draw is in use. */
  get extras(): ReturnType<Grid['extras']> {
    const used = this.#grid.table.querySelector(
      ':scope>[slot]:not([slot=above],[slot=below],[slot=caption],[slot=x-view])',
    );
    return used ? this.#grid.extras() : undefined;
  }

  /** The content of the shadow root. */
  frame(): unknown {
    const grid = this.#grid;
    const { table, paging, plugins } = grid;
    const extras = this.extras;
    const pagers = plugins.filter(
      (plugin) => 'pages' in plugin && (plugin as unknown as Node).getRootNode() !== table.shadowRoot,
    );
    const busy = this.state === 'loading' || paging.busy;
    return html`<slot name="above"></slot><slot name="caption"></slot>
      <div class="frame" part=${table.applyDefaultStyle ? 'frame' : nothing}>
        ${extras?.bar(grid, 'header')}<slot name="x-view"></slot
        >${extras?.slottedMessage(grid)}${extras?.bar(grid, 'footer')}
      </div>
      ${table.pageSize && !pagers.length && paginator(table) ? html`<x-data-table-paginator part="paginator"></x-data-table-paginator>` : nothing}
      <slot name="below"></slot><slot name="column-menu"></slot><slot name="columnMenu"></slot><slot></slot>
      <div role="status">
        ${busy ? text(table, 'table.loading') : paging.query.filter.criteria.length ? text(table, 'table.row-count', paging.count) : ''}
      </div>`;
  }

  /** Puts the generated child into the table, or back after a script has emptied it. */
  mount(): void {
    const { table } = this.#grid;
    if (this.element.parentNode === table) return;
    dropDead(table, '[slot=x-view]');
    table.append(this.element);
  }

  draw(): void {
    const grid = this.#grid;
    const { table, body, layout, paging, source, selection, plugins } = grid;
    this.mount();
    const state = this.state;
    const busy = source.loading || !!paging.busy;
    for (const name of ['loading', 'empty', 'error']) setState(table, name, name === 'loading' ? busy : name === state);
    styleParts(this.element, ['table-view', ...(table.applyDefaultStyle ? ['skinned'] : [])]);
    styleParts(body.element, [[table, 'body-section']]);
    // The child table shows until its rows are taken over.
    this.element.hidden =
      !!table.querySelector(':scope>table') && !source.dataset && !source.remote && state !== 'error';

    const widths = layout.styles();
    const label = table.label ?? (slotted(table, 'caption')[0]?.textContent.trim() || source.childTable?.caption);
    render(
      html`<table
        role=${selection ? 'grid' : nothing}
        aria-label=${label || nothing}
        aria-multiselectable=${selection?.selects === 'many' || nothing}
        aria-busy=${busy || nothing}
        ${parts(['table', { style: widths.table }])}
      >
        <colgroup>
          ${widths.columns.map((width = 'auto') => html`<col ${parts([{ style: `width:${width}` }])} />`)}
        </colgroup>
        ${head(grid)}${this.#message()}${body.element}${plugins.map((plugin) => plugin.footerSection?.())}
      </table>`,
      this.scroller,
    );
    const element = this.scroller.querySelector('table')!;
    this.headerRows = element.tHead?.rows.length ?? 0;
    element.ariaRowCount = paging.count
      ? String(this.headerRows + paging.window.count + (element.tFoot?.rows.length ?? 0))
      : null;
  }

  get state(): 'error' | 'loading' | 'empty' | undefined {
    const { source, paging } = this.#grid;
    if (source.error) return 'error';
    return paging.length ? undefined : source.loading || paging.busy || paging.held ? 'loading' : 'empty';
  }

  /** Whether there would be rows but for the filters. */
  get filteredOut(): boolean {
    const { paging, source } = this.#grid;
    return !!paging.query.filter.criteria.length && (!!source.remote || !!source.sample.length);
  }

  #message(): unknown {
    const { table, source, columns } = this.#grid;
    const state = this.state;
    if (!state || (state === 'empty' && (!table.noDataMessageAllowed || this.extras?.slottedMessage(this.#grid))))
      return nothing;
    const action = (key: 'table.retry' | 'table.clear-filters', run: () => void): unknown =>
      html`<button type="button" class="x-button" @click=${run}>${text(table, key)}</button>`;
    const content =
      state === 'error'
        ? html`<div role="alert"><strong>${text(table, 'table.load-failed')}</strong> ${source.error}</div>
            ${action('table.retry', () => table.refresh())}`
        : state === 'loading'
          ? html`${spinner()} ${text(table, 'table.loading')}`
          : this.filteredOut
            ? html`<div>${table.noDataLabel ?? text(table, 'table.no-match')}</div>
                ${action('table.clear-filters', () => table.clearFiltering())}`
            : (table.noDataLabel ?? text(table, 'table.no-data'));
    return html`<tbody>
      <tr ${parts([state === 'empty' ? [table, 'no-data-row'] : `${state}-row`])}>
        <td colspan=${columns.length || 1}><div class="x-message">${content}</div></td>
      </tr>
    </tbody>`;
  }
}
