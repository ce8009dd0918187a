import { css } from 'lit';
import { header } from '../../core/element/header.js';
import { selectArrow } from '../../core/styles/native-select.js';
import { button, control, floating } from '../../core/styles/styles.js';

export const logStyles = css`
  :host {
    display: block;
  }
  :host(:state(popup)) {
    display: contents;
  }
  section {
    ${floating}
    padding: 0;
    overflow: hidden;
    box-shadow: none;
    &[popover] {
      inset: auto 1rem 1rem auto;
      width: min(44em, 100vw - 2rem);
      box-shadow: var(--x-popup-shadow);
    }
  }
  header {
    display: flex;
    align-items: center;
    gap: calc(0.5 * var(--x-spacing));
    padding: calc(0.4 * var(--x-spacing)) calc(0.4 * var(--x-spacing)) calc(0.4 * var(--x-spacing)) var(--x-spacing);
    border-bottom: 1px solid var(--x-panel-border-color);
    ${header}
  }
  strong {
    flex: 1;
    font-weight: inherit;
  }
  select {
    ${control}
    ${selectArrow}
  }
  button {
    ${button}
    padding-inline: calc(0.9 * var(--x-spacing));
  }
  [role='log'] {
    /* Reversed, so that it stays scrolled to the newest entry. */
    display: flex;
    flex-direction: column-reverse;
    max-height: 18em;
    padding: calc(0.5 * var(--x-spacing)) var(--x-spacing);
    overflow: auto;
    font:
      0.9em/1.7 ui-monospace,
      monospace;
    overflow-wrap: anywhere;
  }
  :focus-visible {
    outline: var(--x-focus-ring);
    outline-offset: -2px;
  }
  p {
    margin: 0;
    &:not(.empty) {
      padding-inline-start: calc(1.06 * var(--x-spacing));
    }
  }
  summary {
    cursor: pointer;
  }
  pre {
    margin: 0.25em 0 0.5em;
    padding: calc(0.5 * var(--x-spacing)) calc(0.75 * var(--x-spacing));
    border-radius: var(--x-control-border-radius);
    background: var(--x-additional-background-color);
    color: var(--x-general-text-color);
    font: inherit;
    white-space: pre-wrap;
  }
  time,
  .debug,
  .empty {
    color: var(--x-muted-text-color);
  }
  .warn {
    color: var(--x-caution-color);
  }
  .error {
    color: var(--x-error-color);
  }
`;
