import { css } from 'lit';

/**
 * The styles of `x-tab-panel` and `x-tab-set`. A strip has its side as a class, and draws its line on the edge that
 * faces the content.
 */
export const tabStyles = css`
  .frame.left,
  .frame.right {
    flex-direction: row;
  }
  .strip {
    --line: 1px;
    position: relative;
    display: flex;
    flex: none;
    min-width: 0;
    background: var(--x-tab-background-color, var(--x-additional-background-color));
    color: var(--x-muted-text-color);
  }
  .strip.bottom,
  .strip.right {
    order: 1;
  }
  .strip::before,
  .tab[aria-selected='true']::after {
    content: '';
    position: absolute;
    z-index: 1;
    inset: 0;
    border: 0 solid var(--x-panel-border-color);
    pointer-events: none;
  }
  .tab[aria-selected='true']::after {
    --line: 2px;
    border-color: var(--x-accent-color);
  }
  .strip.top::before,
  .strip.top .tab.tab::after {
    border-bottom-width: var(--line);
  }
  .strip.bottom::before,
  .strip.bottom .tab.tab::after {
    border-top-width: var(--line);
  }
  .strip.left::before,
  .strip.left .tab.tab::after {
    border-inline-end-width: var(--line);
  }
  .strip.right::before,
  .strip.right .tab.tab::after {
    border-inline-start-width: var(--line);
  }
  .list {
    display: flex;
    flex: auto;
    min-width: 0;
    min-height: 0;
    overflow: auto;
    scrollbar-width: none;
    @media (prefers-reduced-motion: no-preference) {
      scroll-behavior: smooth;
    }
    &.center {
      justify-content: safe center;
    }
    &.end {
      justify-content: safe end;
    }
  }
  .tab {
    position: relative;
    display: grid;
    flex: none;
    align-items: center;
    padding: calc(0.7 * var(--x-spacing)) var(--x-spacing);
    font-weight: 500;
    white-space: nowrap;
    &[aria-selected='true'] {
      color: var(--x-general-text-color);
    }
    &:focus-visible {
      border-radius: var(--x-panel-border-radius);
      outline-offset: -5px;
    }
    & > * {
      grid-area: 1 / 1;
    }
    & > .x-ring {
      justify-self: center;
    }
    &[aria-busy='true'] > .caption {
      opacity: 0;
      transition: opacity 0s 0.15s;
    }
  }
  .scroll {
    display: grid;
    flex: none;
    place-items: center;
    padding: calc(0.5 * var(--x-spacing));
  }
  .strip:is(.left, .right) {
    flex-direction: column;
    max-width: 40%;
    & .list {
      flex-direction: column;
    }
    & .tab {
      white-space: normal;
    }
  }
  @media (forced-colors: active) {
    .tab[aria-selected='true']::after {
      --line: 3px;
      border-color: Highlight;
    }
  }
`;
