import { css } from 'lit';
import { offHeader } from '../../../core/element/header.js';
import { surface } from '../../../core/overlay/popup.js';
import { iconButton, primary } from '../../../core/styles/buttons.js';
import { button, control } from '../../../core/styles/styles.js';

/** The frame, the toolbar, the note and the link popup. */
export const editorStyles = css`
  :host {
    --_tool: max(24px, var(--x-control-height) - 0.2em);
    --_gap: calc(0.25 * var(--x-spacing));
    display: flex;
    min-width: 0;
    min-height: 16em;
    max-height: max(16em, 80vh);
  }
  .box {
    ${control}
    ${offHeader}
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    height: auto;
    min-height: 0;
    padding: 0;
    &:has(.control:focus) {
      outline: var(--x-focus-ring);
      outline-offset: -1px;
    }
    &:has(.table-tools) {
      padding-bottom: calc(var(--_tool) + 2 * var(--_gap) + 1px);
    }
  }
  :host([readonly]) .box,
  :host(:disabled) .box {
    background-color: var(--x-additional-background-color);
  }
  :host(:state(user-invalid)) .box {
    border-color: var(--x-error-color);
    outline-color: var(--x-error-color);
  }
  svg {
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
    &.directed:dir(rtl) {
      scale: -1 1;
    }
  }
  .toolbar {
    --_corner: calc(var(--x-control-border-radius) - 1px);
    flex: none;
    padding: var(--_gap);
    border-bottom: 1px solid var(--x-panel-border-color);
    border-radius: var(--_corner) var(--_corner) 0 0;
    background-color: var(--x-additional-background-color);
    & button {
      ${iconButton}
      color: var(--x-control-text-color);
      &[aria-pressed='true'] {
        background-color: color-mix(in srgb, var(--x-accent-color) 16%, transparent);
        color: var(--x-accent-color);
        @media (forced-colors: active) {
          forced-color-adjust: none;
          background-color: Highlight;
          color: HighlightText;
        }
      }
      &[aria-disabled='true'],
      &:disabled {
        opacity: 0.35;
        pointer-events: none;
      }
    }
  }
  [data-tool='bold'] svg {
    stroke-width: 2;
  }
  .groups {
    display: flex;
    flex-wrap: wrap;
    column-gap: calc(2 * var(--_gap) + 1px);
    /* This hides the line before the first group of each row. */
    overflow: clip;
  }
  .group {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 1px;
    &::before {
      content: '';
      position: absolute;
      inset-block: 22%;
      inset-inline-start: calc(-1px - var(--_gap));
      border-inline-start: 1px solid var(--x-panel-border-color);
    }
  }
  /* These buttons come and go with the caret. Below the text, they never move it from under the pointer. */
  .table-tools {
    position: absolute;
    inset: auto 0 0;
    display: flex;
    gap: 1px;
    padding: var(--_gap);
    overflow: auto hidden;
    border-top: 1px solid var(--x-panel-border-color);
    border-radius: 0 0 var(--_corner) var(--_corner);
    background-color: inherit;
    scrollbar-width: none;
  }
  .count {
    padding: 0 calc(0.75 * var(--x-spacing)) calc(0.4 * var(--x-spacing));
    color: var(--x-muted-text-color);
    font-size: 0.85em;
    font-variant-numeric: tabular-nums;
    text-align: end;
    &.over {
      color: var(--x-error-color);
      font-weight: 600;
    }
  }
  .note {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--_gap);
    margin-top: var(--_gap);
    padding-inline-start: calc(0.75 * var(--x-spacing));
    border-radius: var(--x-control-border-radius);
    background-color: color-mix(in srgb, var(--x-caution-color) 12%, var(--x-general-background-color));
    font-size: 0.9em;
    line-height: 1.35;
    & span {
      padding-block: var(--_gap);
    }
    & button {
      ${iconButton}
    }
  }
  .link-popup {
    ${surface}
    width: min(24em, 100vw - 16px);
    margin: 0;
    padding: calc(0.85 * var(--x-spacing));
    & label {
      display: grid;
      gap: var(--_gap);
      font-weight: 500;
    }
    & input {
      ${control}
      width: 100%;
      &[aria-invalid] {
        border-color: var(--x-error-color);
        outline-color: var(--x-error-color);
      }
    }
    & button {
      ${button}
      padding-inline: calc(0.85 * var(--x-spacing));
    }
    & .apply {
      ${primary}
    }
    & .remove {
      margin-inline-end: auto;
      color: var(--x-error-color);
    }
  }
  #refusal {
    color: var(--x-error-color);
    font-size: 0.9em;
    &:not(:empty) {
      margin-top: var(--_gap);
    }
    & + label {
      margin-top: calc(2 * var(--_gap));
    }
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: calc(2 * var(--_gap));
    margin-top: calc(3 * var(--_gap));
  }
`;
