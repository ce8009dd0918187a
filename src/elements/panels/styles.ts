import { css } from 'lit';
import { header } from '../../core/element/header.js';
import { spinnerStyles } from '../../core/styles/spinner.js';

/** Removes the outer margins of the author's first and last elements, since the box around them has padding. */
export const trimmed = css`
  slot:not([name])::slotted(:nth-child(1 of :not([slot]))) {
    margin-block-start: 0;
  }
  slot:not([name])::slotted(:nth-last-child(1 of :not([slot]))) {
    margin-block-end: 0;
  }
`;

/**
 * The styles that all panels share. The frame is an inner element, because a page's CSS reset would remove the host's
 * border and padding.
 */
export const panelStyles = [
  spinnerStyles,
  trimmed,
  css`
    :host {
      display: block;
    }
    [hidden] {
      display: none !important;
    }
    .frame {
      --corner: calc(var(--x-panel-border-radius) - 1px);
      display: flex;
      flex-direction: column;
      height: 100%;
      max-height: inherit;
      border: 1px solid var(--x-panel-border-color);
      border-radius: var(--x-panel-border-radius);
      background: var(--x-general-background-color);
      color: var(--x-general-text-color);
      font-family: var(--x-general-family-font);
      font-size: var(--x-general-size-font);
      overflow: clip;
    }
    .header {
      display: flex;
      flex: none;
      align-items: center;
      gap: calc(0.5 * var(--x-spacing));
      padding: calc(0.65 * var(--x-spacing)) var(--x-spacing);
      ${header}
    }
    .caption {
      flex: auto;
      min-width: 0;
      overflow-wrap: anywhere;
    }
    .body {
      flex: auto;
      min-width: 0;
      min-height: 0;
      padding: var(--x-spacing);
      overflow: auto;
    }
    :where(.plain) {
      margin: 0;
      padding: 0;
      border: 0;
      background: none;
      color: inherit;
      font: inherit;
      text-align: start;
      text-decoration: none;
    }
    .plain {
      cursor: pointer;
      -webkit-tap-highlight-color: transparent;
      @media (hover: hover) {
        &:hover:not([aria-disabled='true'], :disabled) {
          background-color: var(--x-hover-background-color);
          color: var(--x-general-text-color);
          &:is(.header, .header *) {
            background: color-mix(in srgb, var(--_ink) 7%, var(--x-header-background-color));
            color: var(--_ink);
          }
        }
      }
      @media (pointer: coarse) {
        min-inline-size: var(--x-control-height);
        min-block-size: var(--x-control-height);
      }
      &:is([aria-disabled='true'], :disabled) {
        cursor: default;
      }
      &[aria-busy='true'] {
        cursor: progress;
      }
    }
    .off > *,
    .off > slot .icon {
      opacity: 0.5;
    }
    :focus-visible {
      outline: var(--x-focus-ring);
      outline-offset: -2px;
    }
    :is(.header, .header *):focus-visible {
      outline-color: var(--_ring, var(--x-accent-color));
      outline-offset: -4px;
    }
    :is(.header, .body):focus-visible {
      border-radius: var(--corner);
    }
    .icon {
      display: inline-flex;
      flex: none;
      width: 1.15em;
      height: 1.15em;
      object-fit: contain;
    }
    .drawn {
      color: var(--_ink, var(--x-muted-text-color));
      &:dir(rtl) {
        scale: -1 1;
      }
    }
    .solid path {
      fill: currentColor;
    }
    /* The ring waits a moment, so that a quick reply is no flash. */
    .x-ring {
      color: var(--_ring, var(--x-accent-color));
      transition: opacity 0s 0.15s;
      @starting-style {
        opacity: 0;
      }
    }
    @media (forced-colors: active) {
      .off {
        color: GrayText;
      }
      .drawn {
        color: inherit;
      }
    }
  `,
];
