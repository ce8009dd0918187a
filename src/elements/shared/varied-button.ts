import { css, unsafeCSS } from 'lit';
import { button } from '../../core/styles/styles.js';
import { buttonVariantRules } from '../../skins/variants.js';

/** Declarations for a button or a link whose `data-variant` gives its colours. */
export const variedButton = css`
  ${button}
  /* The rules for variants have no weight, so these two states of a plain button would override them. */
  &:hover {
    background-color: var(--_fill);
  }
  &:focus-visible:where([data-variant='primary'], [data-variant='danger']) {
    outline-offset: 2px;
  }
  &:focus-visible:where([data-variant='quiet']) {
    outline-color: var(--_ring, var(--x-accent-color));
  }
  & {
    ${unsafeCSS(buttonVariantRules)}
  }
`;
