import { css } from 'lit';
import { listen } from '../../../core/dom/dom.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import type { GridApi } from '../api/grid-api.js';
import { styleLightDom } from '../api/light-dom.js';
import { VIEWPORT } from '../api/viewport.js';

/** A table of this many pixels is printed at about half its size on upright A4. Smaller text would be hard to read. */
const WIDEST = 1400;

/** On paper no cell is cut off: text wraps, and a column whose width the table has fixed grows to hold its numbers. */
const wholeCells = css`
  & > table[style*='table-layout'] {
    table-layout: auto !important;
  }
  &:where(.x-horizontal) > table > * > tr > .x-cell:not(.x-type-number, .x-type-date) {
    white-space: normal;
  }
`;

/** Only CSS knows the width of the paper. `tan(atan2(a, b))` divides one length by another. */
const styles = css`
  div:where(.x-table-view) > div:where(.x-measuring) {
    width: 0;
    ${wholeCells}
  }
  @media print {
    div:where(.x-table-view) > div:where(.x-scroller) {
      ${wholeCells}
    }
    div:where(.x-table-view) > div:where(.x-scroller.x-printing) {
      container-type: inline-size;
      contain-intrinsic-inline-size: min(var(--_screen), 100vw);
      & > table {
        zoom: min(1, tan(atan2(100cqi, var(--_least))));
      }
    }
    div:where(.x-table-view) > div:where(.x-scroller) > table > * > tr > .x-frozen {
      position: static;
    }
    /* Chrome leaves a flex button's text out of the header that it repeats on later pages. */
    div:where(.x-table-view) th > button.x-sort {
      display: contents;
    }
    div:where(.x-table-view) > div:where(.x-squeezed) > table {
      width: 100% !important;
      min-width: 0 !important;
      table-layout: auto !important;
      & > colgroup > col {
        width: auto !important;
      }
      & > * > tr > * {
        padding-inline: calc(0.3 * var(--x-spacing));
        overflow-wrap: anywhere;
        white-space: normal !important;
      }
      & > thead th:not([aria-sort]) .x-sort-icon {
        display: none;
      }
    }
  }
`;

function measure({ view: { scroller, tableElement } }: GridApi): void {
  const { style, classList, offsetWidth } = scroller;
  // In a box without any width, the table is as narrow as it can be.
  classList.add('x-measuring');
  const least = tableElement?.offsetWidth ?? 0;
  classList.remove('x-measuring');
  style.setProperty('--_screen', `${offsetWidth + 1}px`);
  style.setProperty('--_least', `${Math.min(least + 1, WIDEST)}px`);
  classList.toggle('x-printing', least > 0);
  classList.toggle('x-squeezed', least > WIDEST);
}

/** Paper does not scroll sideways, so a table that is too wide for it is scaled down. A very wide one also wraps. */
export function fitToPaper(grid: GridApi): void {
  styleLightDom(grid.table, styles);
  whileConnected(grid.table, () =>
    listen(window, 'beforeprint', () => {
      for (const feature of grid.features) feature.beforePrint?.();
      grid.get(VIEWPORT)?.print(true);
      measure(grid);
    }),
  );
}
