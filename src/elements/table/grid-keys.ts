// The keys of the ARIA grid pattern, those that select rows, and the ranges that Shift selects.
import { CONTROLS, directionOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { RowKeySet } from '../../data/rows/row-key-set.js';
import type { RowEntry } from '../../data/rows/row-model.js';
import { allEntries } from './all-entries.js';
import type { Grid } from './grid.js';
import type { RowSelection } from './selection.js';
import { cellsOf, rowAt, type TabStop } from './tab-stop.js';
import type { DrawnRow, Place } from './types.js';

/** What the keys move: a selection or, in a grid that has none, only the tab stop. */
type Cursor = RowSelection | { grid: Grid; stop: TabStop };

/** Acts on a key that was pressed in the table. */
export function hearKey(
  cursor: Cursor,
  event: KeyboardEvent,
  target: Element,
  { row, cell, column, inControl }: Place,
): void {
  const { grid } = cursor;
  if (!grid) return;
  // A checkbox or a link has no use for the arrows, so from there they move on as from its cell.
  const passive =
    native(target).matches('a,button,[type=checkbox],[type=radio][form=""]') &&
    /^(Arrow|Page|Home|End)/.test(event.key);
  let handled = false;
  if (row && inControl && event.key === 'Escape') cell?.focus();
  else if (row ? !inControl || passive : target === grid.view.scroller) handled = onKey(grid, cursor, event, row, cell);
  else if (column && cell?.closest('thead') && !event.shiftKey)
    handled = onHeaderKey(grid, cursor.stop, event.key, cell, grid.columns.indexOf(column));
  if (handled) event.preventDefault();
}

/** Selects the rows from one place among all rows to another, fetching them if need be. */
export function pickRange(selection: RowSelection, anchor: number, to: number, keepOthers?: boolean): void {
  const { grid, choice } = selection;
  if (!grid) return;
  const [from, size] = [Math.min(anchor, to), Math.abs(anchor - to) + 1];
  const take = (entries: RowEntry[]): void =>
    selection.change((keepOthers ? choice.marks : new RowKeySet()).with(choice.keyed(entries), true));
  const loaded = grid.model?.readNow(grid.paging.query, from, size).entries ?? [];
  if (loaded.length === size) take(loaded);
  else allEntries(grid, from, size).then(take, (error) => grid.source.fail(error));
}

/** Moves the active cell and the focus. Resolves to the row that it is in. */
export async function moveTo(
  grid: Grid,
  stop: TabStop,
  to: number,
  column = stop.active.column,
  focus = true,
): Promise<DrawnRow | undefined> {
  const at = Math.min(Math.max(to, 0), grid.paging.length - 1);
  if (at < 0) return undefined;
  if (!rowAt(grid, at)) await grid.paging.viewport?.reveal(at);
  const row = rowAt(grid, at);
  const cells = cellsOf(row);
  if (!row) return undefined;
  stop.active = { at, column: Math.min(Math.max(column, 0), cells.length - 1) };
  const cell = cells[stop.active.column];
  stop.set(cell);
  if (focus) cell?.focus({ preventScroll: true });
  cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  return row;
}

/** Returns whether the key meant something. */
function onKey(grid: Grid, cursor: Cursor, event: KeyboardEvent, row?: DrawnRow, cell?: HTMLElement): boolean {
  const { key, shiftKey } = event;
  const command = event.ctrlKey || event.metaKey;
  const { stop } = cursor;
  const selection = 'selects' in cursor && cursor.keyboardSupport ? cursor : undefined;
  const { at, column } = stop.active;
  const paged = grid.paging.pageCount > 1 && grid.table.paginationKeyboardSupport;
  const screenful = Math.max(
    Math.floor(Math.min(grid.view.scroller.clientHeight, innerHeight) / (row?.tr.offsetHeight || 40)) - 3,
    1,
  );
  const across = key === 'ArrowRight' ? directionOf(grid.table) : key === 'ArrowLeft' ? -directionOf(grid.table) : 0;
  const control = cell?.querySelector<HTMLElement>(
    `:is(${CONTROLS},x-collapsible-sub-table-toggler):not(label,:disabled,[type=hidden],[tabindex="-1"])`,
  );
  const to = (
    {
      ArrowUp: at - 1,
      ArrowDown: at + 1,
      ...(!(paged && command) && { Home: 0, End: Infinity }),
      ...(!paged && { PageUp: at - screenful, PageDown: at + screenful }),
    } as Record<string, number>
  )[key];

  if (across) void moveTo(grid, stop, at, command ? across * Infinity : column + across);
  else if (key === 'ArrowUp' && !at && !shiftKey) headerControls(grid, column).at(-1)?.focus();
  else if (to !== undefined) {
    const follows = selection && !(command && key.startsWith('Arrow')) && (shiftKey || !selection.ticks);
    if (shiftKey && 'selects' in cursor) cursor.anchor ??= grid.paging.start + at;
    void moveTo(grid, stop, to).then(
      (reached) =>
        reached && follows && selection.pick(reached, { range: shiftKey, toggle: shiftKey && selection.ticks }),
    );
  } else if (key === ' ' && control?.matches('[type=checkbox]')) control.click();
  else if (key === ' ' && row && selection)
    selection.pick(row, { range: shiftKey, toggle: command || selection.selects === 'many' });
  else if (command && key.toLowerCase() === 'a' && selection?.selects === 'many' && selection.changeable)
    selection.setAll(true);
  else if ((key === 'Enter' || key === 'F2') && control) {
    control.focus();
    if (key === 'Enter' && control.matches('a,button')) control.click();
  } else return false;
  return true;
}

/** What takes the focus in a column's header and below it. */
function headerControls({ body, columns }: Grid, column: number): HTMLElement[] {
  const cells =
    (body.element.parentNode as HTMLTableElement).tHead?.querySelectorAll<HTMLElement>('[data-column]') ?? [];
  return [...cells].flatMap((cell) =>
    cell.dataset.column === columns[column]?.id
      ? (cell.querySelector<HTMLElement>(CONTROLS) ?? (cell.matches('[tabindex]') ? cell : []))
      : [],
  );
}

function onHeaderKey(grid: Grid, stop: TabStop, key: string, cell: HTMLElement, column: number): boolean {
  if (cell.querySelector(':is(select,[role=separator]):focus')) return false;
  const controls = headerControls(grid, column);
  const level = controls.findIndex((control) => cell.contains(control));
  if (key === 'ArrowDown' && level === controls.length - 1)
    void moveTo(grid, stop, rowAt(grid, 0) ? 0 : stop.active.at, column);
  else if (key === 'ArrowDown' || key === 'ArrowUp') controls[level + (key === 'ArrowUp' ? -1 : 1)]?.focus();
  else if (/^Arrow/.test(key) && cell.matches('th')) {
    const step = (key === 'ArrowRight' ? 1 : -1) * directionOf(grid.table);
    let next: HTMLElement | undefined;
    for (let at = column + step; !next && grid.columns[at]; at += step) next = headerControls(grid, at)[0];
    next?.focus();
  } else return false;
  return true;
}
