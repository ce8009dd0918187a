import { css } from 'lit';
import { spinnerStyles } from '../../core/styles/spinner.js';
import { button } from '../../core/styles/styles.js';

/** The styles of the rows, for the light DOM and for the shadow root of a static node. */
export const rowStyles = css`
  ${spinnerStyles}
  x-tree > div:where(.x-nodes) {
    position: relative;
    overflow-anchor: none;
  }
  div:where(.x-node[role='treeitem']) {
    --_line: calc(var(--x-control-height) - 0.15em);
    display: flex;
    align-items: flex-start;
    box-sizing: border-box;
    min-width: calc(var(--_level) * 1.35em + 9em);
    padding-inline: calc(var(--_level) * 1.35em) 0.6em;
    border-radius: var(--x-control-border-radius);
    outline: none;
    cursor: default;
    @media (pointer: coarse) {
      --_line: var(--x-control-height);
    }
    &:where([hidden]) {
      display: none;
    }
    &:where([aria-disabled='true']) {
      opacity: 0.5;
    }
    @media (hover: hover) {
      &:where(:hover:not([aria-disabled])) {
        background: var(--x-hover-background-color);
      }
    }
    &:where([aria-selected='true']) {
      background: var(--x-select-background-color);
      color: var(--x-general-link-color);
      @media (forced-colors: active) {
        forced-color-adjust: none;
        background: SelectedItem;
        color: SelectedItemText;
        & * {
          color: inherit !important;
        }
      }
    }
    &:where(:focus-visible) {
      outline: var(--x-focus-ring);
      outline-offset: -2px;
    }
    & > span:where(.x-handle, .x-icon:not([hidden])) {
      display: flex;
      flex: none;
      align-items: center;
      justify-content: center;
      height: var(--_line);
      color: var(--x-muted-text-color);
      -webkit-user-select: none;
      user-select: none;
    }
    & > span:where(.x-handle) {
      width: calc(var(--_line) - 0.35em);
      & > svg:where(:dir(rtl)) {
        scale: -1 1;
      }
      @media (prefers-reduced-motion: no-preference) {
        & > svg {
          transition: transform 0.1s ease-out;
        }
      }
    }
    &:where([aria-expanded]:not([aria-disabled])) > span:where(.x-handle) {
      cursor: pointer;
      &:where(:hover) {
        color: inherit;
      }
    }
    &:where([aria-expanded='true']) > span:where(.x-handle) > svg {
      transform: rotate(90deg);
    }
    & > span:where(.x-icon) {
      margin-inline-end: 0.45em;
      & > img {
        width: 1.15em;
        height: 1.15em;
        object-fit: contain;
      }
    }
    & > span:where(.x-label, .x-note) {
      min-width: 0;
      padding-block: calc((var(--_line) - 1.4em) / 2);
      line-height: 1.4;
      overflow-wrap: anywhere;
    }
    & > span:where(.x-label) {
      flex: 1 1 auto;
    }
    & > span:where(.x-note) {
      margin-inline-start: 0.75em;
      color: var(--x-error-color);
      text-align: end;
      & > button {
        padding: 0;
        border: 0;
        background: none;
        color: var(--x-general-link-color);
        font: inherit;
        text-decoration: underline;
        cursor: pointer;
      }
    }
  }
`;

export const treeStyles = css`
  ${spinnerStyles}
  :host {
    display: block;
    box-sizing: border-box;
    overflow: auto;
    color: var(--x-general-text-color);
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
  }
  .status:not(.quiet) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: calc(0.6 * var(--x-spacing));
    padding: calc(1.5 * var(--x-spacing)) var(--x-spacing);
    color: var(--x-muted-text-color);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--x-error-color);
  }
  button {
    ${button}
  }
`;
