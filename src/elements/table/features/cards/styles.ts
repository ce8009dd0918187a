import { css } from 'lit';
import { selectArrow } from '../../../../core/styles/native-select.js';
import { control } from '../../../../core/styles/styles.js';
import { visuallyHidden } from '../../../../core/styles/visually-hidden.js';

/** The child selectors keep these rules from a table inside a cell, and let them override the table's usual styles. */
export const cardStyles = css`
  div:where(.x-cards) > div > table {
    display: block;
    /* The widths of the columns are set on the element. */
    width: auto !important;
    min-width: 0 !important;
    & > colgroup {
      display: none;
    }
    & > :is(thead, tbody, tfoot) {
      display: flow-root;
      &:where(thead, tfoot) {
        position: static;
        background: none;
        color: inherit;
      }
      & > tr,
      & > tr > :is(td, th) {
        display: flow-root;
        &:where([hidden]) {
          display: none;
        }
      }
      & > tr > :is(td, th):where(.x-cell, .x-header, .x-footer, .x-filter-cell) {
        position: static;
        overflow: visible;
        border: 0;
        box-shadow: none;
        text-align: start;
        white-space: normal;
        overflow-wrap: anywhere;
        outline-offset: 1px;
        &:where(:not(.x-tree-cell, .x-group-label)) {
          padding: calc(0.25 * var(--x-spacing)) 0;
        }
        &:where(.x-frozen) {
          /* The offset of a fixed column is set on the element. */
          inset-inline: auto !important;
          background: none;
        }
        &:where(.x-tree-cell, .x-group-label, .x-footer.x-titles, .x-footer.x-group) {
          position: relative;
          font-weight: 600;
        }
        /* The label takes the margin, which is two thirds as wide as the value. */
        &:where(.x-labelled:not(th, .x-tree-cell, .x-group-label, .x-footer.x-titles)) {
          margin-inline-start: 40%;
          &::before {
            content: var(--_label);
            float: inline-start;
            box-sizing: border-box;
            width: 66.66%;
            margin-inline-start: -66.66%;
            padding-inline-end: calc(0.75 * var(--x-spacing));
            color: var(--x-muted-text-color);
            font-weight: 400;
          }
        }
        &:where(.x-filter-cell.x-labelled)::before {
          padding-block: calc((var(--x-control-height) - 1lh) / 2);
        }
      }
    }

    /* A blank cell of a group stays in the layout, because the cell cursor passes through it. */
    & > tbody > tr:where(.x-group-row, .x-total-row) > td:where(:empty:not(:focus)) {
      ${visuallyHidden}
    }
    & > tfoot > tr > td:where(:empty),
    & > thead > tr > td:where(.x-filter-cell:not(:has(*))),
    & > thead > tr:where(.x-common-header-row:not(:has(a, button, input, select, textarea, x-select-all-checkbox))) {
      display: none;
    }

    /* The checkbox of the selection stands beside the card's lines. */
    & > tbody > tr:where(.x-body-row) {
      position: relative;
      break-inside: avoid;
      & > td:where(.x-ticks:first-child:not(.x-labelled)) {
        position: absolute;
        inset-inline-start: var(--x-spacing) !important;
        overflow: visible;
      }
    }

    & > thead {
      display: flex;
      flex-direction: column;
      /* The filters come right after their button, for the eye and for the Tab key. */
      reading-flow: flex-visual;
      & > tr:where(.x-header-row) {
        order: 1;
        & > th {
          font-weight: 400;
        }
        & > th:where(.x-ticks:not(.x-labelled))::after {
          content: var(--_select-all) / '';
          margin-inline-start: calc(0.75 * var(--x-spacing));
          vertical-align: middle;
        }
        & > th > :where([hidden]) {
          display: none;
        }
      }
      & > tr:where(.x-card-tools) > td {
        display: flex;
        flex-wrap: wrap;
        gap: calc(0.5 * var(--x-spacing));
        padding: 0;
        & > label {
          display: flex;
          flex: 1 1 10em;
          align-items: center;
          gap: inherit;
          margin: 0;
          white-space: nowrap;
        }
        & select {
          flex: 1;
          width: 0;
        }
      }
      @media print {
        display: none;
      }
    }
  }
  div:where(.x-cards:not(.x-shows-filters)) > div > table > thead > tr:where(.x-sub-header-row) {
    display: none;
  }

  div:where(.x-cards.x-skinned) > div > table {
    --_gap: calc(0.75 * var(--x-spacing));
    padding: var(--_gap) var(--_gap) 0;
    & > thead > tr {
      margin-bottom: var(--_gap);
      &:where(.x-header-row) {
        margin-top: calc(-0.25 * var(--x-spacing));
        padding-inline: calc(var(--x-spacing) + 1px);
      }
      &:where(.x-card-tools) select {
        ${control}
        ${selectArrow}
        text-overflow: ellipsis;
      }
      &:where(.x-card-tools) button:where([aria-expanded='true']) {
        background-color: var(--x-select-background-color);
      }
    }
    & > tbody > tr:where(.x-body-row, .x-sub-table-row),
    & > tfoot {
      margin-bottom: var(--_gap);
    }
    & > tbody > tr:where(.x-body-row),
    & > tfoot {
      padding: calc(0.5 * var(--x-spacing)) var(--x-spacing);
      border: 1px solid var(--x-panel-border-color);
      border-radius: var(--x-panel-border-radius);
    }
    & > tbody > tr:where(:has(> .x-ticks:first-child:not(.x-labelled))) {
      padding-inline-start: calc(1.75 * var(--x-spacing) + 1.15em);
    }
    & > tbody > tr:where(.x-group-row, .x-total-row) > td:where(.x-group-label) {
      padding-block: calc(0.25 * var(--x-spacing));
      padding-inline: calc(var(--_level) * 1.25em) 0;
      &:where([aria-expanded]) {
        padding-inline-start: calc(1.25em + var(--_level) * 1.25em);
      }
    }
    & > tbody > tr:where(.x-total-row) > td:where(.x-group-label) {
      padding-inline-start: 0;
    }
    & > tfoot:where(.x-footer-section) {
      background: var(--x-table-footer-background-color, var(--x-additional-background-color));
      break-inside: avoid;
    }
    & > tbody > tr:where(.x-sub-table-row) > td {
      padding: 0;
      padding-inline-start: var(--x-spacing);
      & > x-data-table {
        min-width: 0;
      }
      & > x-data-table::part(frame) {
        border: 1px solid var(--x-panel-border-color);
        border-radius: var(--x-panel-border-radius);
      }
    }
  }
`;
