import { html, nothing, render } from 'lit';
import { slotted } from '../../core/children.js';
import { setState } from '../../core/element.js';
import { lazy } from '../../core/lazy.js';
import { part, parts, styleParts } from '../../core/parts.js';
import { markGenerated } from '../../core/rerender.js';
import { adopt } from '../../core/styles.js';
import { rootOf } from '../../core/tree.js';
import { slot } from '../../core/view.js';
import { define } from '../define.js';
import { toLength } from './column-base.js';
import { FacetCopies } from './facets.js';
import { hearEvents } from './grid-events.js';
import type { Grid } from './grid.js';
import { foot, head } from './head.js';
import { tableStyles } from './styles.js';
import { LINES } from './table-attributes.js';
import { text } from './text.js';

const paginator = lazy(() => import('./paginator.js').then(({ DataTablePaginator }) => (define(DataTablePaginator), true)));
const columnMenu = lazy(() => import('./column-menu-button.js'));

const div = (className: string): HTMLDivElement => Object.assign(document.createElement('div'), { className });

/** Draws all of a table but its rows: the frame in the shadow root, and the `<table>` in the light DOM. */
export class View {
  /** The one generated child. */
  readonly element = markGenerated(Object.assign(div(''), { slot: 'x-view' }));
  readonly scroller = Object.assign(div('x-scroller'), { tabIndex: -1 });
  readonly copies: FacetCopies;
  headerRows = 0;

  readonly #grid: Grid;

  constructor(grid: Grid) {
    this.#grid = grid;
    this.copies = new FacetCopies(grid.table);
    this.element.append(this.scroller, grid.body.parking);
    hearEvents(grid, this.element);
  }

  get columnElements(): Element[] {
    return [...this.scroller.querySelectorAll(':scope>table>colgroup>col')];
  }

  /** The content of the shadow root. */
  frame(): unknown {
    const { table, paging, plugins } = this.#grid;
    const bar = (name: string): unknown =>
      slotted(table, name).some((child) => !child.matches('x-column-group')) ? html`<div class=${name} ${part(table, `common-${name}-row`)}><slot name=${name}></slot></div>` : nothing;
    const message = this.#slottedMessage();
    const pagers = plugins.filter((plugin) => 'pages' in plugin && (plugin as unknown as Node).getRootNode() !== table.shadowRoot);
    const busy = this.#state === 'loading' || paging.busy;
    return html`<slot name="above"></slot><slot name="caption"></slot>
      <div class="frame" ${parts([table.applyDefaultStyle ? 'frame' : 'bare', { style: this.#variables() }], {}, true)}>
        ${bar('header')}<slot name="x-view"></slot>
        ${message ? html`<div class="message" ${part(table, 'no-data-row')}>${slot(message)}</div>` : nothing}${bar('footer')}
      </div>
      ${table.pageSize && !pagers.length && paginator(table) ? html`<x-data-table-paginator part="paginator"></x-data-table-paginator>` : nothing}
      <slot name="below"></slot>${slot('column-menu')}<slot></slot>
      <div role="status">${busy ? text(table, 'table.loading') : paging.query.filter.criteria.length ? text(table, 'table.row-count', paging.count) : ''}</div>`;
  }

  /** Puts the generated child into the table, or back after a script has emptied it. */
  mount(): void {
    const { table } = this.#grid;
    if (this.element.parentNode === table) return;
    // A copy of the page, as Turbo keeps for Back, holds a dead view.
    table.querySelector(':scope>[slot=x-view]')?.remove();
    table.append(this.element);
  }

  draw(): void {
    const grid = this.#grid;
    const { table, body, layout, paging, source, selection, plugins } = grid;
    this.mount();
    setState(table, 'scrolling', plugins.some((plugin) => Reflect.get(plugin, 'vertical')));
    adopt(rootOf(table), tableStyles);
    layout.sync();
    if (slotted(table, 'column-menu').length) columnMenu(table)?.addMenuButtons(grid);

    const state = this.#state;
    const busy = source.loading || !!paging.busy;
    for (const name of ['loading', 'empty', 'error']) setState(table, name, name === 'loading' ? busy : name === state);
    setState(table, 'adopted', !!source.childTable?.adopted);
    styleParts(this.element, ['table-view', ...(table.applyDefaultStyle ? ['skinned'] : [])]);
    styleParts(body.element, [[table, 'body-section']]);
    // The child table shows until its rows are taken over.
    this.element.hidden = !!table.querySelector(':scope>table') && !source.dataset && !source.remote && state !== 'error';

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
        <colgroup>${widths.columns.map((style) => html`<col ${parts([{ style }])} />`)}</colgroup>
        ${head(grid)}${this.#message()}${body.element}${foot(grid)}
      </table>`,
      this.scroller,
    );
    const element = this.scroller.querySelector('table')!;
    this.headerRows = element.tHead?.rows.length ?? 0;
    element.ariaRowCount = paging.count ? String(this.headerRows + paging.window.count + (element.tFoot?.rows.length ?? 0)) : null;
  }

  get #state(): 'error' | 'loading' | 'empty' | undefined {
    const { source, paging } = this.#grid;
    if (source.error) return 'error';
    return paging.length ? undefined : source.loading || paging.busy ? 'loading' : 'empty';
  }

  /** Whether there would be rows but for the filters. */
  get #filteredOut(): boolean {
    const { paging, source } = this.#grid;
    return !!paging.query.filter.criteria.length && (!!source.remote || !!source.sample.length);
  }

  /** The slot in which the author says that there are no rows, if that is to be said. */
  #slottedMessage(): string | undefined {
    const { table } = this.#grid;
    const names = [...(this.#filteredOut ? ['no-filter-data-message'] : []), 'no-data-message', 'no-data'];
    return this.#state === 'empty' && table.noDataMessageAllowed ? names.find((name) => slotted(table, name).length) : undefined;
  }

  #message(): unknown {
    const { table, source, columns } = this.#grid;
    const state = this.#state;
    if (!state || (state === 'empty' && (!table.noDataMessageAllowed || this.#slottedMessage()))) return nothing;
    const action = (key: 'table.retry' | 'table.clear-filters', run: () => void): unknown =>
      html`<button type="button" class="x-button" @click=${run}>${text(table, key)}</button>`;
    const content =
      state === 'error'
        ? html`<div role="alert"><strong>${text(table, 'table.load-failed')}</strong> ${source.error}</div>${action('table.retry', () => table.refresh())}`
        : state === 'loading'
          ? html`<div class="x-spinner"></div>${text(table, 'table.loading')}`
          : this.#filteredOut
            ? html`<div>${table.noDataLabel ?? text(table, 'table.no-match')}</div>${action('table.clear-filters', () => table.clearFiltering())}`
            : (table.noDataLabel ?? text(table, 'table.no-data'));
    return html`<tbody>
      <tr ${parts([state === 'empty' ? [table, 'no-data-row'] : `${state}-row`])}>
        <td colspan=${columns.length || 1}><div class="x-message">${content}</div></td>
      </tr>
    </tbody>`;
  }

  /** The grid lines and the row height as custom properties. A list gives the lines of ever larger groups. */
  #variables(): string {
    const { table } = this.#grid;
    const lines = LINES.map((name) => {
      const levels = table[name]?.split(/,(?![^(]*\))/) ?? [];
      // `initial` keeps a table inside another from taking on its lines.
      return [0, 1, 2].map((level) => `--_${name}${level}:${levels[level] ?? levels.at(-1) ?? 'initial'};`).join('');
    });
    return `${lines.join('')}--_rowHeight:${toLength(table.rowHeight) ?? 'auto'}`;
  }
}
