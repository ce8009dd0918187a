// The row of controls that takes the place of the column headers while the rows are cards.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { translator } from '../../../../core/i18n/messages.js';
import { icon } from '../../../../core/styles/view.js';
import type { Criterion } from '../../../../data/criteria.js';
import { takeValue } from '../../api/cells.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';

const text = translator({
  'table.cards-sort': 'Sort by',
  'table.cards-unsorted': 'Not sorted',
  'table.cards-ascending': 'Ascending. Reverse the order',
  'table.cards-descending': 'Descending. Reverse the order',
  'table.cards-filters': 'Filters',
  'table.cards-filters-used': 'Filters ({0})',
});

const UP = 'M8 13V3M4 7l4-4 4 4';
const DOWN = 'M8 3v10M4 9l4 4 4-4';

/** Returns a column's name in a card. No header stands above it there, so the name includes those of its groups. */
export function cardLabel({ groups, label }: GridColumn): string {
  const names = groups.map(({ header }) => (header instanceof Node ? header.textContent?.trim() : header));
  return [...names, label].filter((name) => name && typeof name === 'string').join(' · ');
}

function sortControl({ table, sorting, columns, allColumns }: GridApi): unknown {
  const [key] = sorting.keys;
  const hidden = allColumns.filter((column) => column.id === key?.columnId && !columns.includes(column));
  const sortable = [...columns, ...hidden].filter(({ sort }) => sort);
  if (!sortable.length) return undefined;
  const choose = (event: Event): void => {
    const columnId = takeValue(event);
    sorting.change(columnId ? [{ columnId, ascending: key?.ascending ?? true }] : []);
  };
  const reverse = (): void => key && sorting.sortBy(key.columnId, !key.ascending, false);
  const option = (id: string, label: string): unknown =>
    html`<option value=${id} .selected=${live(id === (key?.columnId ?? ''))}>${label}</option>`;
  const ascending = key?.ascending ?? true;
  const direction = text(table, ascending ? 'table.cards-ascending' : 'table.cards-descending');
  // The empty `form` keeps the list out of the form around the table.
  return html`<label>
      <span>${text(table, 'table.cards-sort')}</span>
      <select form="" @input=${takeValue} @change=${choose}>
        ${!key || table.unsortedStateAllowed ? option('', text(table, 'table.cards-unsorted')) : nothing}
        ${sortable.map((column) => option(column.id, cardLabel(column) || column.id))}
      </select>
    </label>
    <button
      type="button"
      class="x-button"
      title=${direction}
      aria-label=${direction}
      aria-disabled=${!key}
      @click=${reverse}
    >
      ${icon(ascending ? UP : DOWN)}
    </button>`;
}

/** A column with a test of its own has a criterion even while its filter is empty. That one is left out. */
function expressionsIn(criterion: Criterion): unknown[] {
  if ('criteria' in criterion) return criterion.criteria.flatMap(expressionsIn);
  return Reflect.get(criterion, 'arg1') === '' ? [] : [Reflect.get(criterion, 'expression')];
}

/** Counts the values that the rows are filtered by. A search of several columns is not among the columns' filters. */
function countFilters({ table }: GridApi): number {
  const lists = table.filterCriteria.criteria.map((criterion) => new Set(expressionsIn(criterion)));
  return new Set(lists.flatMap((list) => (list.size === 1 ? [...list] : []))).size;
}

function filtersButton(grid: GridApi, isOpen: boolean, toggle: () => void): unknown {
  const { table, columns, features } = grid;
  const hasFilter = (column: GridColumn): unknown =>
    column.subHeader ?? features.some((feature) => feature.subHeaderExtra?.(column));
  if (!columns.some(hasFilter)) return undefined;
  const count = countFilters(grid);
  return html`<button type="button" class="x-button" aria-expanded=${isOpen} @click=${toggle}>
    ${text(table, count ? 'table.cards-filters-used' : 'table.cards-filters', count)}
  </button>`;
}

/** Returns the row with the control for sorting and the button that shows the filters, if the table has either. */
export function toolsRow(grid: GridApi, showsFilters: boolean, toggleFilters: () => void): unknown {
  const controls = [sortControl(grid), filtersButton(grid, showsFilters, toggleFilters)];
  if (!controls.some(Boolean)) return undefined;
  return html`<tr class="x-card-tools">
    <td>${controls}</td>
  </tr>`;
}
