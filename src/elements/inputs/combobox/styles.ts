import { css } from 'lit';
import { appear, appearStyles } from '../../../core/overlay/motion.js';
import { surface } from '../../../core/overlay/popup.js';
import { spinnerStyles } from '../../../core/styles/spinner.js';
import { visuallyHidden } from '../../../core/styles/visually-hidden.js';
import { boxStyles, fieldStyles } from '../styles.js';

const fieldLook = css`
  .typed,
  .shown {
    width: 11em;
  }
  .box:has(> .opener:last-child) > .typed {
    padding-inline-end: 0;
  }
  .box:has(> .opener:first-child) > .typed {
    padding-inline-start: 0;
  }
  .shown {
    flex: auto;
    min-width: 0;
    padding-inline: calc(0.625 * var(--x-spacing)) 0;
    overflow: hidden;
    outline: none;
    line-height: calc(var(--x-control-height) - 2px);
    text-overflow: ellipsis;
    white-space: nowrap;
    -webkit-user-select: none;
    user-select: none;
    &:only-child {
      padding-inline-end: calc(0.625 * var(--x-spacing));
    }
    /* An empty element has no baseline, so its line would move when the first choice is made. */
    &:empty::before {
      content: '\\200b' / '';
    }
  }
  .prompt {
    color: var(--x-muted-text-color);
  }
  :host(:not([readonly], :disabled)) .box:has(> .shown) {
    cursor: pointer;
  }
  .box > .shown + .opener {
    pointer-events: none;
  }
  .unseen {
    ${visuallyHidden}
  }
  .frame {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
  }
`;

const listLook = css`
  .popup {
    flex-direction: column;
    width: max-content;
    max-width: calc(100vw - 1rem);
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    ${appear}
    &:popover-open {
      display: flex;
    }
    &:not(:has(.item, .status)) {
      visibility: hidden;
    }
  }
  /*
   * The panel is separate from the popup, because a part's style would replace the inline style that positions the
   * popup.
   */
  .panel {
    ${surface}
    display: flex;
    flex-direction: column;
    overflow: hidden;
    font-size: inherit;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }
  #list {
    max-height: 19.5em;
    padding: calc(0.3 * var(--x-spacing));
    overflow: hidden auto;
    outline: none;
    overflow-anchor: none;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  .item,
  .header {
    position: relative;
    align-content: center;
    min-height: calc(var(--x-control-height) - 0.1em);
    padding-block: calc(0.25 * var(--x-spacing));
    padding-inline: calc(0.6 * var(--x-spacing)) calc(2 * var(--x-spacing));
    overflow-wrap: anywhere;
  }
  .item {
    border-radius: var(--x-control-border-radius);
    &:hover:not([aria-disabled]) {
      background: var(--x-hover-background-color);
    }
    &.item[data-active]:not([aria-disabled]) {
      background: var(--x-select-background-color);
      outline: 1px solid color-mix(in srgb, var(--x-accent-color) 70%, transparent);
      outline-offset: -1px;
      @media (forced-colors: active) {
        outline: 2px solid Highlight;
        outline-offset: -2px;
      }
    }
    &[aria-disabled] {
      opacity: 0.5;
    }
    &[data-chosen]::after {
      content: '';
      position: absolute;
      inset-block-start: calc(50% - 0.48em);
      inset-inline-end: 0.8em;
      width: 0.32em;
      height: 0.65em;
      border: solid var(--x-accent-color);
      border-width: 0 2px 2px 0;
      rotate: 45deg;
    }
  }
  .stamp small {
    color: var(--x-muted-text-color);
    font-size: 0.9em;
  }
  .group,
  .header {
    color: var(--x-muted-text-color);
    font-weight: 600;
  }
  .group {
    padding: calc(0.55 * var(--x-spacing)) calc(0.7 * var(--x-spacing)) calc(0.2 * var(--x-spacing));
    font-size: 0.85em;
  }
  .table :is(.item:has(> .cell), .header) {
    display: grid;
    grid-template-columns: var(--_columns);
    align-items: center;
    column-gap: var(--x-spacing);
  }
  #list:has(> .header) {
    padding-top: 0;
  }
  .header {
    position: sticky;
    z-index: 1;
    top: 0;
    margin-bottom: 0.3em;
    border-bottom: 1px solid var(--x-panel-border-color);
    background: var(--x-general-background-color);
  }
  .cell:is([data-align='right'], [data-align='end']) {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .cell[data-align='center'] {
    text-align: center;
  }
  .status {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: calc(0.25 * var(--x-spacing)) calc(0.6 * var(--x-spacing));
    padding: calc(0.65 * var(--x-spacing)) calc(0.9 * var(--x-spacing));
    color: var(--x-muted-text-color);
    #list:not([hidden]) + & {
      border-top: 1px solid var(--x-panel-border-color);
    }
    & > button {
      padding: 0;
      border: 0;
      background: none;
      color: var(--x-general-link-color);
      font: inherit;
      font-weight: 600;
      cursor: pointer;
    }
  }
`;

export const comboboxStyles = [fieldStyles, boxStyles, spinnerStyles, appearStyles, fieldLook, listLook];
