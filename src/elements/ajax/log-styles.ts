import { css } from 'lit';
import { button, control, floating } from '../../core/styles.js';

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
    gap: 0.5em;
    padding: 0.4em 0.4em 0.4em 1em;
    border-bottom: 1px solid var(--x-panel-border-color);
    background: var(--x-header-background-color);
    color: var(--x-header-text-color);
  }
  strong {
    flex: 1;
    font-weight: 600;
  }
  select {
    ${control}
  }
  button {
    ${button}
  }
  [role='log'] {
    /* Reversed, so that it stays scrolled to the newest entry. */
    display: flex;
    flex-direction: column-reverse;
    max-height: 18em;
    padding: 0.5em 1em;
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
      padding-inline-start: 1.06em;
    }
  }
  summary {
    cursor: pointer;
  }
  pre {
    margin: 0.25em 0 0.5em;
    padding: 0.5em 0.75em;
    border-radius: var(--x-control-border-radius);
    background: var(--x-header-background-color);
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
    color: var(--x-warning-color);
  }
  .error {
    color: var(--x-error-color);
  }
`;
