import { css, html, nothing, type CSSResultGroup } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { slotted } from '../../core/element/children.js';
import { part, styleParts } from '../../core/styles/parts.js';
import { slot } from '../../core/styles/view.js';
import { container } from './outlet.js';
import { Repeat } from './repeat.js';
import type { Piece } from './row.js';
import { text } from './text.js';

/**
 * Lays out rows of data as a grid of cells. Screen readers present the grid as a list.
 *
 * @slot header - Above the cells.
 * @slot footer - Below the cells: the place for an `x-data-scroller`.
 * @slot no-data-message - In place of the cells, when there are no rows.
 * @slot no-data - The same as `no-data-message`.
 * @csspart header - The bar around the slot `header`.
 * @csspart footer - The bar around the slot `footer`.
 * @csspart grid-cell - Each cell, which is in the light DOM.
 */
export class DataGrid extends Repeat {
  static override tag = 'x-data-grid';
  static override parts = ['header', 'footer', 'grid-cell'];
  static override styles: CSSResultGroup = [
    Repeat.styles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: start;
        gap: calc(0.75 * var(--x-spacing));
      }
      .header {
        font-weight: 600;
      }
      .message {
        justify-content: center;
        padding-block: calc(2 * var(--x-spacing));
        text-align: center;
      }
      ::slotted(.x-rows) {
        display: grid;
        gap: inherit;
        grid-template-columns: var(--exact, repeat(auto-fill, minmax(min(14rem, 100%), 1fr)));
        overflow-wrap: break-word;
        @media (max-width: 30rem) {
          grid-template-columns: var(--at-most, minmax(0, 1fr));
        }
      }
      slot {
        gap: inherit;
      }
    `,
  ];

  /**
   * The number of cells in a line. A narrow screen may show fewer. By default there are as many as fit at 14 rem each.
   */
  @attr.number({ min: 1, integer: true }) columns?: number;

  /** The number of cells on a page. With 0, all cells are on one page. */
  @attr.number({ alias: 'elements rows', min: 0, integer: true }) override pageSize = 0;

  #cells?: HTMLElement;

  protected override box(): HTMLElement {
    if (this.#cells) return this.#cells;
    this.#cells = Object.assign(container(), { role: 'list' });
    return this.#cells;
  }

  protected override pieces(): Piece[] {
    return [{ tag: 'div', content: this.contentOf(this.renderer) }];
  }

  protected override drawn(): void {
    const { columns } = this;
    const { style } = Object.assign(this.box(), { ariaLabel: this.label ?? null });
    style.display = this.stamps.drawn.length ? '' : 'none';
    // `initial` keeps a nested grid from inheriting these properties. The least width is computed for one more column
    // than was asked for, which leaves room for the gaps.
    style.setProperty('--exact', columns ? `repeat(${columns}, minmax(0, 1fr))` : 'initial');
    const least = `max(min(9rem, 100%), 100% / ${(columns ?? 0) + 1} + 1px)`;
    style.setProperty('--at-most', columns ? `repeat(auto-fill, minmax(${least}, 1fr))` : 'initial');
    for (const cell of this.stamps.drawn.flatMap(({ boxes }) => boxes)) {
      cell.role = 'listitem';
      styleParts(cell, [[this, 'grid-cell']]);
    }
  }

  protected override view(): unknown {
    const bar = (name: string): unknown =>
      slotted(this, name).length ? html`<div class=${name} ${part(this, name)}>${slot(name)}</div>` : nothing;
    const empty = html`<div class="message">
      ${slot('no-data-message', slot('no-data', text(this, 'list.no-data')))}
    </div>`;
    return html`${bar('header')}<slot></slot>${this.isEmpty ? empty : this.message()}${bar('footer')}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-data-grid': DataGrid;
  }
}
