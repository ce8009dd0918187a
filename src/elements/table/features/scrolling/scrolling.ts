import { directionOf } from '../../../../core/dom/direction.js';
import { SCROLL_BOX } from '../../api/viewport.js';
import { css } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { setState } from '../../../../core/element/element.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { adopt } from '../../../../core/styles/styles.js';
import { DeclarationElement } from '../../api/feature-element.js';
import type { GridApi } from '../../api/grid-api.js';
import { styleLightDom } from '../../api/light-dom.js';
import { POSITION } from './coercions.js';
import { useViewport } from './viewport.js';

export interface ScrollPosition {
  x: number;
  y: number;
}

const styles = css`
  div:where(.x-table-view) {
    div:where(.x-scroller.x-vertical) {
      flex: 1 1 auto;
      min-height: 0;
    }
    div:where(.x-vertical.x-bars) {
      overflow-y: scroll;
    }
    div:where(.x-horizontal.x-bars) {
      overflow-x: scroll;
    }
    :where(.x-horizontal) td:where(.x-cell) {
      overflow: clip;
      text-overflow: ellipsis;
      white-space: nowrap;
      /* A checkbox may reach into its cell's padding. */
      &:where(.x-ticks) {
        text-overflow: clip;
      }
    }
  }
`;

const frameStyles = css`
  @media print {
    :host(:state(scrolling)) {
      height: auto !important;
      max-height: none !important;
    }
  }
  @media screen {
    :host(:state(scrolling)) .frame {
      height: 32em;
    }
  }
`;

/**
 * Scrolls a table's rows under a header that stays, and draws only those in view. They get 32em, unless CSS
 * gives the table a `height` or a `max-height`.
 */
export class Scrolling extends DeclarationElement {
  static override tag = 'x-scrolling';

  /** Whether the rows scroll within the table's height. */
  @attr.boolean() vertical = true;

  /** Lets the columns be wider than the table, and keeps their text on one line. */
  @attr.boolean() horizontal = false;

  /** Shows a scroll bar only where there is something to scroll. */
  @attr.boolean() autoScrollbars = false;

  #wanted?: ScrollPosition;

  /** How far the rows are scrolled from the start, in pixels: `{ x, y }`, or two numbers in the attribute. */
  @attr.custom(POSITION)
  get position(): ScrollPosition {
    const { scrollLeft = 0, scrollTop = 0 } = this.grid?.view.scroller ?? {};
    return this.#wanted ?? { x: Math.abs(scrollLeft), y: scrollTop };
  }

  set position(position: ScrollPosition) {
    this.#wanted = position;
  }

  constructor() {
    super();
    SCROLL_BOX.register(this);
    styleLightDom(this, styles);
    whileConnected(this, () => () => this.#style(false));
  }

  #styled?: GridApi;

  /** @internal */
  beforeRead(): void {
    if (this.grid) useViewport(this.grid);
  }

  /** @internal */
  beforeDraw(): void {
    this.#style(true);
  }

  /** @internal */
  afterDraw(): void {
    const { grid } = this;
    if (!grid?.view.rows.length || !this.#wanted) return;
    // Scrolling must wait, because the viewport gives its spacers their heights after this hook.
    queueMicrotask(() => {
      if (this.#wanted) grid.view.scroller.scrollTo(this.#wanted.x * directionOf(grid.table), this.#wanted.y);
      this.#wanted = undefined;
    });
  }

  #style(on: boolean): void {
    const grid = (this.#styled = this.grid ?? this.#styled);
    if (!grid) return;
    adopt(grid.table.shadowRoot!, frameStyles);
    setState(grid.table, 'scrolling', on && this.vertical);
    const classes = { vertical: this.vertical, horizontal: this.horizontal, bars: !this.autoScrollbars };
    for (const [name, wanted] of Object.entries(classes))
      grid.view.scroller.classList.toggle(`x-${name}`, on && wanted);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-scrolling': Scrolling;
  }
}
