// The keys of the ARIA grid pattern, and those that turn pages.
import { directionOf } from '../../../core/dom/direction.js';
import { CONTROLS } from '../../../core/dom/dom.js';
import { native } from '../../../core/dom/native.js';
import type { CellContext, DrawnRow } from '../api/columns.js';
import type { GridApi } from '../api/grid-api.js';
import type { Cursor } from './cursor.js';

/** Selects the control in a cell that Enter and F2 go to. */
const CELL_CONTROL = `:is(${CONTROLS},x-collapsible-sub-table-toggler):not(label,:disabled,[type=hidden],[tabindex="-1"])`;

/** Moves the cursor, or the focus in the header, for a key that was pressed in an ARIA grid. */
export function handleGridKey(grid: GridApi, cursor: Cursor, event: KeyboardEvent, context: CellContext): void {
  if (event.defaultPrevented || event.altKey) return;
  const { row, cell, column, inControl } = context;
  const target = event.target as Element;
  if (row && inControl && event.key === 'Escape') return cell?.focus();

  // A checkbox, a button or a link has no use for these keys, so they act as if its cell had the focus.
  const passesOn =
    native(target).matches('a,button,[type=checkbox],[type=radio][form=""]') &&
    /^(Arrow|Page|Home|End)/.test(event.key);
  const inBody = row ? !inControl || passesOn : target === grid.view.scroller;
  let handled = false;
  if (inBody) handled = moveInBody(grid, cursor, event, row) || actOnCell(grid, event, context);
  else if (column && cell?.closest('thead') && !event.shiftKey)
    handled = moveInHeader(grid, cursor, event.key, cell, grid.view.columns.indexOf(column));
  if (handled) event.preventDefault();
}

/** Turns the page for Page Up, Page Down, Ctrl+Home and Ctrl+End. */
export function handlePageKey({ table, paging }: GridApi, event: KeyboardEvent, { inControl }: CellContext): void {
  const { key, ctrlKey, metaKey, altKey, defaultPrevented } = event;
  const typing = inControl && !native(event.target as Element).matches('button,a,[type=checkbox],[type=radio]');
  if (!table.paginationKeyboardSupport || paging.pageCount < 2 || typing || altKey || defaultPrevented) return;
  const steps: Record<string, number> =
    ctrlKey || metaKey ? { Home: -Infinity, End: Infinity } : { PageUp: -1, PageDown: 1 };
  if (!steps[key]) return;
  event.preventDefault();
  paging.go(table.pageIndex + steps[key]);
}

/** Returns the position on the page that a key moves to, or nothing if the key does not move up or down. */
function rowAfterKey(grid: GridApi, at: number, event: KeyboardEvent, row?: DrawnRow): number | undefined {
  const { key } = event;
  const turnsPages = grid.paging.pageCount > 1 && grid.table.paginationKeyboardSupport;
  if (key === 'ArrowUp') return at - 1;
  if (key === 'ArrowDown') return at + 1;
  if (key === 'Home' || key === 'End') {
    if (turnsPages && (event.ctrlKey || event.metaKey)) return undefined;
    return key === 'Home' ? 0 : Infinity;
  }
  if (turnsPages || (key !== 'PageUp' && key !== 'PageDown')) return undefined;
  const visibleRows = Math.min(grid.view.scroller.clientHeight, innerHeight) / (row?.tr.offsetHeight || 40);
  const screenful = Math.max(Math.floor(visibleRows) - 3, 1);
  return key === 'PageUp' ? at - screenful : at + screenful;
}

/** Returns true if the key moves the cursor. */
function moveInBody(grid: GridApi, cursor: Cursor, event: KeyboardEvent, row?: DrawnRow): boolean {
  const { key } = event;
  const { at, column } = cursor;
  if (key === 'ArrowRight' || key === 'ArrowLeft') {
    const step = (key === 'ArrowRight' ? 1 : -1) * directionOf(grid.table);
    void cursor.moveTo(at, event.ctrlKey || event.metaKey ? step * Infinity : column + step);
    return true;
  }
  if (key === 'ArrowUp' && at === 0 && !event.shiftKey) {
    headerControls(grid, column).at(-1)?.focus();
    return true;
  }
  const to = rowAfterKey(grid, at, event, row);
  if (to === undefined) return false;
  const from = grid.paging.start + at;
  void cursor.moveTo(to).then((reached) => {
    if (reached) for (const feature of grid.features) feature.cursorMoved?.(reached, from, event);
  });
  return true;
}

/** Gives a key to the control in the cell, or else to the features. Returns true if one of them used it. */
function actOnCell(grid: GridApi, event: KeyboardEvent, { row, cell }: CellContext): boolean {
  const { key } = event;
  const control = cell?.querySelector<HTMLElement>(CELL_CONTROL);
  if (key === ' ' && control?.matches('[type=checkbox]')) {
    control.click();
    return true;
  }
  if ((key === 'Enter' || key === 'F2') && control) {
    control.focus();
    if (key === 'Enter' && control.matches('a,button')) control.click();
    return true;
  }
  return grid.features.some((feature) => feature.handleCellKey?.(event, row));
}

/** Returns what takes the focus in a column's header and in its filter cell, from top to bottom. */
function headerControls({ view }: GridApi, column: number): HTMLElement[] {
  const cells = view.tableElement?.tHead?.querySelectorAll<HTMLElement>('[data-column]') ?? [];
  return [...cells]
    .filter((cell) => cell.dataset.column === view.columns[column]?.id)
    .flatMap((cell) => cell.querySelector<HTMLElement>(CONTROLS) ?? (cell.matches('[tabindex]') ? cell : []));
}

/** Returns true if the key moves the focus between a header and its filter, or from there into the body. */
function moveInHeader(grid: GridApi, cursor: Cursor, key: string, cell: HTMLElement, column: number): boolean {
  // A list and a column's resize handle use the arrow keys themselves.
  if (cell.querySelector(':is(select,[role=separator]):focus')) return false;
  if (key !== 'ArrowDown' && key !== 'ArrowUp') return false;
  const controls = headerControls(grid, column);
  const level = controls.findIndex((control) => cell.contains(control));
  const entersBody = key === 'ArrowDown' && level === controls.length - 1;
  if (entersBody) void cursor.moveTo(grid.view.rowAt(0) ? 0 : cursor.at, column);
  else controls[level + (key === 'ArrowUp' ? -1 : 1)]?.focus();
  return true;
}
