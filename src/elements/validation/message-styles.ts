import { css } from 'lit';

/** The styles of one message, as `lineView` renders it. */
export const lineStyles = css`
  .message {
    display: flex;
    gap: calc(0.35 * var(--x-spacing));
    color: var(--level);
    overflow-wrap: anywhere;
  }
  [part~='icon'] {
    display: flex;
    flex: none;
    align-items: center;
    height: 1.4em;
  }
  .both [part~='summary'] {
    font-weight: 600;
  }
`;

export const messageStyles = css`
  :host {
    display: block;
    font-family: var(--x-general-family-font);
    font-size: calc(var(--x-general-size-font) * 0.93);
    font-weight: 400;
    line-height: 1.4;
  }
  /*
   * An empty tag has no box, so it adds no gap to a grid or a stack. With display: none, a later message would not be
   * announced.
   */
  :host(:state(empty)) {
    display: contents;
  }
  :host(:not(:state(empty))) .lines {
    display: grid;
    gap: calc(0.25 * var(--x-spacing));
  }
  :host(:state(empty)) .lines {
    position: absolute;
    /* Each positioned box adds to the time of every paint, so only a live region keeps one. */
    &:not([aria-live]) {
      display: none;
    }
  }
  button {
    padding: 0;
    border: 0;
    border-radius: calc(var(--x-control-border-radius) / 3);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    text-decoration: underline;
    text-decoration-color: color-mix(in srgb, currentColor 40%, transparent);
    text-underline-offset: 0.2em;
    cursor: pointer;
    &:focus-visible {
      outline: var(--x-focus-ring);
      outline-offset: 2px;
    }
  }
  ::slotted(br) {
    display: none;
  }
  ::slotted(:is(ul, ol, p)) {
    margin: 0;
    padding: 0;
    list-style: none;
  }
`;
