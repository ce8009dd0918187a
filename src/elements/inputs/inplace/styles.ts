import { css } from 'lit';
import { iconButton, touchArea } from '../../../core/styles/buttons.js';

export const inplaceStyles = css`
  :host {
    color: inherit;
    font-size: inherit;
    font-weight: inherit;
  }
  .label {
    ${touchArea}
    position: relative;
    align-self: start;
    max-width: 100%;
    min-width: 2.5em;
    /* The label is as high as the editor, so that nothing moves when an edit starts. */
    min-height: var(--_height);
    margin: 0;
    padding: 0 calc(0.4 * var(--x-spacing));
    border: 1px solid transparent;
    border-radius: var(--x-control-border-radius);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    /* WebKit accepts only the line in this shorthand. */
    text-decoration: underline;
    text-decoration-style: dashed;
    text-decoration-color: var(--x-muted-text-color);
    text-decoration-thickness: 1px;
    text-underline-offset: 0.3em;
    overflow-wrap: anywhere;
    cursor: pointer;
    &:hover {
      background: var(--x-hover-background-color);
    }
    &:focus-visible {
      outline: var(--x-focus-ring);
      outline-offset: -1px;
    }
    &:is(:disabled, [aria-disabled]) {
      background: none;
      text-decoration: none;
      cursor: inherit;
    }
    &.prompt {
      color: var(--x-muted-text-color);
    }
    &[part~='changed']::after {
      content: '';
      position: absolute;
      inset-block-start: 0.15em;
      inset-inline-end: 0;
      border: 0.18em solid var(--x-accent-color);
      border-radius: 50%;
    }
  }
  #unsaved {
    padding-inline: calc(0.4 * var(--x-spacing));
    color: var(--x-error-color);
    font-size: 0.85em;
  }
  :host(:is(:state(user-invalid), :state(unsaved))) .label {
    border-color: var(--x-error-color);
    outline-color: var(--x-error-color);
  }
  .label,
  .editor {
    --_height: max(24px, var(--x-control-height) - 0.4em);
  }
  .editor:not([hidden]) {
    display: flex;
    gap: calc(0.15 * var(--x-spacing));
    max-width: 100%;
  }
  .entry {
    display: flex;
    flex: auto;
    min-width: 0;
    & > * {
      min-width: 0;
    }
  }
  .editor .box {
    height: var(--_height);
    & > :is(.typed, .shown) {
      padding-inline-start: calc(0.4 * var(--x-spacing));
      line-height: calc(var(--_height) - 2px);
    }
    & > button {
      width: calc(var(--_height) - 6px);
      height: calc(var(--_height) - 6px);
    }
  }
  .editor > button {
    ${iconButton}
    width: var(--_height);
    height: var(--_height);
  }
`;
