import { css } from 'lit';
import { rootOf } from '../../core/dom/dom.js';
import { adopt } from '../../core/styles/styles.js';
import type { SortField } from '../../data/rows/sort.js';
import type { Chooser } from './choice.js';
import type { Grid } from './grid.js';

/** Beside a checkbox, the button stands aside, so that the checkbox stays above those of the rows. */
const styles = css`
  div:where(.x-table-view) th:where(.x-ticks) {
    & > button:where(.x-sort) {
      margin-inline-start: 0.3em;
    }
    &:where(.x-sortable-header:has(> .x-tick, > * > x-select-all-checkbox)) {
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

/** Sorts a column of checkboxes, with the ticked rows first. A server knows nothing of the marks. */
export function markOrder(grid: Grid, chooser: () => Chooser | undefined): SortField | undefined {
  adopt(rootOf(grid.table), styles);
  const value = (data: unknown, index: number): number => (chooser()?.choice.has(grid.keyOf({ data, index })) ? 0 : 1);
  return grid.source.remote ? undefined : { type: 'number', value };
}
