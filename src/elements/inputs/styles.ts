import { css } from 'lit';
import { offHeader } from '../../core/element/header.js';
import { iconButton } from '../../core/styles/buttons.js';
import { control } from '../../core/styles/styles.js';

/** The styles that every field has. */
export const fieldStyles = css`
  :host {
    display: inline-flex;
    flex-direction: column;
    max-width: 100%;
    color: var(--x-general-text-color);
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
    font-weight: 400;
    text-align: start;
    outline: none;
  }
  :host(:disabled) {
    opacity: 0.5;
    cursor: not-allowed;
  }
  .error {
    /* The message is as wide as the control, and never makes the field wider. */
    width: 0;
    min-width: 100%;
    color: var(--x-error-color);
    font-size: 0.9em;
    line-height: 1.35;
    white-space: normal;
    &:not(:empty) {
      margin-top: 0.3em;
    }
  }
`;

/** The frame of a field that is typed into: `.box`, around `.typed` and any buttons. */
export const boxStyles = css`
  .box {
    ${control}
    ${offHeader}
    display: flex;
    flex: auto;
    align-items: center;
    padding: 0;
    cursor: text;
    &:focus-within {
      outline: var(--x-focus-ring);
      outline-offset: -1px;
    }
  }
  :host([readonly]) .box,
  :host(:disabled) .box {
    background-color: var(--x-additional-background-color);
    cursor: inherit;
  }
  :host(:state(user-invalid)) .box {
    border-color: var(--x-error-color);
    outline-color: var(--x-error-color);
  }
  .typed {
    flex: auto;
    align-self: stretch;
    min-width: 0;
    margin: 0;
    padding: 0 calc(0.625 * var(--x-spacing));
    border: 0;
    border-radius: inherit;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
    text-overflow: ellipsis;
    cursor: inherit;
    &::placeholder {
      color: var(--x-muted-text-color);
      opacity: 1;
    }
  }
  .box > button {
    ${iconButton}
    width: calc(var(--x-control-height) - 6px);
    height: calc(var(--x-control-height) - 6px);
    margin: 0 2px;
    border-radius: calc(var(--x-control-border-radius) - 2px);
    &:disabled {
      pointer-events: none;
    }
  }
`;
