import { css } from 'lit';

/** The selectors of the label have one more element name than those of a cell, so they win, but still yield to any class. */
export const groupingStyles = css`
  div:where(.x-table-view) {
    div:where(.x-scroller.x-unclipped):is(div) {
      overflow: visible;
    }
    div:where(.x-grouped) {
      /* Fixed columns set this to their width. A table in a cell must not inherit it. */
      --_covered: 0px;
      isolation: isolate;
      & > table > :is(thead, tfoot) {
        z-index: 20;
      }
      & > table > tbody > tr,
      & > table > tbody > tr > td {
        scroll-margin-top: calc(var(--_head, 0px) + var(--_level, 0) * var(--_group-row, 0px));
      }
    }
    @media screen {
      tr:where(.x-stuck) {
        position: sticky;
        z-index: calc(19 - var(--_level));
      }
      /* The label stays in view for as long as its cell has room for it there. */
      :where(.x-group-label:not(.x-frozen)) > span:where(.x-group-name) {
        position: sticky;
        inset-inline-start: calc(var(--_covered) + var(--x-spacing));
      }
    }
    tr:where(.x-group-row) {
      &:where([aria-expanded='true']) {
        break-after: avoid;
      }
      &:where([aria-expanded]) {
        cursor: pointer;
      }
    }
    tr > td:where(.x-group-label) {
      padding-inline-start: calc(2em + var(--_level) * 1.25em);
      white-space: nowrap;
      &:where([aria-expanded])::before {
        content: '';
        display: inline-block;
        box-sizing: border-box;
        width: 0.5em;
        height: 0.5em;
        margin-inline: -1.2em 0.7em;
        border: solid var(--x-muted-text-color);
        border-width: 0 1.5px 1.5px 0;
        vertical-align: 0.1em;
        rotate: -45deg;
      }
      &:where(:dir(rtl))::before {
        rotate: 135deg;
      }
      &:where([aria-expanded='true'])::before {
        vertical-align: 0.2em;
        rotate: 45deg;
      }
    }
    /* In a column whose width is fixed, a label would otherwise run into the first total. */
    :where(table[style*='table-layout'] > tbody) > tr > td:where(.x-group-label) {
      white-space: normal;
    }
    :where(table[style*='table-layout'] > thead) > tr > th:where(.x-in-pivot) {
      white-space: normal;
    }
    :where(.x-total-row) > td:where(.x-group-label):is(td) {
      padding-inline-start: calc(2em + max(var(--_level) - 1, 0) * 1.25em);
    }
    :where(.x-group-label) > span:where(.x-summary) {
      float: inline-end;
      margin-inline-start: var(--x-spacing);
    }
  }
  div:where(.x-skinned) {
    tr:where(.x-group-row, .x-total-row) {
      font-weight: 600;
    }
    tr:where(.x-group-row[aria-expanded]:not(:hover, [aria-selected='true'])):is(tr) {
      background: var(--x-additional-background-color);
    }
    /* The innermost rows of a pivot are its data. */
    tr:where(.x-group-row:not([aria-expanded])) {
      font-weight: normal;
    }
    tr:where(.x-stuck) {
      box-shadow: 0 1px var(--x-table-border-color);
    }
    tr:where(.x-group-row[aria-busy]) {
      cursor: progress;
    }
    span:where(.x-group-count) {
      color: var(--x-muted-text-color);
      font-weight: normal;
    }
  }
`;
