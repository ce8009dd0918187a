import { css } from 'lit';
import { selectArrow } from '../../../../core/styles/native-select.js';
import { control, floating } from '../../../../core/styles/styles.js';

export const boxStyles = css`
  :host {
    display: flex;
    flex-wrap: wrap;
    gap: calc(0.5 * var(--x-spacing));
    color: var(--x-general-text-color);
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
  }
  .area {
    display: flex;
    flex: 1 1 auto;
    flex-wrap: wrap;
    align-items: center;
    gap: calc(0.4 * var(--x-spacing));
    min-width: 0;
    padding: calc(0.4 * var(--x-spacing));
    border: 1px solid var(--x-panel-border-color);
    border-radius: var(--x-panel-border-radius);
    background: var(--x-additional-background-color);
    &[data-drop] {
      border-color: var(--x-accent-color);
      border-style: dashed;
    }
    &[data-drop='over'] {
      border-style: solid;
      background: var(--x-select-background-color);
    }
  }
  .title {
    padding-inline: calc(0.4 * var(--x-spacing));
    font-weight: 600;
  }
  .prompt {
    flex: 1 1 8em;
    color: var(--x-muted-text-color);
  }
  x-drop-down-menu {
    margin-inline-start: auto;
  }
  .chip {
    position: relative;
    display: flex;
    max-width: 100%;
    height: var(--x-control-height);
    border: 1px solid var(--x-panel-border-color);
    border-radius: var(--x-control-border-radius);
    background: var(--x-control-background-color);
    color: var(--x-control-text-color);
    -webkit-user-select: none;
    user-select: none;
    &[data-drop='source'] {
      opacity: 0.5;
    }
    &:is([data-drop='before'], [data-drop='after'])::before {
      content: '';
      position: absolute;
      inset-block: 0;
      inset-inline-start: calc(-0.2 * var(--x-spacing) - 2px);
      border-inline-start: 2px solid var(--x-accent-color);
    }
    &[data-drop='after']::before {
      inset-inline: auto calc(-0.2 * var(--x-spacing) - 2px);
    }
    & > * {
      ${control}
      display: flex;
      flex: none;
      align-items: center;
      height: auto;
      border: 0;
      background-color: transparent;
    }
    & > :is(button, select) {
      cursor: pointer;
      &:hover {
        background-color: var(--x-hover-background-color);
      }
    }
    & > select {
      ${selectArrow}
      --_middle: 0.9em;
      padding-inline-start: calc(0.3 * var(--x-spacing));
      color: var(--x-muted-text-color);
      field-sizing: content;
    }
    & > .name {
      flex: initial;
      gap: calc(0.2 * var(--x-spacing));
      min-width: 0;
      padding-inline-end: calc(0.3 * var(--x-spacing));
      font-weight: 500;
    }
    & > .remove {
      justify-content: center;
      width: max(24px, var(--x-control-height) - 0.5em);
      padding: 0;
    }
  }
  .area:not([data-area='summaries']) .name {
    cursor: grab;
    touch-action: none;
  }
  .name > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  option {
    background: var(--x-control-background-color);
    color: var(--x-control-text-color);
    &:disabled {
      color: var(--x-muted-text-color);
    }
  }
  svg {
    flex: none;
    color: var(--x-muted-text-color);
  }
  .ghost {
    ${floating}
    inset: auto;
    margin: 0;
    padding: var(--x-table-cell-padding);
    border-radius: var(--x-control-border-radius);
    font-weight: 600;
    white-space: nowrap;
    pointer-events: none;
    translate: -50% -50%;
  }
`;

/** A finger must be able to pull a header up or down to the box, where it would otherwise scroll the page. */
export const headerStyles = css`
  div:where(.x-table-view) th.x-groupable {
    touch-action: pan-x;
    -webkit-user-select: none;
    user-select: none;
    &.x-movable {
      touch-action: none;
    }
  }
`;
