import { css } from 'lit';
import { button, floating } from '../../../../core/styles/styles.js';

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
    td:where(
      .x-changed-cell,
      .x-saving-cell,
      .x-warning-cell,
      .x-invalid-cell,
      .x-conflict-cell,
      :has(> .x-composition)
    ) {
      &:where(:not(.x-frozen)),
      :where(.x-cards) &.x-cell {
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
      font: 700 0.75em / 1.25 var(--x-general-family-font);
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
        clip-path: polygon(35% 0, 100% 0, 100% 65%);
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
    div:where(.x-composition) {
      position: absolute;
      inset: 2px auto auto 2px;
      z-index: 1;
      box-sizing: border-box;
      min-width: calc(100% - 4px);
      min-height: calc(100% - 4px);
      padding-inline: calc(var(--x-spacing) - 2px);
      align-content: center;
      background: var(--x-control-background-color);
      color: var(--x-control-text-color);
      white-space: pre;
      caret-color: auto;
    }
  }

  div:where(.x-table-view:not(.x-cards)) > div > table > tbody {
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
        font: 700 0.8em / 1.15 var(--x-general-family-font);
        text-align: center;
        vertical-align: -0.25em;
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
        align-content: center;
        border-inline-start: 3px solid;
        color: var(--x-success-color);
        font-size: 0.8em;
        font-weight: 700;
      }
    }
  }
  div:where(.x-cards) > div > table > tbody > tr.x-new-row {
    border-style: dashed;
    border-color: var(--x-success-color);
  }
`;

export const editorStyles = css`
  div:where(.x-table-view) div:where(.x-cell-editor) {
    position: absolute;
    top: 0;
    display: flex;
    align-items: center;
    box-sizing: border-box;
    min-width: 4em;
    background: var(--x-control-background-color);
    box-shadow: var(--x-popup-shadow);
    color: var(--x-control-text-color);
    outline: var(--x-focus-ring);
    outline-offset: -2px;
    &:where(.x-editor-of-date, .x-editor-custom) {
      min-width: 11em;
    }
    &:where(.x-editor-away) {
      position: fixed;
      inset: 0 auto auto 0 !important;
      opacity: 0;
      pointer-events: none;
    }
    & > .x-editor-text {
      all: unset;
      display: block;
      flex: auto;
      box-sizing: border-box;
      width: 0;
      max-height: 10lh;
      padding-inline: var(--_inset);
      text-align: inherit;
      cursor: text;
      /* iOS zooms in on a field with smaller text. */
      @media (pointer: coarse) {
        font-size: max(1em, 16px);
      }
    }
    & > textarea.x-editor-text {
      margin-block: calc(0.25 * var(--x-spacing));
      overflow: hidden auto;
      overflow-wrap: break-word;
      white-space: pre-wrap;
      resize: none;
    }
    &:where(.x-editor-of-date) {
      & > .x-editor-text {
        padding-inline-end: 0;
      }
      & > x-calendar {
        flex: none;
        margin-inline-end: 2px;
        &::part(box) {
          border: 0;
          background: none;
        }
      }
    }
    &:where(.x-editor-custom) {
      & > :where(input:not([type='checkbox'], [type='radio']), select, textarea, :state(field)) {
        flex: auto;
        align-self: stretch;
        box-sizing: border-box;
        width: 0;
        min-width: 0;
        margin: 2px;
        border: 0;
        outline: 0;
        background-color: transparent;
        color: inherit;
        font: inherit;
      }
      & > :where(input, select, textarea) {
        padding-inline: calc(var(--x-spacing) - 2px) 0;
      }
      & > ::part(box) {
        height: auto;
        border: 0;
        outline: 0;
        background: none;
      }
      & > ::part(input) {
        padding-inline: calc(var(--x-spacing) - 2px) 0;
      }
    }
  }
`;

export const noteStyles = css`
  div:where(.x-table-view) div:where(.x-cell-note) {
    ${floating}
    box-sizing: border-box;
    width: max-content;
    max-width: min(26em, 100vw - 16px);
    padding: calc(0.5 * var(--x-spacing)) calc(0.75 * var(--x-spacing));
    line-height: 1.35;
    overflow-wrap: anywhere;
    /* A message must not keep the pointer from the cells under it. */
    &:where([role='status']) {
      pointer-events: none;
    }
    & > p {
      margin: 0;
    }
    & > div {
      display: flex;
      flex-wrap: wrap;
      gap: calc(0.5 * var(--x-spacing));
      margin-block: calc(0.5 * var(--x-spacing)) calc(0.25 * var(--x-spacing));
      & > button {
        ${button}
        height: auto;
        min-height: var(--x-control-height);
      }
    }
    & > small {
      color: var(--x-muted-text-color);
      @media (pointer: coarse) {
        display: none;
      }
    }
  }
`;
