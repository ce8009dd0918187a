import { css } from 'lit';
import { button, floating } from '../../../core/styles/styles.js';
import { visuallyHidden } from '../../../core/styles/visually-hidden.js';

export const chartStyles = css`
  :host {
    display: block;
    min-width: 0;
    max-width: 100%;
    color: var(--x-general-text-color);
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
  }
  figure {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: calc(0.75 * var(--x-spacing));
    max-width: 100%;
    height: 100%;
    margin: 0;
  }
  figcaption {
    font-size: 1.1em;
    font-weight: 600;
  }
  .plot {
    position: relative;
    flex: 1 1 18em;
    min-height: 0;
    border-radius: var(--x-control-border-radius);
    &:has(.data :focus-visible) {
      outline: var(--x-focus-ring);
      outline-offset: 2px;
    }
  }
  .probes {
    position: absolute;
  }
  .surface,
  .message {
    position: absolute;
    inset: 0;
  }
  :host(:state(loading)) .surface {
    opacity: 0.5;
    /* A short wait does not flicker. */
    transition: opacity 0s 0.3s;
  }
  .message {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: calc(0.5 * var(--x-spacing));
    padding: var(--x-spacing);
    overflow-wrap: anywhere;
    border: 1px dashed var(--x-panel-border-color);
    border-radius: var(--x-panel-border-radius);
    color: var(--x-muted-text-color);
    text-align: center;
    & b {
      color: var(--x-error-color);
      font-weight: 600;
    }
    & button {
      ${button}
    }
  }
  .data {
    ${visuallyHidden}
    top: 50%;
    /* All in one spot, so that the focus never scrolls the page away from the chart. */
    & button {
      position: absolute;
      inset: 0;
    }
  }
  .tip:not([hidden]) {
    ${floating}
    position: absolute;
    top: 0;
    left: 0;
    display: grid;
    grid-template-columns: auto auto auto;
    align-items: center;
    gap: calc(0.15 * var(--x-spacing)) calc(0.5 * var(--x-spacing));
    max-width: 100%;
    padding: calc(0.45 * var(--x-spacing)) calc(0.7 * var(--x-spacing));
    overflow-wrap: anywhere;
    border-radius: var(--x-control-border-radius);
    pointer-events: none;
    & b {
      grid-column: 1 / -1;
      font-weight: 600;
    }
    & bdi {
      font-variant-numeric: tabular-nums;
      font-weight: 600;
    }
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: calc(0.25 * var(--x-spacing)) calc(1.1 * var(--x-spacing));
    margin: 0;
    padding: 0;
    & li {
      display: flex;
      align-items: center;
      gap: calc(0.45 * var(--x-spacing));
      overflow-wrap: anywhere;
    }
  }
  .swatch {
    flex: none;
    width: 0.75em;
    height: 0.75em;
    border-radius: 25%;
    background: currentColor;
  }
  .note {
    margin: 0;
    color: var(--x-muted-text-color);
    font-size: 0.9em;
    text-align: center;
  }
`;
