import { css } from 'lit';

/**
 * The box has its side as a class. The splitter lies over the edge that faces the content, and its hit area is wider
 * than its line.
 */
export const sidePanelStyles = css`
  :host {
    --reach: 4px;
    min-width: 0;
    min-height: 0;
    @media (pointer: coarse) {
      --reach: 12px;
    }
  }
  .box {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    border: 0 solid var(--x-panel-border-color);
  }
  .header {
    padding-block: calc(0.35 * var(--x-spacing));
    padding-inline-end: calc(0.4 * var(--x-spacing));
    min-block-size: 2.6em;
  }
  .caption {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .body.bare {
    padding: 0;
  }
  ::slotted(x-border-layout-panel) {
    height: 100%;
  }
  .toggle {
    display: grid;
    flex: none;
    place-items: center;
    min-width: 1.75em;
    min-height: 1.75em;
    border-radius: var(--x-control-border-radius);
    /* A finger gets the header's padding too. */
    @media (pointer: coarse) {
      min-width: var(--x-control-height);
      min-height: var(--x-control-height);
      margin: calc(-0.35 * var(--x-spacing));
    }
  }
  .splitter {
    position: absolute;
    z-index: 1;
    inset: 0;
    touch-action: none;
    &::after {
      content: '';
      position: absolute;
      border: 0 solid transparent;
      visibility: hidden;
    }
    &:is(:hover, :active, :focus-visible)::after {
      border-width: 1.5px;
      border-color: var(--x-accent-color);
      background: var(--x-accent-color);
      visibility: visible;
    }
    &:focus-visible {
      outline: none;
      &::after {
        outline: 2px solid color-mix(in srgb, var(--x-accent-color) 35%, transparent);
      }
    }
  }
  :is(.left, .right) > .splitter {
    width: calc(2 * var(--reach) + 1px);
    cursor: col-resize;
    &::after {
      inset: 0 calc(var(--reach) - 1px);
    }
  }
  :is(.top, .bottom) > .splitter {
    height: calc(2 * var(--reach) + 1px);
    cursor: row-resize;
    &::after {
      inset: calc(var(--reach) - 1px) 0;
    }
  }
  .left {
    border-inline-end-width: 1px;
    & > .splitter {
      inset-inline: auto calc(-1px - var(--reach));
    }
  }
  .right {
    border-inline-start-width: 1px;
    & > .splitter {
      inset-inline: calc(-1px - var(--reach)) auto;
    }
  }
  .top {
    border-bottom-width: 1px;
    & > .splitter {
      inset-block: auto calc(-1px - var(--reach));
    }
  }
  .bottom {
    border-top-width: 1px;
    & > .splitter {
      inset-block: calc(-1px - var(--reach)) auto;
    }
  }
  /* With no caption, the button lies over a corner, and takes no line of its own. */
  .untitled:not(.collapsed) {
    & > .header {
      position: absolute;
      inset-inline-end: 0;
      padding-inline-start: 0;
      background: none;
    }
    & > .body {
      border-top: 0;
    }
    &:has(.toggle) > .body:not(.bare) {
      padding-inline-end: max(2.5 * var(--x-spacing), var(--x-control-height));
    }
  }
  .collapsed > .header {
    flex: auto;
  }
  .collapsed:is(.left, .right) {
    & > .header {
      flex-direction: column-reverse;
      justify-content: start;
      min-height: 0;
      padding: calc(0.4 * var(--x-spacing));
    }
    & .caption {
      flex: initial;
      min-height: 0;
      writing-mode: vertical-rl;
    }
  }
`;
