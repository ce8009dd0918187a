import { css, html, nothing } from 'lit';
import { live } from '../../core/live.js';
import type { AllScope, Chooser } from './choice.js';
import { valueOf } from './filter-parts.js';
import type { Grid } from './grid.js';
import { text } from './text.js';
import type { GridColumn } from './types.js';

/** For the light DOM of a table, and for the shadow root of `x-select-all-checkbox`. */
export const tickStyles = css`
  :root input:where(.x-tick),
  :host input:where(.x-tick) {
    position: relative;
    width: 1.1em;
    height: 1.1em;
    margin: 0;
    font: inherit;
    vertical-align: -0.18em;
    accent-color: var(--x-accent-color);
    /* A press beside the box counts. */
    &::before {
      content: '';
      position: absolute;
      inset: calc(50% - var(--x-control-height) / 2);
    }
    &:enabled {
      cursor: pointer;
    }
    &:focus-visible {
      outline: var(--x-focus-ring);
      outline-offset: 2px;
    }
  }
`;

interface Tick {
  label: string;
  checked: boolean | 'mixed';
  disabled: boolean;
  type?: 'checkbox' | 'radio';
  /** Whether Tab stops at it. In a grid, its cell stands for it. */
  tabbable?: boolean;
  onClick(event: MouseEvent): void;
}

/** A checkbox that shows the table's state. It belongs to no form: the tag behind it submits the keys. */
export const tick = ({ label, checked, disabled, type = 'checkbox', tabbable = true, onClick }: Tick): unknown =>
  html`<input
    type=${type}
    class="x-tick"
    form=""
    aria-label=${label}
    tabindex=${tabbable ? nothing : -1}
    ?disabled=${disabled}
    .checked=${live(checked === true)}
    .indeterminate=${live(checked === 'mixed')}
    @click=${onClick}
    @input=${valueOf}
    @change=${valueOf}
  />`;

/** The checkbox for all rows. */
export function tickAll({ table, paging }: Grid, chooser: Chooser, scope: AllScope): unknown {
  const checked = chooser.choice.coverage(scope);
  return tick({
    label: text(table, 'table.select-all'),
    checked,
    disabled: !chooser.changeable || !paging.count,
    onClick: () => chooser.setAll(checked !== true, scope),
  });
}

/** What a selection column and a checkbox column have in common. */
export function tickColumn(
  grid: Grid,
  sortable: boolean | undefined,
  chooser: () => Chooser | undefined,
): Partial<GridColumn> {
  return {
    live: true,
    parts: ['ticks'],
    width: sortable ? '4.6em' : '3.1em',
    sort: sortable ? grid.extras()?.markOrder(grid, chooser) : undefined,
  };
}
