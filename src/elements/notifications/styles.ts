// These rules add to those of the notice's box, in `core/overlay/notice.ts`.
import { css } from 'lit';

/** Puts a box at the place in a stack that `stacks.ts` has worked out. */
export const stackedStyles = css`
  :host([data-stacked]) {
    inset: var(--_top) var(--_right) var(--_bottom) var(--_left) !important;
    box-sizing: border-box !important;
    width: min(27em, 100% - 2rem);
    @media (prefers-reduced-motion: no-preference) {
      transition:
        top 0.15s ease-out,
        bottom 0.15s ease-out,
        opacity 0.15s ease-out;
    }
  }
`;

export const toastStyles = css`
  :host {
    align-items: start;
    max-height: 40vh;
    line-height: 1.45;
    @media print {
      display: none;
    }
  }
  :host([data-entering]) {
    opacity: 0;
  }
  :host([data-clipped]) {
    visibility: hidden;
  }
  .icon {
    display: flex;
    align-items: center;
    height: var(--x-control-height);
    color: var(--level);
  }
  .words {
    align-self: center;
    margin-inline-start: calc(0.75 * var(--x-spacing));
    padding-block: calc((var(--x-control-height) - 1lh) / 2);
    overflow-wrap: anywhere;
  }
  .summary:has(+ .detail) {
    font-weight: 600;
  }
  .summary,
  .detail {
    white-space: pre-line;
    unicode-bidi: plaintext;
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }
  .detail,
  .waiting {
    color: var(--x-muted-text-color);
  }
  .count,
  .waiting {
    font-size: 0.86em;
    font-variant-numeric: tabular-nums;
    &:empty {
      display: none;
    }
  }
  .waiting {
    margin-top: calc(0.4 * var(--x-spacing));
    font-style: italic;
  }
  .count {
    grid-area: 1 / 3;
    margin-inline-start: calc(0.5 * var(--x-spacing));
    color: var(--x-muted-text-color);
    line-height: calc(var(--x-control-height) / 0.86);
  }
`;
