import { css } from 'lit';
import { header } from '../../core/element/header.js';
import { appear, appearStyles } from '../../core/overlay/motion.js';
import { surface } from '../../core/overlay/popup.js';
import { iconButton } from '../../core/styles/buttons.js';

/** The dialog is an unstyled box around the mask and the frame, so that both can be parts. */
export const dialogStyles = css`
  :host {
    display: contents !important;
  }
  dialog {
    position: fixed;
    inset: 0;
    flex-direction: column;
    width: fit-content;
    height: fit-content;
    min-width: 0;
    max-width: calc(100% - 1rem);
    max-height: calc(100% - 1rem);
    margin: auto;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    outline: none;
    &:is([open], :popover-open) {
      display: flex;
    }
    &::backdrop {
      background: none;
    }
  }
  .mask {
    position: fixed;
    inset: 0;
    z-index: -1;
    background: var(--x-mask-color);
    cursor: default;
  }
  .frame {
    ${surface}
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  .x-guard {
    position: fixed;
  }
  .mask,
  .frame {
    ${appear}
  }
  ${appearStyles}
`;

export const layerStyles = css`
  .body {
    flex: 1 1 auto;
    min-height: 0;
    padding: calc(1.25 * var(--x-spacing));
    overflow: auto;
    overscroll-behavior: contain;
    &:focus-visible {
      outline: var(--x-focus-ring);
      outline-offset: -3px;
    }
  }
  .moves {
    cursor: move;
    touch-action: none;
  }
  .grip {
    position: absolute;
    inset: -1px;
    padding: 0;
    border: 0;
    border-radius: inherit;
    background: none;
    font: inherit;
    pointer-events: none;
    &:focus-visible {
      outline: var(--x-focus-ring);
    }
    & span {
      position: absolute;
      inset: auto 0 0.5em;
      width: fit-content;
      margin: auto;
      padding: calc(0.25 * var(--x-spacing)) calc(0.7 * var(--x-spacing));
      border-radius: var(--x-control-border-radius);
      background: var(--x-accent-color);
      color: var(--x-accent-text-color);
    }
    &:not(:focus-visible) span {
      opacity: 0;
    }
  }
`;

/** The header and the footer of a window or a drawer. */
export const barStyles = css`
  .header {
    display: flex;
    flex: none;
    align-items: center;
    gap: calc(0.15 * var(--x-spacing));
    padding-block: calc(0.55 * var(--x-spacing));
    padding-inline: calc(1.25 * var(--x-spacing)) calc(0.6 * var(--x-spacing));
    border-bottom: 1px solid var(--x-panel-border-color);
    border-radius: var(--corner) var(--corner) 0 0;
    ${header}
    -webkit-user-select: none;
    user-select: none;
  }
  #title {
    flex: 1;
    min-width: 0;
    padding-block: calc(0.25 * var(--x-spacing));
    padding-inline-end: calc(1.5 * var(--x-spacing));
    overflow: hidden;
    font-size: 1.07em;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .controls {
    display: flex;
    align-items: center;
    gap: calc(0.15 * var(--x-spacing));
    cursor: default;
    & button {
      ${iconButton}
    }
  }
  .footer {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: end;
    gap: calc(0.5 * var(--x-spacing));
    padding: calc(0.8 * var(--x-spacing)) calc(1.25 * var(--x-spacing));
    border-top: 1px solid var(--x-table-border-color);
  }
`;

export const windowStyles = css`
  .frame {
    --corner: calc(var(--x-panel-border-radius) - 1px);
    min-width: min(16em, 100%);
  }
  :host(:state(minimized)) {
    & .body {
      display: none;
    }
    & .header {
      border: 0;
      border-radius: var(--corner);
    }
  }
  .edge {
    position: absolute;
    inset: 4px;
    touch-action: none;
    --size: 8px;
    @media (pointer: coarse) {
      --size: 20px;
    }
    &:is([data-edge*='n'], [data-edge*='s']) {
      height: var(--size);
      cursor: ns-resize;
    }
    &:is([data-edge*='e'], [data-edge*='w']) {
      width: var(--size);
      cursor: ew-resize;
    }
    &:is([data-edge='nw'], [data-edge='se']) {
      cursor: nwse-resize;
    }
    &:is([data-edge='ne'], [data-edge='sw']) {
      cursor: nesw-resize;
    }
    &[data-edge*='n'] {
      top: calc(4px - var(--size));
      bottom: auto;
    }
    &[data-edge*='s'] {
      top: auto;
      bottom: calc(4px - var(--size));
    }
    &[data-edge*='w'] {
      left: calc(4px - var(--size));
      right: auto;
    }
    &[data-edge*='e'] {
      left: auto;
      right: calc(4px - var(--size));
    }
  }
`;
