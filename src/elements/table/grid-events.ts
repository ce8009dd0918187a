import { emit } from '../../core/events.js';
import { CONTROLS } from '../../core/tree.js';
import type { Grid } from './grid.js';
import type { CellDetail } from './public-types.js';
import type { Place } from './types.js';

/** What plugins can hear. */
export const GRID_EVENTS = ['click', 'dblclick', 'contextmenu', 'keydown', 'pointerdown', 'mousedown', 'focusin'];

/** The cell of this table, and not of one inside it, that holds a node. */
function placeOf(grid: Grid, path: readonly EventTarget[]): Place {
  const own = path.indexOf(grid.view.scroller.querySelector('table')!);
  const [cell, tr] = own < 3 ? [] : (path.slice(own - 3) as [HTMLTableCellElement, HTMLTableRowElement]);
  const row = grid.body.rowOf(tr);
  const column = row
    ? [...row.cells.values()].find(({ td }) => td === cell)?.column
    : grid.column(cell?.dataset.column ?? '');
  const inControl = path
    .slice(0, Math.max(own - 3, 0))
    .some((node) => (node as Element).matches?.(`${CONTROLS},[tabindex],[popover],dialog`));
  return { cell, row, column, inControl };
}

/** Fires the table's and the column's own events for a click on a cell. */
function announce({ table }: Grid, event: MouseEvent, { cell, row, column }: Place): void {
  const detail: CellDetail = { row: row?.data, rowKey: row?.key, rowIndex: row?.position, columnId: column?.id, event };
  const section = row ? 'body' : cell?.matches('th') ? 'header' : cell?.matches('tfoot>*>*') && 'footer';
  const owners = [column?.element, ...(row ? (column?.groups ?? []).map(({ element }) => element) : [])];
  if (section && event.type === 'click')
    for (const owner of owners) if (owner) emit(owner, `${section}click`, { detail });
  if (row) emit(table, `row${event.type}`, { detail });
}

function turnPage({ table, paging }: Grid, event: KeyboardEvent, { inControl }: Place): void {
  const { key, ctrlKey, metaKey, altKey, defaultPrevented } = event;
  const typing = inControl && !(event.target as Element).matches('button,a,[type=checkbox],[type=radio]');
  if (!table.paginationKeyboardSupport || paging.pageCount < 2 || typing || altKey || defaultPrevented) return;
  const steps: Record<string, number> =
    ctrlKey || metaKey ? { Home: -Infinity, End: Infinity } : { PageUp: -1, PageDown: 1 };
  if (!steps[key]) return;
  event.preventDefault();
  paging.go(table.pageIndex + steps[key]);
}

/** Listens on the generated view, once for all its rows. */
export function hearEvents(grid: Grid, view: HTMLElement): void {
  for (const type of GRID_EVENTS) {
    view.addEventListener(type, (event) => {
      const path = event.composedPath();
      if (path.find((node) => (node as Element).slot === 'x-view') !== view) return;
      const place = placeOf(grid, path);
      for (const plugin of grid.plugins) plugin.hear?.(event, place);
      if (event instanceof KeyboardEvent) turnPage(grid, event, place);
      else if (/click|menu/.test(type)) announce(grid, event as MouseEvent, place);
    });
  }

  view.addEventListener('pointerover', ({ target }) => (target as Element).closest('thead') && grid.warmUp());

  const edited = (event: Event): void => {
    const { row, column } = placeOf(grid, event.composedPath());
    if (!row || column?.live || (event.target as Element).matches('[form=""]')) return;
    row.edited = true;
    grid.extras();
  };
  view.addEventListener('input', edited, true);
  view.addEventListener('change', edited, true);
}
