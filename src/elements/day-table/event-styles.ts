import { css } from 'lit';

export const eventStyles = css`
  .event {
    --_tint: var(--_color, var(--x-accent-color));
    --_share: 16%;
    position: relative;
    height: 1.9em;
    padding: 1px 3px;
    cursor: pointer;
    @media (pointer: coarse) {
      height: calc(var(--x-control-height) + 2px);
    }
    &:hover,
    &.selected,
    &.draft {
      --_share: 24%;
    }
    &:focus-within {
      z-index: 1;
    }
  }
  .hours .event {
    position: absolute;
    top: calc(var(--_top) * 100%);
    inset-inline-start: calc(2px + var(--_lane) * (100% - 0.75em));
    width: calc(var(--_width) * (100% - 0.75em));
    height: calc(var(--_height) * 100%);
    padding: 2px 1px 1px;
    &.short {
      padding-bottom: 0;
    }
  }
  /* The author's colour is only a tint under the skin's own text, which so stays readable on any colour. */
  .card {
    position: relative;
    height: 100%;
    overflow: clip;
    padding-block: calc(0.2 * var(--x-spacing));
    padding-inline: calc(0.7 * var(--x-spacing)) calc(0.3 * var(--x-spacing));
    border-radius: var(--x-control-border-radius);
    background: color-mix(in srgb, var(--_tint) var(--_share), var(--x-general-background-color));
    color: var(--x-general-text-color);
    font-size: 0.9em;
    line-height: 1.25;
    &::before {
      content: '';
      position: absolute;
      inset-block: 0;
      inset-inline-start: 0;
      border-inline-start: 3px solid var(--_tint);
    }
    &:has(.opener:focus-visible) {
      outline: var(--x-focus-ring);
    }
  }
  .short .card {
    display: flex;
    align-items: safe center;
    padding-block: 0;
  }
  .before .card {
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }
  .after .card {
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  .opener {
    position: absolute;
    inset: 0;
    width: 100%;
    padding: 0;
    border: 0;
    outline: none;
    background: none;
    cursor: inherit;
  }
  .summary,
  ::slotted(*) {
    position: relative;
    min-width: 0;
  }
  /* A long event keeps its name in view. */
  .hours .event:not(.short) :is(.summary, slot) {
    position: sticky;
    top: var(--_under-head, 0.2em);
    display: block;
  }
  .head:has(.cell) ~ .hours {
    --_under-head: 3.1em;
  }
  .summary {
    pointer-events: none;
    > * {
      display: block;
      overflow: hidden;
      text-overflow: ellipsis;
      unicode-bidi: plaintext;
      text-align: left;
      &:dir(rtl) {
        text-align: right;
      }
    }
  }
  .name {
    font-weight: 600;
  }
  .time {
    font-variant-numeric: tabular-nums;
  }
  .summary .notes {
    margin-top: 0.2em;
    white-space: pre-line;
  }
  .short .summary {
    display: flex;
    column-gap: calc(0.5 * var(--x-spacing));
    white-space: nowrap;
    .name {
      flex: none;
      max-width: 100%;
    }
    .notes,
    .name:empty {
      display: none;
    }
  }
  .waiting .card::before {
    border-inline-start-style: dotted;
  }
  .event.lifted {
    --_share: 5%;
    .card::before {
      opacity: 0.3;
    }
    .card {
      color: var(--x-muted-text-color);
    }
  }
  .draft {
    z-index: 3;
    pointer-events: none;
    .card {
      outline: 2px solid var(--_tint);
      outline-offset: -1px;
      box-shadow: var(--x-popup-shadow);
    }
  }
  .dragging .hours :is(.cell, .event) {
    cursor: grabbing;
  }
  .grip {
    position: absolute;
    inset-inline: 0;
    height: min(7px, 25%);
    cursor: ns-resize;
    &[data-edge='start'] {
      top: 0;
    }
    &[data-edge='end'] {
      bottom: 0;
    }
  }
  .scroller:not(.dragging) .event:hover:not(.short) .grip[data-edge='end']::after {
    content: '';
    position: absolute;
    inset: 1px calc(50% - 0.7em) auto;
    border-top: 2px solid var(--_tint);
    border-radius: calc(var(--x-control-border-radius) / 6);
  }
  /* A finger gets handles on the event that it has held. Anywhere else it must be able to scroll. */
  @media (any-pointer: coarse) {
    .event:focus-within .grip {
      width: 28px;
      height: 28px;
      touch-action: none;
      &[data-edge='start'] {
        top: -13px;
        inset-inline: 4px auto;
      }
      &[data-edge='end'] {
        bottom: -13px;
        inset-inline: auto 4px;
      }
      &[data-edge]::after {
        content: '';
        position: absolute;
        inset: 8px;
        border: 2px solid var(--_tint);
        border-radius: 50%;
        background: var(--x-general-background-color);
      }
    }
  }
  @media (forced-colors: active) {
    .card {
      border: 1px solid;
    }
  }
`;
