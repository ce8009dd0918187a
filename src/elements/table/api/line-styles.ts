import { css } from 'lit';

/** Styles the footer, and the lines that a table has only with footers, column groups or an attribute for lines. */
export const lineStyles = css`
  div:where(.x-skinned) {
    --_line: 1px solid var(--x-panel-border-color);
    tfoot:where(.x-footer-section) {
      background: var(--x-table-footer-background-color, var(--x-additional-background-color));
    }
    :is(th, td):where(.x-cell, .x-header, .x-footer, .x-filter-cell):where(:not(:last-child)) {
      border-inline-end: var(--_edge);
    }
    :is(th, td):where(.x-header, .x-filter-cell) {
      --_edge: var(--_headerVertSeparator0);
    }
    :where(.x-header-section:not(:has(.x-sub-header-row))) th:where([rowspan]) {
      border-bottom: var(--_headerHorizSeparator0, var(--_line));
    }
    td:where(.x-filter-cell) {
      border-top: var(--_subHeaderRowSeparator0);
    }
    td:where(.x-cell) {
      --_edge: var(--_verticalGridLines0);
    }
    td:where(.x-footer) {
      --_edge: var(--_footerVertSeparator0);
      border-top: var(--_footerHorizSeparator0, var(--_line));
    }
  }
`;
