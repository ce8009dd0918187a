import { live } from 'lit/directives/live.js';
import { selectedFirst } from './selected-first.js';
import { css, html, nothing } from 'lit';
import { control } from '../../../../core/styles/styles.js';
import type { AllScope, SelectionOwner } from './selection-model.js';
import { takeValue } from '../../api/cells.js';
import type { GridApi } from '../../api/grid-api.js';
import { text } from '../../api/text.js';
import type { GridColumn } from '../../api/columns.js';

/** These styles serve both the light DOM of a table and the shadow root of `x-select-all-checkbox`. */
export const checkboxStyles = css`
  :root input:where(.x-tick),
  :host input:where(.x-tick) {
    ${control}
    position: relative;
    padding: 0;
    width: 1.15em;
    height: 1.15em;
    border-radius: calc(0.625 * var(--x-control-border-radius));
    vertical-align: middle;
    appearance: none;
    /* A press beside the box counts. */
    &::before {
      content: '';
      position: absolute;
      inset: calc(50% - var(--x-control-height) / 2);
    }
    &:checked,
    &:indeterminate {
      border-color: transparent;
      background-color: var(--x-accent-color);
      &::after {
        content: '';
        position: absolute;
        inset: 10% 30% 25%;
        border: solid var(--x-accent-text-color);
        border-width: 0 2px 2px 0;
        rotate: 45deg;
      }
    }
    &:indeterminate::after {
      inset: 45% 20%;
      rotate: none;
    }
    &:disabled {
      opacity: 0.5;
    }
    &:focus-visible {
      outline-offset: 2px;
    }
  }
`;

interface CheckboxOptions {
  label: string;
  checked: boolean | 'mixed';
  disabled: boolean;
  type?: 'checkbox' | 'radio';
  /** Whether Tab stops at the checkbox. In an ARIA grid, Tab stops at its cell instead. */
  tabbable?: boolean;
  onClick(event: MouseEvent): void;
}

/** Draws a checkbox that shows the table's state. It belongs to no form, because the tag behind it submits the keys. */
export const checkbox = ({
  label,
  checked,
  disabled,
  type = 'checkbox',
  tabbable = true,
  onClick,
}: CheckboxOptions): unknown =>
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
    @input=${takeValue}
    @change=${takeValue}
  />`;

/** Draws the checkbox that selects all rows or none. */
export function selectAllCheckbox({ table, paging }: GridApi, owner: SelectionOwner, scope: AllScope): unknown {
  const checked = owner.choice.coverage(scope);
  return checkbox({
    label: text(table, 'table.select-all'),
    checked,
    disabled: !owner.changeable || !paging.count || owner.choice.isAllUnseen,
    onClick: () => owner.setAll(checked !== true, scope),
  });
}

/** Returns the properties that a selection column and a checkbox column share. */
export function checkboxColumnBase(
  grid: GridApi,
  sortable: boolean | undefined,
  owner: () => SelectionOwner | undefined,
): Partial<GridColumn> {
  return {
    live: true,
    parts: ['ticks'],
    width: sortable ? '4.6em' : '3.1em',
    sort: sortable ? selectedFirst(grid, owner) : undefined,
  };
}
