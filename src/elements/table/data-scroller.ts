import { css, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { attr } from '../../core/attributes.js';
import { languageOf, translator } from '../../core/messages.js';
import { part } from '../../core/parts.js';
import { Pager, text, type Step } from './pager.js';

const own = translator({
  'pager.fast-rewind': 'Several pages back',
  'pager.fast-forward': 'Several pages on',
  'pager.numbered': 'Page {0}',
});

const FAST = { 'fast-rewind': 'M7.5 4l-4 4 4 4M12.5 4l-4 4 4 4', 'fast-forward': 'm8.5 4 4 4-4 4M3.5 4l4 4-4 4' };

const CONTROLS = ['show', 'hide', 'auto'] as const;
type Controls = (typeof CONTROLS)[number];

/**
 * Turns a table's pages by their numbers.
 *
 * @slot first - The content of the button for the first page.
 * @slot fast-rewind - The content of the button that goes `fast-step` pages back.
 * @slot previous - The content of the button for the previous page.
 * @slot next - The content of the button for the next page.
 * @slot fast-forward - The content of the button that goes `fast-step` pages on.
 * @slot last - The content of the button for the last page.
 * @slot first-disabled - The content of the first of these while it leads nowhere. The others have such a slot too.
 * @fires {CustomEvent<{ page: number }>} change - It turned the page.
 * @csspart button - Each button. That of the present page is selected.
 */
export class DataScroller extends Pager {
  static override tag = 'x-data-scroller';
  static override events = ['change'];
  static override styles = css`
    ${Pager.styles}
    nav {
      justify-content: center;
    }
    .number:not(:hover) {
      border-color: transparent;
      background: none;
    }
    button.number[aria-current] {
      border-color: var(--x-accent-color);
      background: var(--x-select-background-color);
      font-weight: 600;
      @media (forced-colors: active) {
        border-width: 3px;
      }
    }
  `;

  #wanted?: number;

  /** The page on display, from 1. */
  @attr.number({ min: 1, integer: true })
  get page(): number {
    return this.#wanted ?? (this.grid?.table.pageIndex ?? 0) + 1;
  }

  set page(page: number) {
    this.#wanted = page;
  }

  /** Its name for screen readers, which tells two of them for one table apart. */
  @attr.string() label?: string;

  /** The most page numbers to show. */
  @attr.number({ min: 1, integer: true }) maxPages = 10;

  /** The pages that the fast buttons go. */
  @attr.number({ min: 1, integer: true }) fastStep = 1;

  /** The buttons for the first and the last page. With `auto`, each is shown only where it leads somewhere. */
  @attr.oneOf(CONTROLS) boundaryControls: Controls = 'show';

  /** The fast buttons, likewise. Unless this is set, they are shown if `fast-step` is above 1. */
  @attr.oneOf(CONTROLS) fastControls?: Controls;

  /** The buttons for the previous and the next page, likewise. */
  @attr.oneOf(CONTROLS) stepControls: Controls = 'show';

  /** Whether to show it when all rows fit on one page. */
  @attr.boolean() renderIfSinglePage = true;

  /** With `full`, the last page starts early enough to be as long as the others. */
  @attr.oneOf(['short', 'full']) lastPageMode: 'short' | 'full' = 'short';

  /** Turns to the first page. */
  first(): void {
    this.go(0);
  }

  /** Turns to the last page. */
  last(): void {
    this.go(Infinity);
  }

  /** Turns to the next page. */
  next(): void {
    this.switchToPage(this.page + 1);
  }

  /** Turns to the previous page. */
  previous(): void {
    this.switchToPage(this.page - 1);
  }

  /** Goes `fast-step` pages on. */
  fastForward(): void {
    this.switchToPage(this.page + this.fastStep);
  }

  /** Goes `fast-step` pages back. */
  fastRewind(): void {
    this.switchToPage(this.page - this.fastStep);
  }

  /** Turns to a page, counted from 1, or to the nearest that there is. */
  switchToPage(page: number): void {
    if (Number.isNaN(Number(page))) throw new TypeError(`switchToPage(): "${page}" is not a number.`);
    this.go(Math.trunc(page) - 1);
  }

  /** @internal */
  beforeRead(): void {
    if (this.#wanted && this.grid) this.grid.table.pageIndex = this.#wanted - 1;
    this.#wanted = undefined;
  }

  protected get idle(): boolean {
    return !this.grid || (this.grid.paging.pageCount < 2 && !this.renderIfSinglePage);
  }

  protected override go(index: number): void {
    const old = this.page;
    this.#wanted = undefined;
    super.go(index);
    if (this.page !== old) this.emit('change', { detail: { page: this.page } });
  }

  protected override view(): unknown {
    if (!this.grid || this.idle) return nothing;
    const { page, fastStep, boundaryControls, stepControls, fastControls = fastStep > 1 ? 'show' : 'hide' } = this;
    const { pageCount } = this.grid.paging;
    const length = Math.min(this.maxPages, pageCount);
    const start = Math.max(Math.min(page - Math.floor(length / 2), pageCount - length + 1), 1);
    const step = (name: Step, by: number, controls: Controls): unknown =>
      controls === 'hide' ? nothing : this.stepButton(name, by, controls === 'auto');
    const fast = (name: keyof typeof FAST, by: number): unknown =>
      fastControls === 'hide'
        ? nothing
        : this.button(name, by, fastControls === 'auto', own(this, `pager.${name}`), FAST[name]);
    const numbered = (number: number): unknown =>
      html`<button
        class="number"
        aria-label=${own(this, 'pager.numbered', number)}
        aria-current=${number === page ? 'page' : nothing}
        ${part(this, 'button', { selected: number === page })}
        @click=${() => this.go(number - 1)}
      >
        ${number.toLocaleString(languageOf(this))}
      </button>`;
    return html`<nav
      aria-label=${this.label ?? [text(this, 'pager.label'), this.grid.table.label].filter(Boolean).join(': ')}
    >
      ${step('first', -Infinity, boundaryControls)}${fast('fast-rewind', -fastStep)}${step('previous', -1, stepControls)}
      ${repeat(
        Array.from({ length }, (_, at) => start + at),
        (number) => number,
        numbered,
      )}
      ${step('next', 1, stepControls)}${fast('fast-forward', fastStep)}${step('last', Infinity, boundaryControls)}
    </nav>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-data-scroller': DataScroller;
  }
}
