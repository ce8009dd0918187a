import { css } from 'lit';

/** Declarations that fade a popup in. The style sheet must also include `appearStyles`. */
export const appear = css`
  @media (prefers-reduced-motion: no-preference) {
    animation: appear 0.1s ease-out;
  }
`;

export const appearStyles = css`
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
`;
