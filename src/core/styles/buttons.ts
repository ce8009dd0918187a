import { css } from 'lit';
import { button } from './styles.js';

/** Declarations that enlarge the touch target of a button which is smaller than a field. */
export const touchArea = css`
  @media (pointer: coarse) {
    position: relative;
    &::before {
      content: '';
      position: absolute;
      inset: min(0px, 50% - var(--x-control-height) / 2);
    }
  }
`;

/** Declarations for a button that shows only an icon, and gets a background under the pointer. */
export const iconButton = css`
  ${button}
  ${touchArea}
  flex: none;
  width: calc(var(--x-control-height) - 0.2em);
  min-width: 24px;
  height: calc(var(--x-control-height) - 0.2em);
  min-height: 24px;
  padding: 0;
  border-color: transparent;
  background-color: transparent;
  color: var(--_ink, var(--x-muted-text-color));
  &:hover {
    background-color: color-mix(in srgb, currentColor 9%, transparent);
    color: var(--_ink, var(--x-control-text-color));
  }
  &:focus-visible {
    outline-color: var(--_ring, var(--x-accent-color));
  }
`;

/** Declarations for the primary button. Put them after `button`. */
export const primary = css`
  border-color: transparent;
  background-color: var(--x-accent-color);
  color: var(--x-accent-text-color);
  font-weight: 600;
  &:hover {
    background-color: var(
      --x-hover-accent-color,
      color-mix(in srgb, var(--x-accent-color) 86%, var(--x-general-text-color))
    );
  }
  &:focus-visible {
    outline-offset: 2px;
  }
`;
