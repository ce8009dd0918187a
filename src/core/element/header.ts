import { css } from 'lit';

/**
 * Declarations for a header, which a skin may give any colour. The header's content uses `--_ink` for icons and
 * `--_ring` for the focus ring.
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

/** Declarations that undo the header's colours, for content that has a background of its own. */
export const offHeader = css`
  --_ink: initial;
  --_ring: initial;
`;
