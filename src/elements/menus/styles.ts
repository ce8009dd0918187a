import { css } from 'lit';
import { appear, appearStyles } from '../../core/overlay/motion.js';
import { surface } from '../../core/overlay/popup.js';

export const listStyles = css`
  [role='menu'] {
    ${surface}
    width: max-content;
    min-width: min(11em, 100vw - 1rem);
    max-width: calc(100vw - 1rem);
    padding: calc(0.3 * var(--x-spacing));
    overflow: hidden auto;
    overscroll-behavior: contain;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    ${appear}
  }
  ${appearStyles}
  dialog {
    width: 0;
    height: 0;
    padding: 0;
    border: 0;
    outline: none;
    &::backdrop {
      background: none;
    }
  }
`;

/** Declarations for a menu button, and for an item that stands outside any menu. */
export const barButton = css`
  display: inline-flex;
  align-items: center;
  gap: calc(0.45 * var(--x-spacing));
  height: var(--x-control-height);
  padding: 0 calc(0.7 * var(--x-spacing));
  border: 1px solid transparent;
  border-radius: var(--x-control-border-radius);
  background: none;
  color: var(--x-general-text-color);
  font: inherit;
  font-family: var(--x-general-family-font);
  font-size: var(--x-general-size-font);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
  &:is(:hover, [aria-expanded='true']) {
    background: color-mix(in srgb, var(--x-general-text-color) 7%, transparent);
  }
  &:focus-visible {
    outline: var(--x-focus-ring);
    outline-offset: -1px;
  }
  &[aria-disabled='true'] {
    background: none;
    opacity: 0.5;
    cursor: default;
  }
`;

export const entryStyles = css`
  :host {
    display: block;
  }
  :host(:state(standalone)) {
    display: inline-block;
    vertical-align: middle;
  }
  .row {
    text-decoration: none;
  }
  .alone {
    ${barButton}
    &[aria-pressed='true'] {
      background: var(--x-select-background-color);
    }
  }
  .listed {
    display: flex;
    align-items: center;
    gap: calc(0.55 * var(--x-spacing));
    min-height: calc(var(--x-control-height) - 0.1em);
    padding: calc(0.25 * var(--x-spacing)) calc(0.7 * var(--x-spacing));
    border-radius: var(--x-control-border-radius);
    color: inherit;
    outline: none;
    cursor: default;
    &:is(:focus, [aria-expanded='true']) {
      background: color-mix(in srgb, var(--x-general-text-color) 7%, transparent);
    }
    &:focus-visible:not(:hover) {
      outline: var(--x-focus-ring);
      outline-offset: -2px;
    }
    &[aria-disabled='true'] > * {
      opacity: 0.5;
    }
    @media (forced-colors: active) {
      &:focus {
        outline: 2px solid;
      }
    }
  }
  .icon {
    display: flex;
    flex: none;
    justify-content: center;
    width: 1.15em;
    color: var(--x-muted-text-color);
  }
  img,
  .icon ::slotted(*) {
    max-width: 1.15em;
    max-height: 1.15em;
  }
  [aria-checked='true'] > .icon {
    color: var(--x-accent-color);
  }
  .label {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .row > svg {
    flex: none;
    margin-inline: 0.75em -0.25em;
    color: var(--x-muted-text-color);
    &:dir(rtl) {
      scale: -1 1;
    }
  }
`;
