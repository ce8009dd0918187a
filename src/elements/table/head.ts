import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { slotted } from '../../core/children.js';
import { parts, type Part } from '../../core/parts.js';
import { CONTROLS } from '../../core/tree.js';
import { icon } from '../../core/view.js';
import { partsOf } from './cells.js';
import type { Grid } from './grid.js';
import { text } from './text.js';
import type { GridColumn, HeadCell } from './types.js';

const span = (count = 1): number | typeof nothing => (count > 1 ? count : nothing);

/** A group's cell ends as its last column does, and is frozen as its outermost one is. */
const groupParts = ({ group, column, first = column }: HeadCell, section: string): Part[] => [
  'group',
  ...column.parts.filter((part) => typeof part === 'string' && /^(edge|frozen)/.test(part)),
  ...[column, first].flatMap(({ parts }, start) => parts.filter((part) => (part as { style?: string }).style?.startsWith(`inset-inline-${start ? 'start' : 'end'}`))),
  [group!.element, ''],
  [group!.element, section],
];

/** The header's content in a button that sorts. Content with controls of its own stands beside the button. */
function sortButton(grid: Grid, column: GridColumn): unknown {
  const { table, sorting, view } = grid;
  const { id, header, label } = column;
  const rank = sorting.keys.findIndex(({ columnId }) => columnId === id);
  const ascending = sorting.keys[rank]?.ascending;
  const own = rank < 0 ? undefined : view.copies.get(`${id} ${ascending}`, {}, slotted(table, `sorted-${ascending ? 'ascending' : 'descending'}-icon`));
  const apart = column.live || (header instanceof Element && !!header.querySelector(CONTROLS));
  const sort = ({ shiftKey }: MouseEvent): void =>
    sorting.by(id, undefined, table.sortMode ? table.sortMode === 'single' : !shiftKey);
  const path = rank < 0 ? 'M5 6l3-3 3 3M5 10l3 3 3-3' : ascending ? 'M8 13V3M4 7l4-4 4 4' : 'M8 3v10M4 9l4 4 4-4';
  return html`${apart ? header : nothing}<button
      type="button"
      class="x-sort"
      aria-label=${apart || !label ? text(table, 'table.sort-by', label || id) : nothing}
      @click=${sort}
      >${apart ? nothing : header}<span class="x-sort-icon" aria-hidden="true" data-rank=${sorting.keys.length > 1 && rank >= 0 ? rank + 1 : nothing}
        >${own ?? icon(path)}</span
      ></button>`; // prettier-ignore
}

function headerCell(grid: Grid, cell: HeadCell): unknown {
  const { table, sorting, plugins } = grid;
  const { column, group, colSpan, rowSpan } = cell;
  if (group) return html`<th scope="colgroup" .group=${group.element} colspan=${span(colSpan)} ${parts(groupParts(cell, 'header'))}>${group.header}</th>`;
  const key = column.sort && sorting.keys.find(({ columnId }) => columnId === column.id);
  const own = partsOf(grid, column, 'header');
  // An empty header is read out as one, so it gets its column's name.
  const unnamed = !column.header && !column.sort;
  return html`<th
    scope="col"
    role=${unnamed && !column.label ? (grid.selection ? 'gridcell' : 'cell') : nothing}
    rowspan=${span(rowSpan)}
    data-column=${column.id}
    aria-sort=${key ? (key.ascending ? 'ascending' : 'descending') : nothing}
    ${parts(column.sort ? [[table, 'sortable-header'], ...own] : own)}
  >${column.sort ? sortButton(grid, column) : unnamed ? html`<span class="x-unseen">${column.label}</span>` : column.header}${plugins.map((plugin) => plugin.headerExtra?.(column))}</th>`; // prettier-ignore
}

/** The rows of the header, from the top. Those of the footer are the same from the bottom. */
export function headRows(grid: Grid): HeadCell[][] {
  const { columns, plugins } = grid;
  return plugins.find((plugin) => plugin.headerLayout)?.headerLayout?.(columns) ?? [columns.map((column) => ({ column }))];
}

export function head(grid: Grid): unknown {
  const { table, columns, filters, plugins } = grid;
  const titled = columns.some((column) => column.header || column.sort || column.groups.length);
  const filtered = columns.some((column) => column.subHeader ?? filters.shows(column));
  const filterCell = (column: GridColumn): unknown =>
    keyed(column.id, html`<td data-column=${column.id} ${parts(partsOf(grid, column, 'filter-cell'))}>${filters.control(column)}${column.subHeader}</td>`);
  return html`<thead ${parts([[table, 'header-section']])}>
    ${plugins.map((plugin) => plugin.sectionRows?.('header'))}
    ${titled ? headRows(grid).map((cells) => html`<tr ${parts([[table, 'header-row']])}>${cells.map((cell) => headerCell(grid, cell))}</tr>`) : nothing}
    ${filtered ? html`<tr ${parts([[table, 'sub-header-row']])}>${columns.map(filterCell)}</tr>` : nothing}
  </thead>`;
}

export function foot(grid: Grid): unknown {
  const { table, columns, plugins } = grid;
  const line = (cells: unknown): unknown => html`<tr ${parts([[table, 'footer-row']])}>${cells}</tr>`;
  const own = (column: GridColumn): unknown =>
    html`<td data-column=${column.id} ${parts(partsOf(grid, column, 'footer'))}>${column.footer}</td>`;
  const grouped = (cell: HeadCell): unknown =>
    cell.group ? html`<td .group=${cell.group.element} colspan=${span(cell.colSpan)} ${parts(groupParts(cell, 'footer'))}>${cell.group.footer}</td>` : html`<td ${parts(partsOf(grid, cell.column, 'footer'))}></td>`;
  // A column outside the groups reaches down through the header, and so is in only one of its rows.
  const levels = headRows(grid).map((cells, level, all) => [...cells, ...all.slice(0, level).flat().filter(({ group }) => !group)]);
  const groupRows = levels.filter((cells) => cells.some(({ group }) => group?.footer)).reverse();
  const rows = [
    ...(columns.some(({ footer }) => footer) ? [line(columns.map(own))] : []),
    ...groupRows.map((cells) => line(cells.sort((a, b) => columns.indexOf(a.column) - columns.indexOf(b.column)).map(grouped))),
    ...plugins.flatMap((plugin) => plugin.sectionRows?.('footer') ?? []),
  ];
  return rows.length ? html`<tfoot ${parts([[table, 'footer-section']])}>${rows}</tfoot>` : nothing;
}
