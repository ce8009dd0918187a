import { css, html, nothing, type CSSResultGroup } from 'lit';
import { attr, callback } from '../../core/element/attributes.js';
import { setState } from '../../core/element/element.js';
import { paged, type PageTurner } from '../../core/element/pager.js';
import { locale } from '../../core/i18n/locale.js';
import { spinner, spinnerStyles } from '../../core/styles/spinner.js';
import { button } from '../../core/styles/styles.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import { iterationStatus } from '../../data/iteration-status.js';
import { revealInvalid } from '../panels/reveal.js';
import { itemsOf, sameData } from './items.js';
import { MAX_ROUNDS, tooMany } from './limits.js';
import { Loader } from './loader.js';
import { Loop } from './loop.js';
import type { ItemRenderer } from './public-types.js';
import type { LoopRow, Piece } from './row.js';
import type { Drawing } from './rows.js';
import { readSource } from './source.js';
import { text } from './text.js';

/**
 * Stamps its `<template>` for each row of some data, a page at a time. It draws no box, so the rows take part in the
 * layout of its parent.
 *
 * @slot - An `x-data-scroller`, before or after the template.
 * @fires {CustomEvent<null>} load - The rows of `src` or of the JSON script are drawn.
 * @fires {CustomEvent<{ message: string }>} error - They could not be read.
 * @fires {CustomEvent<{ pageIndex: number, pageSize: number }>} page - The user turned the page.
 * @cssstate loading - The file at `src` is on its way.
 * @cssstate empty - There are no rows to show.
 * @cssstate error - The rows could not be read.
 */
export class Repeat extends Loop {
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

  /** The address of a JSON, JSON Lines or CSV file. */
  @attr.string() src?: string;

  /** The locale that a CSV file was written in. It settles dates and numbers that can be read in two ways. */
  @attr.custom(locale) locale?: string;

  /** A name for the row's key in expressions. */
  @attr.string() rowKeyVar?: string;

  /** A name for `index`, `count`, `first`, `last`, `even`, `odd`, `begin`, `end` and `rowCount` in expressions. */
  @attr.string() iterationStatusVar?: string;

  /** The number of rows to skip. */
  @attr.number({ min: 0, integer: true }) first = 0;

  /** Rows on a page. With 0 there is one page. */
  @attr.number({ alias: 'rows', min: 0, integer: true }) pageSize = 0;

  /** The page on display, from 0. */
  @attr.number({ min: 0, integer: true }) pageIndex = 0;

  /** What screen readers call a list or a grid, and the scroller of any of the three. */
  @attr.string() label?: string;

  /** Draws a row in place of the template. It returns text, a node or a Lit template. */
  @callback() renderer?: ItemRenderer;

  readonly #loader = new Loader<unknown>(this);
  readonly #turners = new Set<PageTurner>();
  #items: readonly unknown[] = [];

  constructor() {
    super();
    const invalidate = (): void => this.requestUpdate();
    paged.set(this, {
      table: this,
      paging: { go: (index) => this.#go(index) },
      plug: (turner) => (this.#turners.add(turner), invalidate()),
      unplug: (turner) => (this.#turners.delete(turner), invalidate()),
      invalidate,
    });
    revealInvalid(this, (field) => this.#reveal(field));
  }

  /** The rows on all pages. */
  get rowCount(): number {
    return Math.max(this.#items.length - this.first, 0);
  }

  /** The number of pages, at least 1. */
  get pageCount(): number {
    return Math.ceil(this.rowCount / (this.pageSize || Infinity)) || 1;
  }

  /** Gets the rows again. Those that are there stay until the new ones arrive. */
  override refresh(): void {
    this.#loader.forget();
    super.refresh();
  }

  protected pieces(): Piece[] {
    return [{ content: this.contentOf(this.renderer) }];
  }

  /** Whether it is known to have no rows. */
  protected get isEmpty(): boolean {
    return !this.rowCount && !this.#loader.loading && !this.#loader.error;
  }

  protected plan(): Drawing {
    const items = (this.#items = itemsOf(readSource(this, this.#loader, 'rows', dataOf(this, 'value', this.value))));
    for (const turner of this.#turners) turner.beforeRead?.();
    const { rowCount, pageSize } = this;
    setState(this, 'empty', this.isEmpty);
    // Until there are rows, a page that was asked for may yet come to exist.
    if (rowCount) this.pageIndex = Math.min(this.pageIndex, this.pageCount - 1);
    for (const turner of this.#turners) turner.beforeDraw();
    const full = [...this.#turners].some(({ lastPageMode }) => lastPageMode === 'full');
    const begin = this.first + Math.min(this.pageIndex * pageSize, full ? Math.max(rowCount - pageSize, 0) : Infinity);
    const length = Math.max(Math.min(pageSize || Infinity, items.length - begin), 0);
    if (length > MAX_ROUNDS) throw tooMany(length.toLocaleString('en'), 'Give it a smaller page-size.');
    const turns = items.slice(begin, begin + length).map((item, at) => {
      const index = begin + at;
      return { item, index, status: iterationStatus(index, begin, length, rowCount) };
    });
    const placeOf = this.#finder();
    const drawing = this.drawingOf(this.pieces(), turns, { status: this.iterationStatusVar, key: this.rowKeyVar });
    return { ...drawing, keeps: (row) => placeOf(row) >= this.first };
  }

  protected override view(): unknown {
    return html`<slot></slot>${this.message()}`;
  }

  /** Says that the first rows are on their way, or that rows could not be had. */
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
    const pageIndex = Math.min(Math.max(index, 0), this.pageCount - 1);
    if (pageIndex === this.pageIndex) return;
    this.pageIndex = pageIndex;
    this.emit('page', { detail: { pageIndex, pageSize: this.pageSize } });
  }

  /** Gives a row's place in the data, or -1 where the data lacks it or cannot identify it. */
  #finder(): (row: LoopRow) => number {
    const items = this.#items;
    const keyOf = this.keyReader();
    let places: Map<string, number> | undefined;
    return ({ round: { key, item, index } }) => {
      if (!this.rowKey) return index < items.length && sameData(items[index], item) ? index : -1;
      // Most often it is where it was, and the other keys need not be read.
      if (index < items.length && keyOf(items[index], index) === key) return index;
      return (places ??= new Map(items.map((each, at) => [keyOf(each, at), at]))).get(key) ?? -1;
    };
  }

  /** The browser cannot show its message at a field that is off screen, and would refuse to submit without a word. */
  #reveal(field: Element): void {
    const row = this.stamps.isParked(field) && this.stamps.rowAt(field);
    if (!row) return;
    this.#go(Math.floor((this.#finder()(row) - this.first) / (this.pageSize || Infinity)));
    this.performUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-repeat': Repeat;
  }
}
