import { css } from 'lit';

/**
 * Declarations for a header, which a skin may make of any colour. What stands on it takes `--_ink` for its icons and
 * `--_ring` for its focus ring.
 */
export const header = css`
  --_ink: var(--x-header-text-color);
  --_ring: var(--x-header-accent-color);
  background: var(--x-header-background-color);
  color: var(--x-header-text-color);
  font-family: var(--x-header-family-font);
  font-size: var(--x-header-size-font);
  font-weight: var(--x-header-weight-font, 600);
`;

/** Declarations for what has a background of its own, wherever it stands. */
export const offHeader = css`
  --_ink: initial;
  --_ring: initial;
`;
