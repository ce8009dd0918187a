import { css } from 'lit';
import { appear, appearStyles } from '../../../core/overlay/motion.js';
import { surface } from '../../../core/overlay/popup.js';
import { iconButton, primary } from '../../../core/styles/buttons.js';
import { button } from '../../../core/styles/styles.js';
import { visuallyHidden } from '../../../core/styles/visually-hidden.js';

export const calendarStyles = css`
  .unseen {
    ${visuallyHidden}
  }
  .x-guard {
    position: absolute;
  }
  .opener {
    position: relative;
  }
  .bare {
    flex: none;
    align-self: start;
    & > .opener {
      outline: none;
    }
  }
  /* The button has its own focus ring, and two rings would not show which element has the focus. */
  .box:not(.bare):has(.opener:focus) {
    outline: none;
  }
  :host(:not([readonly], :disabled)) .typed:read-only {
    cursor: pointer;
  }

  .panel {
    ${surface}
    --cell: calc(var(--x-control-height) + 0.2em);
    width: max-content;
    padding: calc(0.75 * var(--x-spacing));
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    &:not([popover]) {
      max-width: 100%;
      box-shadow: none;
    }
    &[popover] {
      max-width: calc(100vw - 16px);
      overscroll-behavior: contain;
      ${appear}
    }
  }
  ${appearStyles}
  :host(:state(user-invalid)) .panel:not([popover]) {
    border-color: var(--x-error-color);
  }
  :host(:disabled) .panel {
    pointer-events: none;
  }
  /* Only the grid of days decides the panel's width. */
  .header,
  .footer,
  .failure,
  slot[name^='optional']:not(slot > slot) {
    width: 0;
    min-width: 100%;
  }
  slot[name^='optional']:not(slot > slot) {
    display: block;
  }

  .header {
    display: flex;
    align-items: center;
    margin-bottom: 0.25em;
    & > .x-ring {
      margin-inline: 0.5em;
      color: var(--x-muted-text-color);
    }
  }
  .title,
  .quiet,
  .main,
  .time {
    ${button}
    gap: calc(0.35 * var(--x-spacing));
    white-space: nowrap;
  }
  .title,
  .quiet {
    &,
    &:hover {
      border-color: transparent;
    }
    &:not(:hover) {
      background-color: transparent;
    }
  }
  .title {
    min-width: 0;
    margin-inline-end: auto;
    padding-inline: calc(0.5 * var(--x-spacing)) calc(0.35 * var(--x-spacing));
    font-weight: 600;
    & > span {
      overflow: hidden;
      text-overflow: ellipsis;
      &::first-letter {
        text-transform: uppercase;
      }
    }
    & > svg {
      flex: none;
      color: var(--x-muted-text-color);
    }
    &[aria-expanded='true'] > svg {
      rotate: 180deg;
    }
  }
  .turn {
    ${iconButton}
    width: var(--cell);
    height: var(--x-control-height);
    &:dir(rtl) > svg {
      scale: -1 1;
    }
  }
  .main {
    ${primary}
    padding-inline: calc(0.9 * var(--x-spacing));
  }
  button:disabled {
    pointer-events: none;
    :host(:not(:disabled)) & {
      opacity: 0.5;
    }
  }
  [inert] {
    visibility: hidden;
  }

  table {
    width: 100%;
    border-spacing: 0 2px;
    font: inherit;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  th {
    position: relative;
    height: 2.2em;
    padding: 0;
    color: var(--x-muted-text-color);
    font-size: 0.82em;
    font-weight: 500;
    &[scope='row'] {
      width: 2.4em;
      font-size: 0.75em;
      font-weight: 400;
    }
  }
  td {
    position: relative;
    width: var(--cell);
    height: calc(var(--cell) - 2px);
    padding: 0;
    line-height: 1.2;
  }
  .periods-grid {
    /* The grid is as wide as one of days, and its cells are equal whatever the names of the months. */
    width: calc(7 * var(--cell));
    max-width: 100%;
    table-layout: fixed;
    & td {
      width: auto;
      height: calc(1.25 * var(--cell));
    }
  }
  [role='gridcell'],
  [role='option'] {
    border-radius: calc(var(--x-control-border-radius) + 2px);
    outline: none;
    cursor: pointer;
    &:focus-visible {
      z-index: 1;
      outline: var(--x-focus-ring);
      outline-offset: -2px;
    }
    @media (hover: hover) {
      &:where(:hover:not([aria-disabled='true'])) {
        background-color: var(--x-hover-background-color);
      }
    }
    &[aria-disabled='true'] {
      cursor: default;
    }
  }
  [part~='today'][role] {
    background-color: var(--x-select-background-color);
    color: var(--x-general-link-color);
    font-weight: 700;
  }
  [part~='boundary'][role] {
    color: var(--x-muted-text-color);
  }
  [role][aria-disabled='true']:is(td, div) {
    color: color-mix(in srgb, var(--x-muted-text-color) 62%, transparent);
  }
  td[part~='disabled'] {
    text-decoration: line-through;
  }
  [role][aria-selected='true']:is(td, div) {
    background-color: var(--x-accent-color);
    color: var(--x-accent-text-color);
    font-weight: 600;
    &:focus-visible {
      outline-offset: 2px;
    }
  }
  [part~='marked']::after {
    content: '';
    position: absolute;
    inset: auto 0 0.2em;
    width: 0;
    margin: auto;
    border: 2px solid var(--x-accent-color);
    border-radius: 50%;
  }
  [part~='marked'][aria-selected='true']::after {
    border-color: currentColor;
  }

  .failure:not(:empty) {
    display: flex;
    align-items: center;
    gap: calc(0.5 * var(--x-spacing));
    padding-block: calc(0.35 * var(--x-spacing));
    padding-inline-start: calc(0.5 * var(--x-spacing));
    color: var(--x-error-color);
    font-size: 0.9em;
  }
  .time {
    display: flex;
    width: 100%;
    margin-top: 0.35em;
    font-variant-numeric: tabular-nums;
    & > svg {
      color: var(--x-muted-text-color);
    }
  }
  .footer,
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: calc(0.25 * var(--x-spacing));
    margin-top: 0.5em;
    padding-top: calc(0.5 * var(--x-spacing));
    border-top: 1px solid var(--x-table-border-color);
  }
  .footer {
    justify-content: space-between;
    &:has(.main) {
      justify-content: start;
    }
    & .main {
      margin-inline-start: auto;
    }
  }
  .today {
    color: var(--x-general-link-color);
  }
  .clear {
    color: var(--x-muted-text-color);
  }

  @media (forced-colors: active) {
    [role][aria-selected='true']:is(td, div) {
      forced-color-adjust: none;
      outline-color: CanvasText;
      background-color: SelectedItem;
      color: SelectedItemText;
    }
    [role][aria-disabled='true']:is(td, div) {
      color: GrayText;
    }
    [part~='today']:not([part~='disabled']) {
      text-decoration: underline;
    }
  }
`;
