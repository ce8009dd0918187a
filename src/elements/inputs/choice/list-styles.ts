import { css } from 'lit';
import { header } from '../../../core/element/header.js';
import { iconButton } from '../../../core/styles/buttons.js';
import { button, control } from '../../../core/styles/styles.js';

/** The listboxes and the buttons of the fields that move items. `--rows` is the number of items that a list shows. */
export const listStyles = css`
  .lists {
    --row: max(24px, var(--x-control-height) - 0.3em);
    display: grid;
    gap: calc(0.5 * var(--x-spacing)) calc(0.75 * var(--x-spacing));
    @media (pointer: coarse) {
      --row: var(--x-control-height);
    }
  }
  .side {
    ${control}
    height: auto;
    padding: 0;
    overflow: clip;
    &:has(.list:focus-visible) {
      outline: var(--x-focus-ring);
      outline-offset: -1px;
    }
  }
  :host(:state(user-invalid)) .side {
    outline-color: var(--x-error-color);
    &.chosen {
      border-color: var(--x-error-color);
    }
  }
  .header {
    display: flex;
    align-items: center;
    height: var(--x-control-height);
    padding-inline: calc(0.75 * var(--x-spacing)) 2px;
    border-bottom: 1px solid var(--x-panel-border-color);
    ${header}
    & > span {
      flex: auto;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    & > button {
      ${iconButton}
      width: var(--row);
      height: var(--row);
    }
  }
  .list {
    position: relative;
    height: calc(var(--rows) * var(--row) + 0.5em);
    padding: calc(0.25 * var(--x-spacing));
    outline: none;
    overflow: auto;
    -webkit-user-select: none;
    user-select: none;
  }
  .option {
    position: relative;
    padding-block: calc((var(--row) - 1lh) / 2);
    padding-inline: calc(0.5 * var(--x-spacing)) calc(1.75 * var(--x-spacing));
    border-radius: calc(var(--x-control-border-radius) - 2px);
    line-height: 1.35;
    overflow-wrap: anywhere;
    &[aria-disabled] {
      opacity: 0.5;
    }
    &[aria-selected='true'] {
      background: var(--x-select-background-color);
      /* A tick marks the item, since the background colour alone is faint. */
      &::after {
        content: '';
        position: absolute;
        inset-inline-end: 0.75em;
        top: calc(50% - 0.45em);
        width: 0.35em;
        height: 0.65em;
        border: solid var(--x-accent-color);
        border-width: 0 2px 2px 0;
        rotate: 45deg;
      }
      @media (forced-colors: active) {
        forced-color-adjust: none;
        background: SelectedItem;
        color: SelectedItemText;
        --x-accent-color: SelectedItemText;
      }
    }
  }
  @media (hover: hover) {
    :host(:enabled) .option:hover:not([aria-disabled], [aria-selected='true']) {
      background: var(--x-hover-background-color);
    }
  }
  .list:focus-visible .active {
    outline: 1px solid var(--x-accent-color);
    outline-offset: -1px;
  }
  .buttons {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: calc(0.4 * var(--x-spacing));
    & > button {
      ${button}
      flex: none;
      gap: calc(0.35 * var(--x-spacing));
      white-space: nowrap;
    }
  }
  :host(:disabled) .lists button {
    opacity: 1;
  }
`;
