import { css } from 'lit';
import { iconButton } from '../../../core/styles/buttons.js';
import { floating } from '../../../core/styles/styles.js';

/** `--at` is the value's share of the range. A vertical rail has a vertical writing mode, so one set of rules serves both. */
export const sliderStyles = css`
  :host {
    width: 24em;
  }
  :host(:state(vertical)) {
    width: auto;
    height: 14em;
  }
  .slider {
    --handle: 1.3em;
    --thickness: 0.3em;
    --tint: var(--x-accent-color);
    display: flex;
    flex: auto;
    align-items: start;
    gap: calc(0.3 * var(--x-spacing)) calc(0.75 * var(--x-spacing));
    min-height: 0;
    @media (pointer: coarse) {
      --handle: 1.7em;
    }
    &.stacked {
      flex-direction: column;
    }
    &.bar {
      --handle: 0.5em;
      --thickness: 0.9em;
    }
  }
  .box {
    flex: none;
    max-width: 50%;
  }
  .scale {
    display: flex;
    flex: auto;
    align-self: stretch;
    align-items: start;
    min-width: 0;
    min-height: 0;
  }
  .vertical {
    & .box {
      max-width: none;
    }
    & .scale {
      writing-mode: vertical-lr;
      direction: rtl;
    }
    & .rail {
      touch-action: pan-x;
    }
    & :is(.bounds > *, .step, .tooltip) {
      writing-mode: horizontal-tb;
    }
    & .bounds {
      margin-block-start: 0;
    }
  }
  .step {
    ${iconButton}
    margin-block: 0.1em;
  }
  .range {
    flex: auto;
    min-inline-size: 4em;
    -webkit-user-select: none;
    user-select: none;
  }
  .rail {
    position: relative;
    display: flex;
    align-items: center;
    block-size: var(--x-control-height);
    cursor: pointer;
    touch-action: pan-y;
    -webkit-tap-highlight-color: transparent;
  }
  :host(:is(:disabled, [readonly])) .rail {
    cursor: inherit;
    touch-action: auto;
  }
  .track {
    flex: auto;
    block-size: var(--thickness);
    border-radius: calc(var(--x-control-border-radius) / 3);
    background: color-mix(in srgb, var(--x-control-border-color) 55%, transparent);
    overflow: clip;
    &::before {
      content: '';
      display: block;
      block-size: 100%;
      inline-size: calc(var(--at) * (100% - var(--handle)) + var(--handle) / 2);
      background: var(--tint);
    }
  }
  .handle {
    position: absolute;
    inset-inline-start: calc(var(--at) * (100% - var(--handle)));
    inline-size: var(--handle);
    block-size: max(var(--handle), 1.3em);
    border: 2px solid var(--tint);
    border-radius: calc(var(--x-control-border-radius) * 3);
    background: var(--x-control-background-color);
    outline: none;
    &:focus-visible {
      outline: var(--x-focus-ring);
      outline-offset: 2px;
    }
  }
  .bar .handle {
    block-size: 1.6em;
  }
  .empty,
  :host([readonly]) .slider {
    --tint: var(--x-muted-text-color);
  }
  :host(:state(user-invalid)) .slider {
    --tint: var(--x-error-color);
  }
  .bounds {
    display: flex;
    justify-content: space-between;
    gap: var(--x-spacing);
    margin-block-start: -0.4em;
    color: var(--x-muted-text-color);
    font-size: 0.85em;
    white-space: nowrap;
  }
  .tooltip {
    ${floating}
    padding: calc(0.2 * var(--x-spacing)) calc(0.5 * var(--x-spacing));
    border-radius: var(--x-control-border-radius);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    pointer-events: none;
  }
  @media (forced-colors: active) {
    .track {
      forced-color-adjust: none;
      background: GrayText;
      &::before {
        background: Highlight;
      }
    }
  }
`;
