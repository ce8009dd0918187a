import { css } from 'lit';
import { listen } from '../../../core/dom/dom.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import type { GridApi } from '../api/grid-api.js';
import { styleLightDom } from '../api/light-dom.js';
import { text } from '../api/text.js';
import { VIEWPORT } from '../api/viewport.js';
import { writeAttribute } from '../api/write-attribute.js';

/** A table of this many pixels is printed at about half its size on upright A4. A wider one is squeezed first. */
const WRAP_FROM = 1400;

/** The pixels that each column gets for what does not scale evenly: borders, and the widths of letters. */
const SLACK = 6;

/** On paper no cell is cut off: text wraps, and a column whose width the table has fixed grows to hold its numbers. */
const wholeCells = css`
  & > table[style*='table-layout'] {
    table-layout: auto !important;
  }
  &:where(.x-horizontal) > table > * > tr > .x-cell:not(.x-type-number, .x-type-date) {
    white-space: normal;
  }
  &:where(.x-squeezed) > table {
    width: 100% !important;
    min-width: 0 !important;
    & > colgroup > col {
      width: auto !important;
    }
    & > * > tr > * {
      max-width: 12em;
      overflow-wrap: break-word;
      white-space: normal !important;
      &:not(.x-group-label, .x-tree-cell) {
        padding-inline: calc(0.3 * var(--x-spacing));
      }
    }
    th:not([aria-sort]) .x-sort-icon {
      display: none;
    }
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
    div:where(.x-table-view[data-note])::before {
      content: attr(data-note);
      padding: var(--x-table-cell-padding);
    }
    /* Browsers leave out backgrounds, and a ticked box has nothing else behind its white tick. */
    input:where(.x-tick),
    x-select-all-checkbox {
      print-color-adjust: exact;
    }
  }
`;

/** Prepares the scaling, and says above the table which rows and columns are on the paper, unless all are. */
function prepare(grid: GridApi): void {
  const { table, view, paging, columns } = grid;
  const { rows, scroller, tableElement } = view;
  const { style, classList, offsetWidth } = scroller;
  if (!tableElement) return;
  classList.remove('x-printing', 'x-squeezed');
  // In a box without any width, the table is as narrow as it can be.
  classList.add('x-measuring');
  classList.toggle('x-squeezed', tableElement.offsetWidth > WRAP_FROM);
  const trimmed = grid.featuresWith('trimForPrint')[0]?.trimForPrint?.();
  const least = tableElement.offsetWidth;
  classList.remove('x-measuring');
  style.setProperty('--_screen', `${offsetWidth + 1}px`);
  style.setProperty('--_least', `${least + (trimmed?.count ?? columns.length) * SLACK}px`);
  classList.toggle('x-printing', least > 0);

  let note = trimmed?.note ?? '';
  if (rows[0] && rows.length < paging.length)
    note += ` ${text(table, 'table.printed-rows', rows[0].position + 1, rows.at(-1)!.position + 1, paging.count)}`;
  writeAttribute(view.element, 'data-note', note || undefined);
}

/** Paper does not scroll sideways, so a table that is too wide for it is scaled down. A very wide one also wraps. */
export function fitToPaper(grid: GridApi): void {
  styleLightDom(grid.table, styles);
  whileConnected(grid.table, () =>
    listen(window, 'beforeprint', () => {
      for (const feature of grid.features) feature.beforePrint?.();
      grid.get(VIEWPORT)?.print(true);
      prepare(grid);
    }),
  );
}
