import { css } from 'lit';
import { button } from './styles.js';

/** Declarations for a button that shows only an icon, and a box only under the pointer. */
export const iconButton = css`
  ${button}
  flex: none;
  width: calc(var(--x-control-height) - 0.2em);
  height: calc(var(--x-control-height) - 0.2em);
  padding: 0;
  &,
  &:hover {
    border-color: transparent;
  }
  &:not(:hover) {
    background-color: transparent;
    color: var(--x-muted-text-color);
  }
`;

/** Declarations that make a button the main one. They follow `button`. */
export const primary = css`
  border-color: transparent;
  background-color: var(--x-accent-color);
  color: var(--x-accent-text-color);
  font-weight: 600;
  &:hover {
    background-color: color-mix(in srgb, var(--x-accent-color) 86%, var(--x-general-text-color));
  }
  &:focus-visible {
    outline-offset: 2px;
  }
`;
