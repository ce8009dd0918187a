import { css, html, nothing, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ancestry } from '../../core/dom/dom.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { pageButton, paged, pagerStyles, pagerText, type Paged, type Step } from '../../core/element/pager.js';
import { followStructure } from '../../core/element/placement.js';
import { languageOf, translator } from '../../core/i18n/messages.js';
import { part } from '../../core/styles/parts.js';
import { findById } from '../../core/template/scope.js';

const own = translator({
  'pager.fast-rewind': 'Several pages back',
  'pager.fast-forward': 'Several pages on',
  'pager.numbered': 'Page {0}',
});

const FAST = { 'fast-rewind': 'M7.5 4l-4 4 4 4M12.5 4l-4 4 4 4', 'fast-forward': 'm8.5 4 4 4-4 4M3.5 4l4 4-4 4' };

const CONTROLS = ['show', 'hide', 'auto'] as const;
type Controls = (typeof CONTROLS)[number];

/**
 * Numbered page buttons for a table, a list, a repeat or a data grid.
 *
 * @slot first - The content of the button for the first page.
 * @slot fast-rewind - The content of the button that goes `fast-step` pages back.
 * @slot previous - The content of the button for the previous page.
 * @slot next - The content of the button for the next page.
 * @slot fast-forward - The content of the button that goes `fast-step` pages on.
 * @slot last - The content of the button for the last page.
 * @slot first-disabled - The content of the first of these while it leads nowhere. The others have such a slot too.
 * @fires {CustomEvent<{ page: number }>} change - The scroller turned the page.
 * @csspart button - Each button. That of the present page is selected.
 */
export class DataScroller extends FacetryElement {
  static override tag = 'x-data-scroller';
  static override kind = 'widget' as const;
  static override misplaced = ':is(x-column,x-columns,x-column-group,x-row,template,script):not([slot])';
  static override parts = ['button'];
  static override events = ['change'];
  static override styles = css`
    ${pagerStyles}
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
  #widget?: Paged;

  /** The id of the widget to page. It is needed only if the scroller is outside that widget. */
  @attr.string() for?: string;

  /** The current page, counted from 1. */
  @attr.number({ min: 1, integer: true })
  get page(): number {
    return this.#wanted ?? (this.#widget?.table.pageIndex ?? 0) + 1;
  }

  set page(page: number) {
    this.#wanted = page;
  }

  /** The scroller's name for screen readers. Set it to tell two scrollers of one widget apart. */
  @attr.string() label?: string;

  /** The maximum number of page numbers to show. */
  @attr.number({ min: 1, integer: true }) maxPages = 10;

  /** The number of pages that the fast buttons move by. */
  @attr.number({ min: 1, integer: true }) fastStep = 1;

  /**
   * Shows or hides the buttons for the first and the last page. With `auto`, each is hidden while it would be disabled.
   */
  @attr.oneOf(CONTROLS) boundaryControls: Controls = 'show';

  /** Shows or hides the fast buttons in the same way. By default they are shown if `fast-step` is above 1. */
  @attr.oneOf(CONTROLS) fastControls?: Controls;

  /** Shows or hides the buttons for the previous and the next page in the same way. */
  @attr.oneOf(CONTROLS) stepControls: Controls = 'show';

  /** Whether to show the scroller when all rows fit on one page. */
  @attr.boolean() renderIfSinglePage = true;

  /** With `full`, the last page starts early enough to be as long as the others. */
  @attr.oneOf(['short', 'full']) lastPageMode: 'short' | 'full' = 'short';

  /** @internal */
  readonly pages = true;

  constructor() {
    super();
    followStructure(
      this,
      () => this.#find(),
      (found) => this.#attachTo(found),
    );
  }

  /** Turns to the first page. */
  first(): void {
    this.#go(0);
  }

  /** Turns to the last page. */
  last(): void {
    this.#go(Infinity);
  }

  /** Turns to the next page. */
  next(): void {
    this.switchToPage(this.page + 1);
  }

  /** Turns to the previous page. */
  previous(): void {
    this.switchToPage(this.page - 1);
  }

  /** Moves forward by `fast-step` pages. */
  fastForward(): void {
    this.switchToPage(this.page + this.fastStep);
  }

  /** Moves back by `fast-step` pages. */
  fastRewind(): void {
    this.switchToPage(this.page - this.fastStep);
  }

  /** Turns to a page, counted from 1. If there is no such page, it loopItems to the nearest one. */
  switchToPage(page: number): void {
    if (Number.isNaN(Number(page))) throw new TypeError(`switchToPage(): "${page}" is not a number.`);
    this.#go(Math.trunc(page) - 1);
  }

  /** @internal */
  beforeRead(): void {
    if (this.#wanted && this.#widget) this.#widget.table.pageIndex = this.#wanted - 1;
    this.#wanted = undefined;
  }

  /** @internal */
  beforeDraw(): void {
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.isConnected) this.#attachTo(this.#find());
    if (changed.has('page') || changed.has('lastPageMode')) this.#widget?.invalidate();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    setState(this, 'idle', this.#idle);
  }

  #find(): Paged | undefined {
    const start = this.for ? findById(this, this.for) : this.parentNode;
    return paged.get(ancestry(start).find((node) => paged.has(node))!);
  }

  #attachTo(widget?: Paged): void {
    if (widget === this.#widget) return;
    this.#widget?.removePager(this);
    this.#widget = widget;
    widget?.addPager(this);
    this.requestUpdate();
  }

  get #idle(): boolean {
    return !this.#widget || (this.#widget.table.pageCount < 2 && !this.renderIfSinglePage);
  }

  #go(index: number): void {
    const old = this.page;
    this.#wanted = undefined;
    this.#widget?.paging.go(index);
    if (this.page !== old) this.emit('change', { detail: { page: this.page } });
  }

  protected override view(): unknown {
    const widget = this.#widget;
    if (!widget || this.#idle) return nothing;
    const { page, fastStep, boundaryControls, stepControls, fastControls = fastStep > 1 ? 'show' : 'hide' } = this;
    const { pageCount } = widget.table;
    const length = Math.min(this.maxPages, pageCount);
    const start = Math.max(Math.min(page - Math.floor(length / 2), pageCount - length + 1), 1);
    const step = (name: Step, by: number, controls: Controls): unknown =>
      controls === 'hide' ? nothing : pageButton(this, widget, name, by, controls === 'auto');
    const fast = (name: keyof typeof FAST, by: number): unknown =>
      fastControls === 'hide'
        ? nothing
        : pageButton(this, widget, name, by, fastControls === 'auto', own(this, `pager.${name}`), FAST[name]);
    const numbered = (number: number): unknown =>
      html`<button
        class="number"
        aria-label=${own(this, 'pager.numbered', number)}
        aria-current=${number === page ? 'page' : nothing}
        ${part(this, 'button', { selected: number === page })}
        @click=${() => this.#go(number - 1)}
      >
        ${number.toLocaleString(languageOf(this))}
      </button>`;
    return html`<nav
      aria-label=${this.label ?? [pagerText(this, 'pager.label'), widget.table.label].filter(Boolean).join(': ')}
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
