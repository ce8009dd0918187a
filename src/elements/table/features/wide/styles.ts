import { css } from 'lit';

export const wideStyles = css`
  /* Fixed columns set this to their width. A table in a cell must not inherit it. */
  div:where(.x-wide) {
    --_covered: 0px;
  }
  div:where(.x-table-view) > div:where(.x-wide) > table {
    max-width: none;
    & > * > tr > :where(.x-cell) {
      max-width: 30em;
    }
    /* The content of such a cell has no say in the width of its column. */
    & > * > tr > :where(.x-exact) {
      max-width: 0;
    }
    & > * > tr > :where(.x-gap) {
      padding: 0;
    }
    /* The middle of a group may be far out of view, so its header stays at the start of the part that is in view. */
    & > thead > tr > th:where(.x-group:not(.x-frozen)) {
      text-align: start;
      & > span {
        position: sticky;
        inset-inline-start: calc(var(--_covered) + var(--x-spacing));
        display: inline-block;
      }
    }
  }
`;
