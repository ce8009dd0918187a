import { css } from 'lit';

export const chipStyles = css`
  .box:has(> .entries) {
    --_gap: calc(0.2 * var(--x-spacing));
    --_chip: calc(var(--x-control-height) - 2px - 2 * var(--_gap));
    align-items: start;
    height: auto;
    min-height: var(--x-control-height);
    & > .opener {
      margin-block: 2px;
    }
  }
  .entries {
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    gap: var(--_gap);
    width: 20em;
    min-width: 0;
    padding: var(--_gap);
    &:not(:last-child) {
      width: calc(20em - var(--x-control-height) + 2px);
      padding-inline-end: 0;
    }
    & > .typed {
      flex: 1 1 5em;
      width: 0;
      height: var(--_chip);
      padding-inline: calc(0.625 * var(--x-spacing) - var(--_gap)) 0;
    }
    & > .typed:has(+ .chips) {
      padding-inline-start: var(--_gap);
      /* An empty input needs room only for the caret, so it seldom takes a line of its own. */
      &:placeholder-shown {
        flex-basis: 0.5em;
      }
    }
  }
  .chips {
    display: contents;
  }
  .chip {
    display: inline-flex;
    order: -1;
    align-items: center;
    max-width: 100%;
    height: var(--_chip);
    border-radius: max(0px, var(--x-control-border-radius) - 2px);
    background: color-mix(in srgb, currentColor 9%, transparent);
    cursor: default;
    & > bdi {
      padding-inline: calc(0.5 * var(--x-spacing));
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    & > button {
      display: grid;
      flex: none;
      place-items: center;
      width: max(24px, var(--_chip));
      height: max(24px, 100%);
      margin-inline-start: calc(-0.3 * var(--x-spacing));
      padding: 0;
      border: 0;
      border-radius: inherit;
      outline: none;
      background: none;
      color: var(--x-muted-text-color);
      font: inherit;
      cursor: pointer;
      &:hover {
        background: color-mix(in srgb, currentColor 12%, transparent);
        color: inherit;
      }
    }
    &:focus-within {
      background: var(--x-select-background-color);
      outline: var(--x-focus-ring);
      outline-offset: -1px;
    }
    &.pending {
      color: var(--x-muted-text-color);
      font-style: italic;
    }
    @media (forced-colors: active) {
      border: 1px solid;
    }
  }
`;
