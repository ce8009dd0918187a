import { css } from 'lit';

/** The outline of a range is made of inner shadows on its outer cells, so that it takes no room. */
export const cellStyles = css`
  div:where(.x-table-view) {
    td:where([data-edges]) {
      --_line: var(--x-accent-color);
      --_top: 0px;
      --_bottom: 0px;
      --_start: 0px;
      --_end: 0px;
      --_forward: 1;
      box-shadow:
        inset 0 var(--_top) var(--_line),
        inset 0 calc(-1 * var(--_bottom)) var(--_line),
        inset calc(var(--_forward) * var(--_start)) 0 var(--_line),
        inset calc(-1 * var(--_forward) * var(--_end)) 0 var(--_line);
    }
    td:where([data-edges]:dir(rtl)) {
      --_forward: -1;
    }
    td:where([data-edges~='fill']) {
      --_line: var(--x-muted-text-color);
    }
    td:where([data-edges~='top']) {
      --_top: 1px;
    }
    td:where([data-edges~='bottom']) {
      --_bottom: 1px;
    }
    td:where([data-edges~='start']) {
      --_start: 1px;
    }
    td:where([data-edges~='end']) {
      --_end: 1px;
    }
    :where(.x-body-row) > td:where([aria-selected='true']) {
      background-color: var(--x-select-background-color);
      @media (forced-colors: active) {
        outline: 1px dashed Highlight;
        outline-offset: -2px;
      }
    }
    :where(.x-body-row) > td:where([aria-selected='true']:focus) {
      outline: var(--x-focus-ring);
      outline-offset: -2px;
    }
    :where([aria-multiselectable]) td:where([aria-selected]) {
      cursor: cell;
    }
    :where([aria-multiselectable]) td:where([aria-selected]:not([contenteditable])) {
      -webkit-user-select: none;
      user-select: none;
    }
    td:where([aria-selected]) :where([popover], input, textarea, [contenteditable], :state(field)) {
      -webkit-user-select: text;
      user-select: text;
    }
    td:where([data-edges~='handle']:not(.x-frozen)) {
      position: relative;
    }
    span:where(.x-fill-handle) {
      position: absolute;
      inset-block-end: 0;
      inset-inline-end: 0;
      width: 14px;
      height: 14px;
      cursor: crosshair;
      touch-action: none;
      @media (pointer: coarse) {
        width: 26px;
        height: 26px;
      }
      @media print {
        display: none;
      }
      &::after {
        content: '';
        position: absolute;
        inset-block-end: 0;
        inset-inline-end: 0;
        width: 50%;
        height: 50%;
        outline: 1px solid var(--x-general-background-color);
        background: var(--x-accent-color);
        forced-color-adjust: none;
      }
    }
    td:where(:focus-within:not(:focus)) > span:where(.x-fill-handle) {
      display: none;
    }
  }
`;

/** The line keeps its height while it is empty, so that the page does not move under a dragging pointer. */
export const totalsStyles = css`
  .range-totals {
    min-height: 1lh;
    color: var(--x-muted-text-color);
    font-variant-numeric: tabular-nums;
    text-align: end;
    @media print {
      display: none;
    }
  }
`;
