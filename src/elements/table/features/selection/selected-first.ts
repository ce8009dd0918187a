import { css } from 'lit';
import { rootOf } from '../../../../core/dom/dom.js';
import { adopt } from '../../../../core/styles/styles.js';
import type { SortField } from '../../../../data/rows/sort.js';
import type { SelectionOwner } from './selection-model.js';
import type { GridApi } from '../../api/grid-api.js';

/** The sort button moves to the side, so that the header's checkbox stays in line with those of the rows. */
const styles = css`
  div:where(.x-table-view) th:where(.x-ticks) {
    & > button:where(.x-sort) {
      margin-inline-start: 0.3em;
    }
    &:where(.x-sortable-header:has(> .x-checkbox, > * > x-select-all-checkbox)) {
      padding-inline: calc(1.75 * var(--x-spacing));
      & > button:where(.x-sort) {
        position: absolute;
        inset-block: 0;
        inset-inline-end: 0;
        justify-content: center;
        min-width: 24px;
      }
    }
  }
`;

/**
 * Returns the sort for a column of checkboxes, with the ticked rows first. Rows on a server cannot be sorted that way.
 */
export function selectedFirst(grid: GridApi, owner: () => SelectionOwner | undefined): SortField | undefined {
  adopt(rootOf(grid.table), styles);
  const value = (data: unknown, index: number): number => (owner()?.choice.has({ data, index }) ? 0 : 1);
  return grid.source.remote ? undefined : { type: 'number', value };
}
