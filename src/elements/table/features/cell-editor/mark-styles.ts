import { css } from 'lit';

/** Each state has a shape of its own in the cell's corner, so that none is told by its colour alone. */
export const markStyles = css`
  div:where(.x-table-view) {
    td:where(.x-editable-cell) {
      cursor: cell;
      caret-color: transparent;
      &:where(:hover:not(:focus)) {
        outline: 1px solid var(--x-control-border-color);
        outline-offset: -1px;
      }
    }
    td:where(.x-editable-cell, [aria-readonly]):focus {
      outline: var(--x-focus-ring);
      outline-offset: -2px;
    }
    td:where(.x-multiline).x-cell {
      white-space: pre-line;
    }
    td:where(.x-changed-cell, .x-saving-cell, .x-warning-cell, .x-invalid-cell, .x-conflict-cell) {
      &:where(:not(.x-frozen)),
      &.x-cell:where(.x-cards *) {
        position: relative;
      }
    }
    td:where(.x-changed-cell, .x-saving-cell, .x-warning-cell, .x-invalid-cell, .x-conflict-cell)::after {
      content: '';
      position: absolute;
      inset-block-start: 2px;
      inset-inline-end: 2px;
      box-sizing: border-box;
      width: 1.25em;
      height: 1.25em;
      background: var(--_mark);
      color: var(--x-general-background-color);
      font-size: 0.8em;
      font-weight: 700;
      line-height: 1.25;
      text-align: center;
      forced-color-adjust: none;
      @media (forced-colors: active) {
        --_mark: CanvasText;
        color: Canvas;
      }
      print-color-adjust: exact;
    }
    td:where(.x-changed-cell) {
      --_mark: var(--x-accent-color);
      &:where(:not(.x-saving-cell, .x-warning-cell, .x-invalid-cell, .x-conflict-cell))::after {
        clip-path: polygon(40% 0, 100% 0, 100% 60%);
      }
      &:where(:dir(rtl):not(.x-saving-cell, .x-warning-cell, .x-invalid-cell, .x-conflict-cell))::after {
        scale: -1 1;
      }
    }
    td:where(.x-saving-cell:not(.x-warning-cell, .x-invalid-cell, .x-conflict-cell)) {
      --_mark: var(--x-accent-color);
      &::after {
        border: 2px solid var(--_mark);
        border-top-color: transparent;
        border-radius: 50%;
        background: none;
        @media (prefers-reduced-motion: no-preference) {
          animation: x-ring 0.8s linear infinite;
        }
      }
    }
    td:where(.x-warning-cell:not(.x-conflict-cell)) {
      --_mark: var(--x-caution-color);
      &::after {
        content: '!' / '';
        line-height: 1.5;
        clip-path: polygon(50% 0, 100% 100%, 0 100%);
      }
    }
    td:where(.x-invalid-cell:not(.x-conflict-cell)) {
      --_mark: var(--x-error-color);
      &::after {
        content: '!' / '';
        border-radius: 50%;
      }
    }
    td:where(.x-conflict-cell) {
      --_mark: var(--x-caution-color);
      &::after {
        content: '≠' / '';
      }
    }
    td:where(.x-invalid-cell, .x-conflict-cell) {
      outline: 1px solid var(--_mark);
      outline-offset: -1px;
      &.x-cell:focus {
        outline-color: var(--_mark);
      }
    }
    td:where(.x-conflict-cell:not(:focus)) {
      outline-style: dashed;
    }
    tr:where(.x-gone-row) > td:where(.x-cell) {
      color: var(--x-muted-text-color);
      text-decoration: line-through;
    }
    td.x-composition {
      background: var(--x-control-background-color);
      color: var(--x-control-text-color);
      caret-color: auto;
    }
  }

  div:where(.x-table-view:not(.x-cards)) > div > table > tbody {
    /* A mark must not cover the digits. */
    & > tr > td:where(.x-type-number):where(.x-saving-cell, .x-warning-cell, .x-invalid-cell, .x-conflict-cell)::after {
      inset-inline: 2px auto;
    }
    /* A row of blank cells is as high as the others. */
    & > tr > td:where(.x-editable-cell) {
      box-sizing: content-box;
      height: 1lh;
    }
    & > tr > td:where(.x-ticked, .x-unticked) {
      white-space: nowrap;
      &:where(.x-editable-cell) {
        cursor: pointer;
      }
      &::before {
        content: '' / '';
        display: inline-block;
        width: 1.15em;
        height: 1.15em;
        margin-inline-end: 0.6em;
        border: 1px solid var(--x-control-border-color);
        border-radius: calc(var(--x-control-border-radius) / 2);
        font-size: 0.8em;
        font-weight: 700;
        line-height: 1.15;
        text-align: center;
        vertical-align: -0.2em;
        overflow: hidden;
      }
      &:where(.x-ticked)::before {
        content: '✓' / '';
        border-color: var(--x-accent-color);
        background: var(--x-accent-color);
        color: var(--x-accent-text-color);
      }
    }
    & > tr:where(.x-new-row) > td:first-child {
      &:where(:not(.x-frozen)) {
        position: relative;
      }
      &:where(:not(.x-ticked, .x-unticked))::before {
        content: '+' / '';
        position: absolute;
        inset-block: 1px;
        inset-inline-start: 0;
        border-inline-start: 3px solid;
        color: var(--x-accent-color);
        font-size: 0.8em;
        font-weight: 700;
        line-height: 1;
        text-indent: 1px;
      }
    }
  }
  div:where(.x-cards) > div > table > tbody > tr > td:is(.x-cell:focus, .x-conflict-cell, .x-invalid-cell) {
    outline-offset: 2px;
  }
  div:where(.x-cards) > div > table > tbody > tr {
    /* A card's line is too low for a mark above the fill handle, so the mark stands beside it. */
    & > td:is(.x-saving-cell, .x-warning-cell, .x-invalid-cell, .x-conflict-cell)::after {
      inset-block-start: calc(50% - 0.625em);
      inset-inline-end: 1.75em;
    }
    /* The label and the mark have taken both of the cell's pseudo-elements, so the checkbox is a list marker. */
    & > td:is(.x-ticked, .x-unticked):where(:not([hidden])) {
      display: list-item;
      list-style: '☐\\a0' inside;
      &:where(.x-ticked) {
        list-style-type: '☑\\fe0e\\a0';
      }
    }
  }
  div:where(.x-cards) > div > table > tbody > tr.x-new-row {
    border-style: dashed;
    border-color: var(--x-accent-color);
  }
`;
