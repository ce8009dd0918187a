import { css } from 'lit';
import { iconButton, primary } from '../../core/styles/buttons.js';
import { button, floating } from '../../core/styles/styles.js';

export const styles = css`
  :host {
    --_gutter: 5.25em;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    height: 42em;
    min-width: 0;
    border-radius: var(--x-panel-border-radius);
    background: var(--x-general-background-color);
    color: var(--x-general-text-color);
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
    line-height: 1.4;
  }
  .bar,
  .body {
    border: 1px solid var(--x-panel-border-color);
    border-radius: inherit;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: calc(0.5 * var(--x-spacing)) calc(0.75 * var(--x-spacing));
    padding: calc(0.65 * var(--x-spacing)) calc(0.75 * var(--x-spacing));
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  .caption {
    display: flex;
    flex: 1 1 19em;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 calc(0.75 * var(--x-spacing));
    padding-inline-start: calc(0.25 * var(--x-spacing));
  }
  #title {
    font-size: 1.15em;
    font-weight: 600;
  }
  .status {
    color: var(--x-muted-text-color);
    .x-ring {
      margin-inline-end: 0.4em;
      vertical-align: -0.15em;
    }
  }
  .steps {
    display: flex;
    align-items: center;
    gap: calc(0.15 * var(--x-spacing));
  }
  .today,
  .create,
  .action {
    ${button}
    flex: none;
    gap: calc(0.3 * var(--x-spacing));
    padding: 0 calc(0.8 * var(--x-spacing));
  }
  .create {
    ${primary}
  }
  .step,
  .dismiss {
    ${iconButton}
  }
  .step:dir(rtl) svg {
    scale: -1 1;
  }

  .body {
    position: relative;
    display: flex;
    flex: auto;
    min-height: 0;
    overflow: hidden;
    border-top: 0;
    border-start-start-radius: 0;
    border-start-end-radius: 0;
    isolation: isolate;
    &:has(.scroller:focus-visible) {
      outline: var(--x-focus-ring);
      outline-offset: -1px;
    }
  }
  .scroller {
    flex: auto;
    min-width: 0;
    overflow: auto;
    outline: none;
    overflow-anchor: none;
    scroll-padding-block: 3em 0.5em;
    scroll-padding-inline-start: var(--_gutter);
    scrollbar-width: thin;
  }
  .sheet {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: min-content;
    min-height: 100%;
  }
  .row {
    display: grid;
    flex: none;
    grid-template-columns: var(--_gutter) var(--_tracks);
  }
  .cell {
    position: relative;
    contain: inline-size;
    & + & {
      border-inline-start: 1px solid var(--x-panel-border-color);
    }
  }
  .gutter {
    position: sticky;
    z-index: 4;
    inset-inline-start: 0;
    border-inline-end: 1px solid var(--x-panel-border-color);
    background: var(--x-general-background-color);
    color: var(--x-muted-text-color);
    text-align: end;
  }
  .head {
    position: sticky;
    z-index: 5;
    top: 0;
    background: var(--x-header-background-color);
    color: var(--x-header-text-color);
    font-weight: 600;
    > * {
      overflow: hidden;
      padding: calc(0.55 * var(--x-spacing)) calc(0.75 * var(--x-spacing));
      border-bottom: 1px solid var(--x-panel-border-color);
      background: inherit;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  }
  .shelf {
    border-bottom: 1px solid var(--x-panel-border-color);
    &.later {
      border-top: 1px solid var(--x-panel-border-color);
      border-bottom: 0;
    }
    .gutter {
      padding: calc(0.5 * var(--x-spacing)) calc(0.7 * var(--x-spacing)) calc(0.3 * var(--x-spacing));
      font-size: 0.85em;
      overflow-wrap: anywhere;
    }
    .cell {
      padding: calc(0.2 * var(--x-spacing)) 0;
    }
  }
  .hours {
    position: relative;
    flex-grow: 1;
    height: calc(var(--_length) * 1em);
    -webkit-user-select: none;
    user-select: none;
    /* So that a finger can press the shortest event. */
    @media (pointer: coarse) {
      height: calc(var(--_length) * 1.6em);
    }
  }
  .editable .hours .cell {
    cursor: cell;
  }
  .label,
  .line,
  .now {
    position: absolute;
    inset-inline: 0;
    top: calc(var(--_top) * 100%);
    pointer-events: none;
  }
  .label {
    padding-top: calc(0.25 * var(--x-spacing));
    padding-inline: 0 calc(0.7 * var(--x-spacing));
    font-size: 0.85em;
    font-variant-numeric: tabular-nums;
    line-height: 1.25;
    /* A time in Latin letters keeps its order in a page that runs the other way. */
    unicode-bidi: plaintext;
    text-align: right;
    &:dir(rtl) {
      text-align: left;
    }
    &:not(:first-child) {
      border-top: 1px solid var(--x-panel-border-color);
    }
    small {
      display: block;
      color: var(--x-general-text-color);
      font-size: 0.85em;
      font-weight: 600;
    }
  }
  .line {
    border-top: 1px solid var(--x-panel-border-color);
    &.minor {
      border-color: color-mix(in srgb, var(--x-table-border-color) 55%, transparent);
    }
  }
  .now {
    inset-inline-start: var(--_gutter);
    margin-top: -1px;
    border-top: 2px solid var(--x-error-color);
    z-index: 2;
    &::before {
      content: '';
      position: absolute;
      top: -5px;
      border: 4px solid var(--x-error-color);
      border-radius: 50%;
    }
  }

  .problems {
    position: absolute;
    z-index: 6;
    inset: auto 0.75em 0.75em;
    display: grid;
    justify-items: center;
    gap: calc(0.4 * var(--x-spacing));
    pointer-events: none;
    .problem {
      ${floating}
      max-width: 40em;
      padding-block: calc(0.5 * var(--x-spacing));
      padding-inline: calc(0.9 * var(--x-spacing)) calc(0.5 * var(--x-spacing));
      pointer-events: auto;
    }
  }
  .problem {
    display: flex;
    align-items: center;
    gap: calc(0.6 * var(--x-spacing));
    overflow-wrap: anywhere;
    > svg {
      flex: none;
      color: var(--x-error-color);
    }
  }
  @media (forced-colors: active) {
    .line.minor {
      display: none;
    }
    .now,
    .now::before {
      border-color: Highlight;
    }
  }
`;
