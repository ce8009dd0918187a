import { css } from 'lit';
import { floating } from '../../core/styles/styles.js';

/**
 * Light DOM styles for the author's elements and the indicator. `:not(x-_)` gives a rule the specificity of one type
 * selector.
 */
export const dragStyles = css`
  :where(.x-draggable):not(x-_) {
    cursor: grab;
    &:where(:focus-visible) {
      outline: var(--x-focus-ring);
      outline-offset: -2px;
    }
  }
  :where(.x-dragged):not(x-_) {
    opacity: 0.5;
  }
  :where(.x-drop-ready):not(x-_) {
    outline: 1px dashed var(--x-accent-color);
    outline-offset: -2px;
  }
  :where(.x-drop-over):not(x-_) {
    outline: 2px solid var(--x-accent-color);
    outline-offset: -2px;
    &,
    & > :where(td) {
      --_tint: color-mix(in srgb, var(--x-accent-color) 10%, transparent);
      background-image: linear-gradient(var(--_tint), var(--_tint));
    }
  }
  div:where(.x-drag-indicator) {
    ${floating}
    display: flex;
    align-items: center;
    gap: calc(0.6 * var(--x-spacing));
    box-sizing: border-box;
    inset: 0 auto auto 0;
    width: max-content;
    max-width: min(20em, 80vw);
    margin: 0;
    padding: calc(0.5 * var(--x-spacing)) calc(0.75 * var(--x-spacing));
    overflow: hidden;
    pointer-events: none;
    &:where(.x-drag-accept) {
      border-color: var(--x-accent-color);
    }
    &:where(.x-drag-reject) {
      border-color: var(--x-error-color);
      border-style: dashed;
    }
    :where(.x-drag-content) {
      min-width: 0;
    }
    :where(.x-drag-label, .x-drag-prompt) {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    :where(.x-drag-label) {
      font-weight: 600;
    }
    :where(.x-drag-prompt) {
      color: var(--x-muted-text-color);
      font-size: 0.9em;
    }
    :where(.x-drag-picture) {
      flex: none;
      width: 2.25em;
      height: 2.25em;
      object-fit: contain;
    }
    :where(.x-drag-sign) {
      flex: none;
      width: 1.25em;
      height: 1.25em;
      color: var(--x-muted-text-color);
      fill: none;
      stroke: currentColor;
      stroke-width: 1.6;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
    &:where(.x-drag-accept) :where(.x-drag-sign) {
      color: var(--x-accent-color);
    }
    &:where(.x-drag-reject) :where(.x-drag-sign) {
      color: var(--x-error-color);
    }
  }
`;
