import { css, type CSSResultGroup } from 'lit';
import { rootOf } from '../../core/dom/dom.js';
import { attr, callback } from '../../core/element/attributes.js';
import { styleParts } from '../../core/styles/parts.js';
import { adopt } from '../../core/styles/styles.js';
import { rowClassReader } from '../shared/row-class.js';
import { container } from './outlet.js';
import type { ItemRenderer } from './public-types.js';
import { Repeat } from './repeat.js';
import type { Piece } from './row.js';

/** Restores the list markers, which a page's CSS reset would remove. Any class of the page still overrides this. */
const markers = css`
  x-list > :is(ul, ol):where(.x-rows) {
    padding-inline-start: calc(2 * var(--x-spacing));
    list-style: revert;
  }
`;

const TAGS = { unordered: 'ul', ordered: 'ol', definitions: 'dl' };

/**
 * A native list with an item for each row of some data.
 *
 * @slot term - A `<template>` for the term of each row, in a list of definitions.
 * @fires {CustomEvent<{ row: unknown, rowKey: string, rowIndex: number, event: MouseEvent }>} rowclick - A click on a row.
 */
export class List extends Repeat {
  static override tag = 'x-list';
  static override events = [...Repeat.events, 'rowclick'];
  static override styles: CSSResultGroup = [
    Repeat.styles,
    css`
      :host {
        display: block;
      }
    `,
  ];

  /** Chooses between a `<ul>`, an `<ol>` and a `<dl>`. */
  @attr.oneOf(Object.keys(TAGS)) type: 'unordered' | 'ordered' | 'definitions' = 'unordered';

  /** Classes for each row. The text may contain expressions. */
  @attr.expression() rowClass?: string | ((row: never) => unknown);

  /** Classes that the rows take in turn. */
  @attr.list() rowClasses: readonly string[] = [];

  /** A function that renders a row's term instead of the template in the slot `term`. */
  @callback() termRenderer?: ItemRenderer;

  #list?: HTMLElement;

  protected override box(): HTMLElement {
    adopt(rootOf(this), markers);
    if (this.#list?.localName === TAGS[this.type]) return this.#list;
    this.#list = container(TAGS[this.type]);
    this.#list.addEventListener('click', (event) => {
      const iteration = this.stamps.rowAt(event.target as Node)?.iteration;
      if (iteration)
        this.emit('rowclick', {
          detail: { row: iteration.item, rowKey: iteration.key, rowIndex: iteration.index, event },
        });
    });
    return this.#list;
  }

  protected override pieces(): Piece[] {
    const content = this.contentOf(this.renderer);
    if (this.type !== 'definitions') return [{ tag: 'li', content }];
    return [
      { tag: 'dt', content: this.contentOf(this.termRenderer, 'term') },
      { tag: 'dd', content },
    ];
  }

  protected override drawn(): void {
    const { rowClass = '', rowClasses } = this;
    const rows = this.stamps.drawn;
    const list = this.box();
    list.ariaLabel = this.label ?? null;
    if (list instanceof HTMLOListElement) list.start = (rows[0]?.iteration.index ?? 0) + 1;
    const classOf = rowClassReader(this, rowClass);
    rows.forEach(({ boxes, scope }, at) => {
      const looks = [{ class: rowClasses[at % rowClasses.length] }, { class: classOf(scope) }];
      for (const box of boxes) styleParts(box, looks);
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-list': List;
  }
}
