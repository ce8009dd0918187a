import { css } from 'lit';
import { spinnerStyles } from '../../../../../core/styles/spinner.js';
import { checkboxStyles } from '../../selection/checkbox.js';

export const styles = css`
  ${checkboxStyles}
  ${spinnerStyles}
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
  }
  .values {
    min-height: min(2lh, 100%);
    max-height: 19em;
    overflow: hidden auto;
    overscroll-behavior: contain;
    &:not(:has(label)) {
      display: none;
    }
    &[aria-busy='true'] {
      opacity: 0.55;
      transition: opacity 0.15s 0.2s;
    }
  }
  label {
    display: flex;
    align-items: center;
    gap: calc(0.55 * var(--x-spacing));
    padding: calc(0.3 * var(--x-spacing)) calc(0.4 * var(--x-spacing));
    overflow: clip;
    border-radius: var(--x-control-border-radius);
    cursor: pointer;
    &:hover {
      background: var(--x-hover-background-color);
    }
    @media (pointer: coarse) {
      min-height: var(--x-control-height);
    }
  }
  label input {
    flex: none;
    scroll-margin: 0.5lh;
    cursor: inherit;
  }
  .name {
    flex: auto;
    overflow-wrap: anywhere;
  }
  .count,
  .absent .name,
  [role='status'] {
    color: var(--x-muted-text-color);
  }
  .count {
    font-variant-numeric: tabular-nums;
  }
  [role='status'],
  [role='alert'] {
    padding-inline: calc(0.4 * var(--x-spacing));
  }
  /* A live region must stay in the page to be heard, but an empty one must not add a gap. */
  [role='status']:not(:has(*)) {
    position: absolute;
  }
  [role='status'] p {
    display: flex;
    align-items: center;
    gap: calc(0.5 * var(--x-spacing));
  }
`;
