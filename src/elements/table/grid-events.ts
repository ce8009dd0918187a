import { CONTROLS } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { emit } from '../../core/element/events.js';
import type { Grid } from './grid.js';
import type { CellDetail } from './public-types.js';
import type { Place } from './types.js';

/** The events that a table passes on under the name of a row, a cell or a section. */
const RELAYED = 'click dblclick contextmenu mousedown mouseup mouseover mousemove mouseout keydown keyup keypress';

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
    .some((node) => native(node as Element).matches?.(`${CONTROLS},[tabindex],[popover],dialog`));
  return { cell, row, column, inControl };
}

/** Fires `PREFIXclick` and its kin on a tag, for the browser's event at a place. */
export function relay(owner: Element, prefix: string, event: Event, { row, column }: Place): void {
  const detail: CellDetail<Event> = {
    row: row?.data,
    rowKey: row?.key,
    rowIndex: row?.position,
    columnId: column?.id,
    event,
  };
  emit(owner, prefix + event.type, { detail });
}

/** As `relay`, for a tag that only declares `target`. Its `onclick` and the like run as if they were the target's. */
export function relayDeclared(
  owner: Element,
  prefix: string,
  event: Event,
  place: Place,
  target: unknown = place.cell,
): void {
  if (!RELAYED.includes(event.type)) return;
  if (Reflect.get(owner, `on${event.type}`)?.call(target, event) === false) event.preventDefault();
  relay(owner, prefix, event, place);
}

function announce({ table }: Grid, event: Event, place: Place): void {
  const { cell, row, column } = place;
  const section = row ? 'body' : cell?.matches('tfoot>*>*') ? 'footer' : cell?.matches('th') && 'header';
  const groups = row ? (column?.groups ?? []).map(({ element }) => element) : [(cell as { group?: Element })?.group];
  if (section && event instanceof MouseEvent)
    for (const owner of [column?.declarer ?? column?.element, ...groups])
      if (owner) relayDeclared(owner, section, event, place);
  if (row) relay(table, 'row', event, place);
}

function turnPage({ table, paging }: Grid, event: KeyboardEvent, { inControl }: Place): void {
  const { key, ctrlKey, metaKey, altKey, defaultPrevented } = event;
  const typing = inControl && !native(event.target as Element).matches('button,a,[type=checkbox],[type=radio]');
  if (!table.paginationKeyboardSupport || paging.pageCount < 2 || typing || altKey || defaultPrevented) return;
  const steps: Record<string, number> =
    ctrlKey || metaKey ? { Home: -Infinity, End: Infinity } : { PageUp: -1, PageDown: 1 };
  if (!steps[key]) return;
  event.preventDefault();
  paging.go(table.pageIndex + steps[key]);
}

/** Listens on the generated view, once for all its rows. */
export function hearEvents(grid: Grid, view: HTMLElement): void {
  for (const type of `${RELAYED} pointerdown focusin`.split(' ')) {
    view.addEventListener(type, (event) => {
      const path = event.composedPath();
      if (path.find((node) => native(node as Element).slot === 'x-view') !== view) return;
      const place = placeOf(grid, path);
      for (const plugin of grid.plugins) plugin.hear?.(event, place);
      if (RELAYED.includes(type)) announce(grid, event, place);
      if (type === 'keydown') turnPage(grid, event as KeyboardEvent, place);
    });
  }

  for (const [type, name] of Object.entries({ focusin: 'focus', focusout: 'blur' })) {
    view.addEventListener(
      type,
      (event) => view.contains((event as FocusEvent).relatedTarget as Node) || emit(grid.table, name),
    );
  }
  view.addEventListener('pointerover', ({ target }) => native(target as Element).closest('thead') && grid.warmUp());

  const edited = (event: Event): void => {
    const { row, column } = placeOf(grid, event.composedPath());
    if (!row || column?.live || native(event.target as Element).matches('[form=""]')) return;
    row.edited = true;
    grid.extras();
  };
  view.addEventListener('input', edited, true);
  view.addEventListener('change', edited, true);
}
