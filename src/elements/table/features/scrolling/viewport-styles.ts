import { css } from 'lit';

export const viewportStyles = css`
  div:where(.x-table-view) {
    div:where(.x-scroller.x-open) {
      min-height: 0;
      overflow: visible;
    }
    div:where(.x-windowed:not(.x-open)) {
      will-change: scroll-position;
    }
    tr:where(.x-spacer) > td {
      padding: 0;
      border: 0;
    }
    :where(.x-windowed) {
      :is(thead, tfoot):where(.x-header-section, .x-footer-section) {
        position: sticky;
        inset-block: 0;
        z-index: 2;
      }
      :is(tr, td):where(.x-body-row, .x-cell) {
        scroll-margin-block: var(--_head) var(--_foot);
      }
    }
    @media print {
      div:where(.x-scroller) {
        max-height: none !important;
        overflow: visible !important;
      }
      tr:where(.x-spacer) {
        display: none;
      }
    }
  }
  :where(.x-skinned) div:where(.x-windowed) {
    background: var(--x-general-background-color);
  }
  /* Lines stand in for rows that are on their way. They are slow to raster, and rows in memory never keep one waiting. */
  :where(.x-skinned .x-remote) tr:where(.x-spacer) {
    background: repeating-linear-gradient(transparent 0 2.6em, var(--x-table-border-color) 0 calc(2.6em + 1px));
  }
`;
