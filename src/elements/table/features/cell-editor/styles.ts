import { css } from 'lit';
import { button, floating } from '../../../../core/styles/styles.js';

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
    &:where(.x-cards > * > *) {
      outline-offset: 2px;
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
    & > p,
    & > small {
      unicode-bidi: plaintext;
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
