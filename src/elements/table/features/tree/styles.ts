import { css } from 'lit';

/**
 * The selector of the indent has one more element name than that of a cell's padding, so it wins, but still yields to
 * any class.
 */
export const treeStyles = css`
  div:where(.x-table-view) {
    --_handle: 1.75em;
    @media (pointer: coarse) {
      --_handle: calc(var(--x-control-height) - 0.35em);
    }
    tr > td:where(.x-cell.x-tree-cell) {
      --_start: calc(0.35em + var(--_level) * var(--_indent, 1.4em));
      padding-inline-start: calc(var(--_start) + var(--_handle));
      &:where(:not(.x-frozen)) {
        position: relative;
      }
    }
    th:where(.x-header.x-tree-cell):is(th) {
      padding-inline-start: calc(0.35em + var(--_handle));
    }
    button:where(.x-tree-handle) {
      all: unset;
      position: absolute;
      inset-block: 0;
      inset-inline-start: var(--_start);
      display: grid;
      place-items: center;
      width: var(--_handle);
      color: var(--x-muted-text-color);
      cursor: pointer;
      &:hover {
        color: var(--x-accent-color);
      }
      &:empty::before {
        content: '';
        width: 0.43em;
        height: 0.43em;
        border: solid;
        border-width: 0 1.5px 1.5px 0;
        rotate: -45deg;
      }
      & > span {
        font-size: 0.85em;
      }
      &:dir(rtl)::before {
        rotate: 135deg;
      }
      &:is([aria-expanded='true'] > *):empty::before {
        margin-top: -0.2em;
        rotate: 45deg;
      }
      /* A finger may also land on the indent. */
      @media (pointer: coarse) {
        inset-inline-start: 0;
        padding-inline-start: var(--_start);
      }
    }
    div:where(.x-tree-failure) {
      color: var(--x-error-color);
      font-size: 0.9em;
    }
    button:where(.x-tree-retry) {
      all: unset;
      color: var(--x-general-link-color);
      text-decoration: underline;
      text-underline-offset: 0.2em;
      white-space: nowrap;
      cursor: pointer;
      &:focus-visible {
        border-radius: calc(var(--x-control-border-radius) / 3);
        outline: var(--x-focus-ring);
        outline-offset: 2px;
      }
    }
  }
`;
