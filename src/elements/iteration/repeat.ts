import { css, html, nothing, type CSSResultGroup } from 'lit';
import { attr, callback } from '../../core/element/attributes.js';
import { setState } from '../../core/element/element.js';
import { paged, type Pager } from '../../core/element/pager.js';
import { locale } from '../../core/i18n/locale.js';
import { spinner, spinnerStyles } from '../../core/styles/spinner.js';
import { button } from '../../core/styles/styles.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import { iterationStatus } from '../../data/iteration-status.js';
import { clampPageIndex, pageCountOf, pagedRowCount, pageOfRow, pageRange } from '../../data/pages.js';
import { revealInvalid } from '../panels/reveal.js';
import { ReadsFile } from '../shared/file-attributes.js';
import { itemsOf, sameData } from './items.js';
import { MAX_ITERATIONS, tooMany } from './limits.js';
import { Loader } from './loader.js';
import { Loop } from './loop.js';
import type { ItemRenderer } from './public-types.js';
import type { LoopRow, Piece } from './row.js';
import type { Drawing } from './rows.js';
import { readSource } from './source.js';
import { text } from './text.js';

/**
 * Stamps its `<template>` for each row of data, one page at a time. It has no box of its own, so the rows take part in
 * the layout of its parent.
 *
 * @slot - An `x-data-scroller`, before or after the template.
 * @fires {CustomEvent<null>} load - The rows of `src` or of the JSON script are drawn.
 * @fires {CustomEvent<{ message: string }>} error - The rows could not be read.
 * @fires {CustomEvent<{ pageIndex: number, pageSize: number }>} page - The user turned the page.
 * @cssstate loading - The file at `src` is on its way.
 * @cssstate empty - There are no rows to show.
 * @cssstate error - The rows could not be read.
 */
export class Repeat extends ReadsFile(Loop) {
  static override tag = 'x-repeat';
  static override events = ['load', 'error', 'page'];
  static override styles: CSSResultGroup = [
    Loop.styles,
    spinnerStyles,
    css`
      .message,
      ::slotted(x-data-scroller) {
        grid-column: 1 / -1;
        width: 100%;
      }
      .message {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: calc(0.5 * var(--x-spacing)) calc(0.75 * var(--x-spacing));
        padding-block: calc(0.75 * var(--x-spacing));
        color: var(--x-muted-text-color);
        font-family: var(--x-general-family-font);
        font-size: var(--x-general-size-font);
        overflow-wrap: anywhere;
      }
      strong {
        display: block;
        color: var(--x-error-color);
        font-weight: 600;
      }
      button {
        ${button}
      }
    `,
  ];

  /** The rows: an array as a property, as JSON or as an expression. It is never changed. */
  @attr.data() value?: string | Iterable<unknown> | { rows: readonly unknown[] };

  /** The address of a JSON, JSON Lines, CSV or xlsx file. */
  @attr.string() src?: string;

  /** The locale that a CSV file was written in. It decides how ambiguous dates and numbers are read. */
  @attr.custom(locale) locale?: string;

  /** A name for the row's key in expressions. */
  @attr.string() rowKeyVar?: string;

  /** The name of a variable with `index`, `count`, `first`, `last`, `even`, `odd`, `begin`, `end` and `rowCount`. */
  @attr.string() iterationStatusVar?: string;

  /** The number of rows to skip. */
  @attr.number({ min: 0, integer: true }) first = 0;

  /** The number of rows on a page. With 0, all rows are on one page. */
  @attr.number({ alias: 'rows', min: 0, integer: true }) pageSize = 0;

  /** The current page, counted from 0. */
  @attr.number({ min: 0, integer: true }) pageIndex = 0;

  /**
   * The name of a list or a grid for screen readers. It also names the scroller, which is its only effect on a repeat.
   */
  @attr.string() label?: string;

  /** A function that renders a row instead of the template. It returns text, a node or a Lit template. */
  @callback() renderer?: ItemRenderer;

  readonly #loader = new Loader<unknown>(this);
  readonly #pagers = new Set<Pager>();
  #items: readonly unknown[] = [];

  constructor() {
    super();
    const invalidate = (): void => this.requestUpdate();
    paged.set(this, {
      table: this,
      paging: { go: (index) => this.#go(index) },
      addPager: (pager) => {
        this.#pagers.add(pager);
        invalidate();
      },
      removePager: (pager) => {
        this.#pagers.delete(pager);
        invalidate();
      },
      invalidate,
    });
    revealInvalid(this, (field) => this.#reveal(field));
  }

  /** The number of rows on all pages. */
  get rowCount(): number {
    return pagedRowCount(this, this.#items.length);
  }

  /** The number of pages, at least 1. */
  get pageCount(): number {
    return pageCountOf(this, this.#items.length);
  }

  /** Loads the rows again. The current rows stay until the new ones arrive. */
  override refresh(): void {
    this.#loader.forget();
    super.refresh();
  }

  protected pieces(): Piece[] {
    return [{ content: this.contentOf(this.renderer) }];
  }

  /** True if loading has ended without an error, and there are no rows. */
  protected get isEmpty(): boolean {
    return !this.rowCount && !this.#loader.loading && !this.#loader.error;
  }

  protected plan(): Drawing {
    const items = itemsOf(readSource(this, this.#loader, 'rows', dataOf(this, 'value', this.value)));
    this.#items = items;
    for (const pager of this.#pagers) pager.beforeRead?.();
    const { rowCount } = this;
    setState(this, 'empty', this.isEmpty);
    // The page index is not clamped until there are rows, because the requested page may exist once they have loaded.
    if (rowCount) this.pageIndex = clampPageIndex(this.pageIndex, this.pageCount);
    for (const pager of this.#pagers) pager.beforeDraw();
    const full = [...this.#pagers].some(({ lastPageMode }) => lastPageMode === 'full');
    const { start: begin, length } = pageRange(this, items.length, full);
    if (length > MAX_ITERATIONS) throw tooMany(length.toLocaleString('en'), 'Give it a smaller page-size.');
    const loopItems = items.slice(begin, begin + length).map((item, at) => {
      const index = begin + at;
      return { item, index, status: iterationStatus(index, begin, length, rowCount) };
    });
    const placeOf = this.#finder();
    const drawing = this.drawingOf(this.pieces(), loopItems, { status: this.iterationStatusVar, key: this.rowKeyVar });
    return { ...drawing, keeps: (row) => placeOf(row) >= this.first };
  }

  protected override view(): unknown {
    return html`<slot></slot>${this.message()}`;
  }

  /** Renders the message for loading the first rows, or for a failure. */
  protected message(): unknown {
    const { loading, error } = this.#loader;
    if (loading && !this.rowCount)
      return html`<div class="message" role="status">${spinner()}${text(this, 'list.loading')}</div>`;
    if (!error) return nothing;
    return html`<div class="message">
      <div role="alert"><strong>${text(this, 'list.load-failed')}</strong> ${error}</div>
      <button @click=${this.refresh}>${text(this, 'list.retry')}</button>
    </div>`;
  }

  #go(index: number): void {
    const pageIndex = clampPageIndex(index, this.pageCount);
    if (pageIndex === this.pageIndex) return;
    this.pageIndex = pageIndex;
    this.emit('page', { detail: { pageIndex, pageSize: this.pageSize } });
  }

  /**
   * Returns a function that finds a row's index in the data. The index is -1 if the row is gone or cannot be
   * identified.
   */
  #finder(): (row: LoopRow) => number {
    const items = this.#items;
    const keyOf = this.keyReader();
    let places: Map<string, number> | undefined;
    return ({ iteration: { key, item, index } }) => {
      if (!this.rowKey) return index < items.length && sameData(items[index], item) ? index : -1;
      // A row is usually at its old index, and then the other keys need not be computed.
      if (index < items.length && keyOf(items[index], index) === key) return index;
      places ??= new Map(items.map((each, at) => [keyOf(each, at), at]));
      return places.get(key) ?? -1;
    };
  }

  /**
   * Turns to the page of an invalid field. The browser cannot show its message at a hidden field, and would silently
   * refuse to submit.
   */
  #reveal(field: Element): void {
    const row = this.stamps.isOffscreen(field) && this.stamps.rowAt(field);
    if (!row) return;
    this.#go(pageOfRow(this, this.#finder()(row)));
    this.performUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-repeat': Repeat;
  }
}
