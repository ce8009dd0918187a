import { css } from 'lit';
import { variedButton } from '../shared/varied-button.js';

/** The styles of the button or link that a command generates in the light DOM. */
export const commandStyles = css`
  x-command-button button:where(.x-button),
  x-command-link a:where(.x-link[data-variant]) {
    ${variedButton}
    position: relative;
    gap: calc(0.5 * var(--x-spacing));
    width: 100%;
    padding-inline: var(--x-spacing);
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
    white-space: nowrap;
    &:disabled {
      pointer-events: none;
    }
    & img {
      max-height: 1.25em;
    }
    & > span:first-child {
      display: inline-flex;
      align-items: center;
      gap: calc(0.5 * var(--x-spacing));
    }
    & > .x-ring {
      position: absolute;
      opacity: 0;
    }
    /* The ring takes the label's place, so that nothing moves. It waits a moment, so that a quick reply is no flash. */
    &[aria-busy] {
      cursor: progress;
      & > span {
        transition: opacity 0s 0.15s;
        opacity: 0;
      }
      & > .x-ring {
        opacity: 1;
      }
    }
  }
  x-command-link a:where(.x-link:not([data-variant])) {
    /* A target of 24 pixels. The padding of an inline box moves nothing. */
    padding-block: calc(12px - 0.55em);
    color: var(--_ring, var(--x-general-link-color));
    &:hover {
      color: var(--_ring, var(--x-hover-link-color, var(--x-general-link-color)));
    }
    &:focus-visible {
      border-radius: calc(var(--x-control-border-radius) / 3);
      outline: var(--x-focus-ring);
      outline-offset: 2px;
    }
    &[aria-busy] {
      opacity: 0.6;
      cursor: progress;
    }
    &[aria-disabled] {
      color: var(--x-muted-text-color);
    }
  }
`;
