import { css } from 'lit';

/** Declarations for the field of a filter or a paginator while it holds text that cannot be read. */
export const unreadableField = css`
  &[aria-invalid='true'] {
    border-color: var(--x-error-color);
    outline-color: var(--x-error-color);
  }
`;

/** Declarations for the hint under such a field. It takes the width that there is, and never asks for more. */
export const hint = css`
  display: block;
  width: 0;
  min-width: 100%;
  color: var(--x-error-color);
  font-weight: 400;
  white-space: normal;
`;
