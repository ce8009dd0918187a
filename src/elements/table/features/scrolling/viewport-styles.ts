import { css } from 'lit';
import { floating } from '../../../../core/styles/styles.js';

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
        inset-block: 0;
        z-index: 2;
        @media screen {
          position: sticky;
        }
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
  /* Placeholders stand in for a server's rows. They are slow to raster, and rows in memory never keep one waiting. */
  div:where(.x-skinned) :where(.x-remote > table > tbody) > tr:where(.x-spacer) {
    --_edge: top;
    &:first-child {
      --_edge: bottom;
    }
    & > td {
      background:
        linear-gradient(transparent 35%, var(--x-panel-border-color) 0 65%, transparent 0) left var(--x-spacing)
          var(--_edge) 0 / calc(75% - var(--x-spacing)) var(--_row, 2.6em) repeat-y,
        linear-gradient(transparent calc(100% - 1px), var(--x-table-border-color) 0) left var(--_edge) / 100%
          var(--_row, 2.6em);
    }
  }
  /* Where there are more rows than are drawn, an error floats over the view. It has no height, so nothing moves. */
  div:where(.x-table-view) tbody:where(.x-floating) {
    position: sticky;
    top: var(--_head);
    z-index: 2;
    & td {
      padding: 0;
      border: 0;
    }
    & td > div {
      height: 0;
    }
    & div.x-message {
      ${floating}
      padding: calc(1.5 * var(--x-spacing));
      translate: 0 var(--x-spacing);
    }
  }
`;
