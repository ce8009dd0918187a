import { css } from 'lit';
import { iconButton, primary } from '../../../core/styles/buttons.js';
import { button } from '../../../core/styles/styles.js';

export const uploadStyles = css`
  :host {
    display: flex;
    min-width: 0;
  }
  .named {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: calc(0.7 * var(--x-spacing));
  }
  .zone {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: calc(0.6 * var(--x-spacing));
    padding: calc(1.6 * var(--x-spacing)) var(--x-spacing);
    border: 1px dashed var(--x-control-border-color);
    border-radius: var(--x-panel-border-radius);
    background-color: var(--x-additional-background-color);
    color: var(--x-muted-text-color);
    text-align: center;
    white-space: normal;
    cursor: pointer;
    &:hover {
      border-color: var(--x-accent-color);
    }
  }
  :host(:state(user-invalid)) .zone {
    border-color: var(--x-error-color);
  }
  :host(:state(dragover)) .zone {
    border-color: transparent;
    outline: var(--x-focus-ring);
    outline-offset: -2px;
    background-color: var(--x-select-background-color);
  }
  :host(:is([readonly], :disabled)) .zone {
    border-color: var(--x-panel-border-color);
    cursor: inherit;
  }
  .limits {
    flex-basis: 100%;
    font-size: 0.9em;
    &:empty {
      display: none;
    }
  }
  @media (pointer: coarse) {
    .drop {
      display: none;
    }
  }
  .control,
  .foot button {
    ${button}
    gap: calc(0.45 * var(--x-spacing));
    padding: 0 calc(0.9 * var(--x-spacing));
    white-space: nowrap;
    &:disabled {
      pointer-events: none;
    }
  }
  .control svg {
    color: var(--x-accent-color);
  }
  .foot .primary {
    ${primary}
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: calc(0.5 * var(--x-spacing));
  }
  .tally {
    flex: 1 1 9em;
    margin-inline-end: 0.5em;
    color: var(--x-muted-text-color);
    font-variant-numeric: tabular-nums;
  }
  ul {
    max-height: 22.7em;
    margin: 0;
    padding: 0;
    border: 1px solid var(--x-panel-border-color);
    border-radius: var(--x-panel-border-radius);
    background-color: var(--x-general-background-color);
    list-style: none;
    overflow-y: auto;
    scrollbar-width: thin;
    &:empty {
      display: none;
    }
  }
  li {
    display: flex;
    align-items: center;
    min-height: 4.1em;
    padding: calc(0.4 * var(--x-spacing)) calc(0.7 * var(--x-spacing));
    &:nth-child(n + 20) {
      content-visibility: auto;
      contain-intrinsic-height: auto 3em;
    }
    & + & {
      border-top: 1px solid var(--x-table-border-color);
    }
    button {
      ${iconButton}
    }
  }
  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.4em;
    height: 2.4em;
    border-radius: var(--x-control-border-radius);
    background-color: color-mix(in srgb, currentColor 11%, transparent);
    color: var(--x-muted-text-color);
  }
  :is(.sending, .done) .mark {
    color: var(--x-accent-color);
  }
  .about {
    display: grid;
    flex: auto;
    grid-template-columns: minmax(0, 1fr);
    margin-inline: 0.8em 0.5em;
    line-height: 1.35;
  }
  .name {
    overflow: hidden;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .status {
    justify-self: start;
    color: var(--x-muted-text-color);
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
    white-space: normal;
  }
  :is(.refused, .failed) :is(.mark, .status) {
    color: var(--x-error-color);
  }
  progress {
    display: block;
    width: 100%;
    height: 0.28em;
    margin-top: 0.2em;
    border: 0;
    border-radius: calc(var(--x-control-border-radius) * 3);
    background: var(--x-panel-border-color);
    overflow: hidden;
    appearance: none;
    --done: var(--x-accent-color);
    &::-webkit-progress-bar {
      background: none;
    }
    &::-webkit-progress-value {
      background: var(--done);
    }
    &::-moz-progress-bar {
      background: var(--done);
    }
    @media (forced-colors: active) {
      outline: 1px solid CanvasText;
      forced-color-adjust: none;
      background: Canvas;
      --done: Highlight;
    }
  }
`;
