import { css } from 'lit';

export const rangeStyles = css`
  .box {
    height: auto;
  }
  .ends {
    --_indent: calc(0.625 * var(--x-spacing));
    /* Two lines overlap by twice this much, so that they are closer than two fields would be. */
    --_overlap: calc(0.15 * var(--x-control-height));
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    min-width: 0;
    padding-block: var(--_overlap);
  }
  .line {
    display: flex;
    flex: 1 1 min-content;
    align-items: center;
    min-width: 0;
    margin-block: calc(-1 * var(--_overlap));
  }
  /* An input whose width is a percentage can shrink to nothing, so the hidden dates decide where the line breaks. */
  .room {
    flex: auto;
    min-width: 0;
    &::after {
      content: attr(data-dates);
      display: block;
      height: 0;
      padding-inline: var(--_indent) 2px;
      overflow: hidden;
      white-space: pre;
      visibility: hidden;
    }
  }
  .dash + .room {
    --_indent: calc(0.3 * var(--x-spacing));
  }
  .typed {
    display: block;
    box-sizing: border-box;
    width: 100%;
    height: calc(var(--x-control-height) - 2px);
    padding-inline: var(--_indent) 0;
  }
  .dash {
    flex: none;
    padding-inline-start: var(--_indent);
    color: var(--x-muted-text-color);
  }

  .range {
    display: flex;
    gap: calc(0.75 * var(--x-spacing));
  }
  .calendar {
    min-width: 0;
  }
  .pages {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: calc(1.25 * var(--x-spacing));
  }
  /* Without weekdays over them, two grids of months would look like one. */
  .pages:has(> .periods-grid + .periods-grid) {
    background: linear-gradient(var(--x-table-border-color) 0 0) center / 1px 100% no-repeat;
  }
  .presets {
    display: flex;
    flex: none;
    flex-direction: column;
    padding-inline-end: calc(0.75 * var(--x-spacing));
    border-inline-end: 1px solid var(--x-table-border-color);
    & > button {
      flex: none;
      justify-content: start;
      padding-inline: calc(0.625 * var(--x-spacing));
      font-weight: 400;
    }
    & > button[aria-pressed='true'] {
      background-color: var(--x-select-background-color);
      color: var(--x-general-link-color);
      font-weight: 600;
    }
  }
  .narrow {
    flex-direction: column;
    gap: calc(0.5 * var(--x-spacing));
    & > .presets {
      flex-flow: row wrap;
      gap: calc(0.25 * var(--x-spacing));
      width: 0;
      min-width: 100%;
      padding: 0 0 calc(0.5 * var(--x-spacing));
      border: 0;
      border-bottom: 1px solid var(--x-table-border-color);
      & > button {
        border-color: var(--x-table-border-color);
        font-size: 0.9em;
      }
    }
  }
  .step-hint {
    flex: 1 1 0;
    padding-inline-start: calc(0.5 * var(--x-spacing));
    color: var(--x-muted-text-color);
    font-size: 0.9em;
    line-height: 1.15;
  }
  .open-end {
    padding-inline: calc(0.5 * var(--x-spacing));
    color: var(--x-general-link-color);
  }

  /* The range has the background that today has in a calendar for one date. */
  .range td[part~='today']:not([part~='in-range'], :hover) {
    background-color: transparent;
  }
  .range td[part~='today'] {
    text-decoration: underline;
    text-underline-offset: 0.25em;
    &[part~='disabled'] {
      text-decoration: line-through;
    }
  }
  .range td[part~='in-range'] {
    &:not([part~='range-start']) {
      border-start-start-radius: 0;
      border-end-start-radius: 0;
    }
    &:not([part~='range-end']) {
      border-start-end-radius: 0;
      border-end-end-radius: 0;
    }
    &:not([part~='range-start'], [part~='range-end']) {
      background-color: var(--x-select-background-color);
      color: inherit;
      font-weight: inherit;
      outline-offset: -2px;
      @media (forced-colors: active) {
        forced-color-adjust: auto;
        border-block: 1px solid SelectedItem;
      }
    }
    &:is([part~='range-start'], [part~='range-end']) {
      background-color: var(--x-accent-color);
      color: var(--x-accent-text-color);
      font-weight: 600;
      outline-offset: 2px;
      @media (forced-colors: active) {
        forced-color-adjust: none;
        outline-color: CanvasText;
        background-color: SelectedItem;
        color: SelectedItemText;
      }
    }
  }
`;
